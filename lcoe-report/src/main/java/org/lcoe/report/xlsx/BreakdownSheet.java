package org.lcoe.report.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.result.Definition;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.WrittenFormula;
import org.lcoe.report.xlsx.Styles.Font;
import org.lcoe.report.xlsx.Styles.Format;

/** The items of the base or of a scenario, and below them the steps between their formulas. */
final class BreakdownSheet {
    private final Translated plan;
    private final OutcomeSheets sheets;
    private final FormulaWriter formulas;
    private final SheetWriter sheet;

    private BreakdownSheet(Translated plan, SheetWriter sheet) {
        this.plan = plan;
        this.sheet = sheet;
        sheets = plan.sheets();
        formulas = new FormulaWriter(sheets.breakdown());
    }

    static void write(Workbook book, Translated plan) throws IOException {
        int[] widths = {42, 17, 12, 13, 10, 56, 34, 15, 15, 15, 18, 40};
        new BreakdownSheet(plan, book.start(plan.sheets().breakdown(), OutcomeSheets.FIRST_ROW - 1, 1, widths)).write();
    }

    private void write() throws IOException {
        LivePlan live = plan.live();
        sheet.row().text(sheets.title("Breakdown"), Font.TITLE, 0);
        String note = live == null
                ? "There is no room for these formulas: every figure here is fixed."
                : "Each value is a formula of the Inputs. An opex that varies in time is levelised.";
        sheet.row().text(note, Font.NOTE, 0);
        String perEnergy = plan.outcome().lcoe() == null
                ? ""
                : " (" + sheets.rows().get(0).unit().symbol() + ")";
        sheet.headings(List.of(
                "Item",
                "Value",
                "Unit",
                "Part of LCOE" + perEnergy,
                "Share of LCOE",
                "Written as",
                "Path",
                "Lower, 80% (fixed)",
                "Upper, 80% (fixed)",
                "Mature (fixed)",
                "Achieved per doubling (fixed)",
                "Source"));
        for (int index = 0; index < sheets.rows().size(); index++) {
            write(sheets.rows().get(index), sheets.valueIn(index).row());
        }
        if (live != null && !live.workings.rows().isEmpty()) {
            sheet.row().headings(List.of("Workings", "Value", "", "", "", "First needed for"));
            for (CellTerm term : live.workings.rows()) {
                boolean fixed = term.shape == CellTerm.Shape.GIVEN;
                sheet.row().text(WorkingCells.titleOf(term));
                sheet.formula(
                        formulas.define(term),
                        term.value(),
                        fixed ? Font.FIXED : Font.PLAIN,
                        Format.suiting(term.value()));
                sheet.text(fixed ? term.symbol : "").text(fixed ? "fixed: it has no formula" : "", Font.NOTE, 0);
                sheet.skip().text(term.purpose);
            }
        }
        sheet.end();
    }

    private void write(ItemRow row, int number) throws IOException {
        ItemFigures item = row.item();
        ShownUnit unit = row.unit();
        Font font = row.hasMembers() || item.equals(plan.outcome().lcoe()) ? Font.BOLD : Font.PLAIN;
        CellTerm term = plan.item(item.path());
        sheet.row(row.depth()).text(item.title(), font, row.depth());
        if (term == null) {
            sheet.fixed(item.value(), unit);
        } else {
            sheet.formula(formulas.define(term), term.value(), font, unit.format(term.value()));
        }
        sheet.text(unit.symbol());
        writeShare(item, number, font);
        sheet.text(written(item)).text(item.path());
        ItemFigures.Mature mature = item.mature();
        sheet.fixed(item.lower(), unit).fixed(item.upper(), unit);
        sheet.fixed(mature == null ? null : mature.value(), unit);
        sheet.number(mature == null || !mature.learns() ? null : mature.learningRate(), Font.FIXED, Format.PERCENT);
        sheet.text(item.source());
    }

    private void writeShare(ItemFigures item, int row, Font font) throws IOException {
        LivePlan live = plan.live();
        CellTerm part = live == null ? null : live.parts.get(item.path());
        ItemFigures whole = plan.outcome().lcoe();
        CellTerm lcoe = whole == null ? null : plan.item(whole.path());
        if (part == null || lcoe == null) {
            sheet.skip().number(item.share(), Font.FIXED, Format.PERCENT);
        } else {
            sheet.formula(formulas.use(part), part.value(), font, Format.suiting(lcoe.value()));
            String share = "D" + row + "/" + lcoe.address().from(sheets.breakdown(), true);
            sheet.formula(share, part.value() / lcoe.value(), font, Format.PERCENT);
        }
    }

    private static String written(ItemFigures item) {
        Definition definition = item.derivation().definition();
        List<String> parts = new ArrayList<>();
        WrittenFormula formula = definition.formula();
        if (item.kind() == ItemFigures.Kind.PARAM) {
            parts.add("param");
        }
        if (formula != null) {
            parts.add(formula.text());
        }
        definition.attributes().forEach(attribute -> parts.add(attribute.text()));
        return String.join("  ", parts);
    }
}
