package org.lcoe.report.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.CashFlowYear;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Forecast;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.result.SweepTable;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.report.xlsx.Styles.Font;
import org.lcoe.report.xlsx.Styles.Format;

/** The sheets that are one plain table with its headings in the first row. One with nothing to show is left out. */
final class FigureSheets {
    private FigureSheets() {}

    static void cashFlow(Workbook book, Evaluation evaluation) throws IOException {
        if (evaluation.base().cashFlow().isEmpty()) {
            return;
        }
        List<String> headings = new ArrayList<>(List.of("Year", "Energy (MWh)"));
        String revenue = evaluation.base().item(Key.PRICE) != null ? "Revenue" : "Revenue at the LCOE";
        for (String title :
                List.of(revenue, "Investment", "Opex", "Decommissioning", "Tax", "Net", "Discounted", "Cumulative")) {
            headings.add(withUnit(title, evaluation.currency()));
        }
        SheetWriter sheet = start(book, "Cash flow", headings);
        for (CashFlowYear year : evaluation.base().cashFlow()) {
            sheet.row().number(year.year(), Font.PLAIN, Format.GENERAL).number(year.energy());
            for (double amount : List.of(
                    year.revenue(),
                    year.investment(),
                    year.opex(),
                    year.decommissioning(),
                    year.tax(),
                    year.net(),
                    year.discounted(),
                    year.cumulative())) {
                sheet.number(amount, Font.PLAIN, Format.WHOLE);
            }
        }
        sheet.end();
    }

    static void forecast(Workbook book, @Nullable Forecast forecast) throws IOException {
        if (forecast == null) {
            return;
        }
        List<String> headings = new ArrayList<>(List.of("Year", "Capacity (MW)"));
        for (String title : List.of("Estimate", "P10", "P50", "P90")) {
            headings.add(withUnit(title, forecast.measure().unit()));
        }
        SheetWriter sheet = start(book, "Forecast", headings);
        for (Forecast.Point point : forecast.byYear().isEmpty() ? forecast.byCapacity() : forecast.byYear()) {
            sheet.row().number(point.year() == null ? null : point.year().doubleValue(), Font.PLAIN, Format.GENERAL);
            sheet.number(point.capacity()).number(point.value());
            Sampled sampled = point.sampled();
            if (sampled != null) {
                sheet.number(valueOf(sampled.p10()))
                        .number(valueOf(sampled.p50()))
                        .number(valueOf(sampled.p90()));
            }
        }
        sheet.end();
    }

    /** The LCOE of each is a link to its own sheet; the base's sheet is under the empty name. */
    static void scenarios(Workbook book, Evaluation evaluation, Map<String, String> sheetOfScenario)
            throws IOException {
        ItemFigures base = evaluation.base().lcoe();
        if (evaluation.scenarios().isEmpty() || base == null) {
            return;
        }
        String unit = base.measure().unit();
        List<String> headings = List.of(
                "Scenario",
                withUnit("LCOE", unit),
                withUnit("Lower, 80%", unit),
                withUnit("Upper, 80%", unit),
                withUnit("Mature", unit),
                "Label");
        SheetWriter sheet = start(book, "Scenarios", headings);
        List<Outcome> outcomes = new ArrayList<>(evaluation.scenarios());
        outcomes.add(0, evaluation.base());
        for (Outcome outcome : outcomes) {
            ItemFigures lcoe = Objects.requireNonNull(outcome.lcoe());
            String link = "'" + sheetOfScenario.get(outcome.name()) + "'!" + BreakdownSheet.LCOE_CELL;
            sheet.row().text(outcome.name().isEmpty() ? "(base)" : outcome.name());
            sheet.formula(link, lcoe.value(), Font.BOLD, Format.of(lcoe.measure(), lcoe.value()));
            sheet.number(lcoe.lower()).number(lcoe.upper());
            sheet.number(lcoe.mature() == null ? null : lcoe.mature().value()).text(outcome.label());
        }
        sheet.end();
    }

    static void sweep(Workbook book, SweepTable sweep) throws IOException {
        List<String> headings = new ArrayList<>();
        for (int column = 0; column < sweep.columns().size(); column++) {
            headings.add(withUnit(
                    sweep.columns().get(column), sweep.measures().get(column).unit()));
        }
        SheetWriter sheet = start(book, "Sweep " + sweep.name(), headings);
        for (List<@Nullable Double> row : sweep.rows()) {
            sheet.row();
            for (int column = 0; column < row.size(); column++) {
                sheet.number(row.get(column), sweep.measures().get(column));
            }
        }
        sheet.end();
    }

    private static SheetWriter start(Workbook book, String name, List<String> headings) throws IOException {
        int[] widths = new int[headings.size()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = Math.min(60, Math.max(17, headings.get(i).length() + 3));
        }
        SheetWriter sheet = book.start(book.reserve(name), 1, widths);
        sheet.headings(headings);
        return sheet;
    }

    private static String withUnit(String title, String unit) {
        return unit.isEmpty() ? title : title + " (" + unit + ")";
    }

    private static @Nullable Double valueOf(Sampled.@Nullable Statistic statistic) {
        return statistic == null ? null : statistic.value();
    }
}
