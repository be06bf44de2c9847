package org.lcoe.report.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lcoe.engine.result.CashFlowYear;
import org.lcoe.engine.result.CashLine;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.report.xlsx.Styles.Font;
import org.lcoe.report.xlsx.Styles.Format;

/** A row a year: the named lines of the cash flow, and to their right the steps between them. */
final class CashFlowSheet {
    private CashFlowSheet() {}

    static void write(Workbook book, Translated plan, String currency) throws IOException {
        LivePlan live = plan.live();
        if (live != null && !live.lines.isEmpty()) {
            writeFormulas(book, plan, live, currency);
        } else if (plan.hasFixedYears()) {
            writeFigures(book, plan, currency);
        }
    }

    private static void writeFormulas(Workbook book, Translated plan, LivePlan live, String currency)
            throws IOException {
        List<CashLine> lines = List.copyOf(live.lines.keySet());
        List<CellTerm> steps = live.workings.columns();
        SheetWriter sheet = start(book, plan, lines, steps, currency);
        List<CellTerm> columns = new ArrayList<>(live.lines.values());
        List<Format> formats =
                new ArrayList<>(lines.stream().map(CashFlowSheet::formatOf).toList());
        for (CellTerm step : steps) {
            columns.add(step);
            double largest = Arrays.stream(step.values)
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .max()
                    .orElse(0);
            formats.add(largest >= 1000 ? Format.FLOW : Format.FINE);
        }
        String name = plan.sheets().cashFlow();
        for (int year = 0; year < live.terms.rows(); year++) {
            FormulaWriter formulas = new FormulaWriter(name, year);
            sheet.row().number((double) year, Font.BOLD, Format.GENERAL);
            for (int i = 0; i < columns.size(); i++) {
                sheet.formula(formulas.define(columns.get(i)), columns.get(i).in(year), Font.PLAIN, formats.get(i));
            }
        }
        int first = OutcomeSheets.FIRST_ROW;
        String all = "A" + first + ":" + CellAddress.letters(1 + columns.size()) + (first + live.terms.rows() - 1);
        sheet.highlight(all, "$A" + first + "-1>=$A$1", Styles.Highlight.FADED);
        sheet.end();
    }

    private static void writeFigures(Workbook book, Translated plan, String currency) throws IOException {
        List<CashFlowYear> years = plan.outcome().cashFlow();
        List<CashLine> lines = Arrays.stream(CashLine.values())
                .filter(line -> line != CashLine.YEAR && years.stream().anyMatch(year -> year.has(line)))
                .toList();
        SheetWriter sheet = start(book, plan, lines, List.of(), currency);
        for (CashFlowYear year : years) {
            sheet.row().number(year.year(), Font.BOLD, Format.GENERAL);
            for (CashLine line : lines) {
                sheet.number(year.lines().get(line), Font.FIXED, formatOf(line));
            }
        }
        sheet.end();
    }

    private static Format formatOf(CashLine line) {
        return line == CashLine.DSCR ? Format.CENTS : Format.FLOW;
    }

    private static SheetWriter start(
            Workbook book, Translated plan, List<CashLine> lines, List<CellTerm> steps, String currency)
            throws IOException {
        int[] widths = new int[1 + lines.size() + steps.size()];
        Arrays.fill(widths, 17);
        widths[0] = 7;
        SheetWriter sheet = book.start(plan.sheets().cashFlow(), OutcomeSheets.FIRST_ROW - 1, 1, widths);
        sheet.row();
        // A conditional format of Excel 2007 reads only its own sheet.
        CellTerm lifetime = plan.live() == null ? null : plan.live().lifetime;
        if (lifetime == null) {
            sheet.skip();
        } else {
            sheet.formula(
                    new FormulaWriter(plan.sheets().cashFlow()).use(lifetime),
                    lifetime.value(),
                    Font.NOTE,
                    Format.YEARS);
        }
        sheet.text(plan.sheets().title(plan.hasFixedYears() ? "Fixed cash flow" : "Cash flow"), Font.TITLE, 0);
        sheet.row().skip();
        List<String> headings = new ArrayList<>(List.of(CashLine.YEAR.title()));
        for (int i = 0; i < lines.size(); i++) {
            CashLine line = lines.get(i);
            String view = line.party() == CashLine.Party.PROJECT
                    ? "The project, in real " + currency + " and without debt"
                    : "The owners, in " + currency + " of the day";
            sheet.text(i == 0 || lines.get(i - 1).party() != line.party() ? view : "", Font.BOLD, 0);
            boolean breaksEven = line == CashLine.REVENUE && plan.outcome().item(Key.PRICE) == null;
            headings.add(line.title() + (breaksEven ? " at the price that breaks even" : ""));
        }
        sheet.text(steps.isEmpty() ? "" : "Workings", Font.BOLD, 0);
        steps.forEach(step -> headings.add(WorkingCells.titleOf(step)));
        sheet.headings(headings);
        return sheet;
    }
}
