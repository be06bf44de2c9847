package org.lcoe.report.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Forecast;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.result.SweepTable;
import org.lcoe.report.xlsx.Styles.Font;
import org.lcoe.report.xlsx.Styles.Format;

/** The sheets that are one table of fixed figures, with its headings in the first row. One with nothing to show is left out. */
final class FigureSheets {
    private FigureSheets() {}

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
            sheet.fixed(point.capacity()).fixed(point.value());
            Sampled sampled = point.sampled();
            if (sampled != null) {
                sheet.fixed(valueOf(sampled.p10()))
                        .fixed(valueOf(sampled.p50()))
                        .fixed(valueOf(sampled.p90()));
            }
        }
        sheet.end();
    }

    /** The LCOE of each is a link to its own sheet. */
    static void scenarios(Workbook book, List<Translated> plans) throws IOException {
        if (plans.size() == 1 || plans.get(0).outcome().lcoe() == null) {
            return;
        }
        ShownUnit unit = plans.get(0).sheets().rows().get(0).unit();
        List<String> headings = List.of(
                "Scenario",
                withUnit("LCOE", unit.symbol()),
                withUnit("Lower, 80%, fixed", unit.symbol()),
                withUnit("Upper, 80%, fixed", unit.symbol()),
                withUnit("Mature, fixed", unit.symbol()),
                "Label");
        SheetWriter sheet = start(book, "Scenarios", headings);
        for (Translated plan : plans) {
            Outcome outcome = plan.outcome();
            ItemFigures lcoe = Objects.requireNonNull(outcome.lcoe());
            double factor = plan.sheets().rows().get(0).unit().size() / unit.size();
            String link =
                    plan.sheets().valueIn(0).from("", false) + (factor == 1 ? "" : "*" + SheetWriter.digits(factor));
            double value = unit.express(lcoe.value());
            sheet.row().text(outcome.name().isEmpty() ? "(base)" : outcome.name());
            sheet.formula(link, value, plan.live() == null ? Font.FIXED : Font.BOLD, unit.format(value));
            sheet.fixed(lcoe.lower(), unit).fixed(lcoe.upper(), unit);
            sheet.fixed(lcoe.mature() == null ? null : lcoe.mature().value(), unit)
                    .text(outcome.label());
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
                Measure measure = sweep.measures().get(column);
                boolean isPercent =
                        measure.unit().isEmpty() && measure.display().symbol().equals("%");
                sheet.fixed(row.get(column), new ShownUnit(measure.unit(), 1, isPercent));
            }
        }
        sheet.end();
    }

    private static SheetWriter start(Workbook book, String name, List<String> headings) throws IOException {
        int[] widths = new int[headings.size()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = Math.min(60, Math.max(17, headings.get(i).length() + 3));
        }
        SheetWriter sheet = book.start(book.reserve(name), 1, 0, widths);
        sheet.headings(headings);
        return sheet;
    }

    private static String withUnit(String title, String unit) {
        return unit.isEmpty() ? title : title + " (" + unit + ")";
    }

    static @Nullable Double valueOf(Sampled.@Nullable Statistic statistic) {
        return statistic == null ? null : statistic.value();
    }
}
