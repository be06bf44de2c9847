package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.result.Forecast;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.Section;

/** The forecast's fans, and the chance of meeting each of its limits. */
final class ForecastSection {
    private static final int MAX_LIMITS = 6;

    private ForecastSection() {}

    static PageSection of(Outcome outcome) {
        Forecast forecast = outcome.forecast();
        List<Block> blocks = new ArrayList<>();
        if (forecast != null) {
            if (!forecast.byYear().isEmpty()) {
                ChartData data =
                        fan(forecast, forecast.byYear()).with("x", "Year").with("years", true);
                blocks.add(Chart.narrow("fan", "Cost by year", "", data));
            }
            if (!forecast.byCapacity().isEmpty()) {
                ChartData data = fan(forecast, forecast.byCapacity())
                        .with("x", "Cumulative capacity (MW, log scale)")
                        .with("log", true);
                blocks.add(Chart.narrow("fan", "Cost by capacity built", "", data));
            }
            if (!forecast.chances().isEmpty() && !forecast.byYear().isEmpty()) {
                blocks.add(chances(forecast));
            }
            blocks.add(table(forecast));
        }
        return new PageSection(Section.FORECAST.word(), "Forecast", blocks);
    }

    private static ChartData fan(Forecast forecast, List<Forecast.Point> points) {
        Unit unit = forecast.measure().display();
        List<List<Double>> rows = new ArrayList<>();
        boolean spread = false;
        for (Forecast.Point point : points) {
            Sampled sampled = point.sampled();
            double value = unit.express(point.value());
            Forecast.Band band = point.band();
            if (band != null
                    && sampled != null
                    && sampled.p10() != null
                    && sampled.p50() != null
                    && sampled.p90() != null) {
                spread |= !Numbers.same(sampled.p10().value(), sampled.p90().value());
                rows.add(List.of(
                        position(point),
                        unit.express(sampled.p50().value()),
                        unit.express(sampled.p10().value()),
                        unit.express(sampled.p90().value()),
                        unit.express(band.low()),
                        unit.express(band.high())));
            } else {
                rows.add(List.of(position(point), value, value, value, value, value));
            }
        }
        List<ChartData> marks = new ArrayList<>();
        for (Forecast.Chance chance : Texts.first(forecast.chances(), MAX_LIMITS)) {
            marks.add(TargetSection.mark(chance.target(), unit, chance.limit()));
        }
        return new ChartData()
                .with("y", Texts.withUnit("Cost", unit))
                .with("line", spread ? "Sampled median" : "Estimate")
                .with("band", spread ? "80%: P10–P90" : null)
                .with("wide", spread ? "95%: P2.5–P97.5" : null)
                .with("points", rows)
                .with("marks", marks);
    }

    private static double position(Forecast.Point point) {
        return point.year() == null ? point.capacity() : point.year().doubleValue();
    }

    private static Chart chances(Forecast forecast) {
        List<ChartData> lines = new ArrayList<>();
        for (Forecast.Chance chance : Texts.first(forecast.chances(), MAX_LIMITS)) {
            List<List<Double>> points = new ArrayList<>();
            for (int i = 0; i < chance.byYear().size(); i++) {
                points.add(List.of(
                        position(forecast.byYear().get(i)), chance.byYear().get(i) * 100));
            }
            lines.add(new ChartData().with("name", condition(forecast, chance)).with("points", points));
        }
        ChartData data = new ChartData()
                .with("x", "Year")
                .with("y", "Probability (%)")
                .with("chance", true)
                .with("years", true)
                .with("lines", lines);
        String caption = forecast.chances().size() > MAX_LIMITS ? "The first " + MAX_LIMITS + " limits." : "";
        return Chart.wide("lines", "Chance of meeting the limit", caption, data);
    }

    private static String condition(Forecast forecast, Forecast.Chance chance) {
        return "Cost " + TargetSection.symbol(chance.relation()) + " "
                + forecast.measure().format(chance.limit());
    }

    private static HtmlTable table(Forecast forecast) {
        boolean dated = !forecast.byYear().isEmpty();
        Unit unit = forecast.measure().display();
        HtmlTable.Builder table = new HtmlTable.Builder()
                .text("Year")
                .numbers("Capacity", "Estimate", "Sampled median", "Sampled P10–P90", "P2.5–P97.5");
        List<Forecast.Chance> chances = dated ? Texts.first(forecast.chances(), MAX_LIMITS) : List.of();
        for (Forecast.Chance chance : chances) {
            table.numbers(condition(forecast, chance));
        }
        List<Forecast.Point> points = dated ? forecast.byYear() : forecast.byCapacity();
        for (int i = 0; i < points.size(); i++) {
            Forecast.Point point = points.get(i);
            Sampled sampled = point.sampled();
            Forecast.Band band = point.band();
            List<HtmlCell> cells = new ArrayList<>(List.of(
                    HtmlCell.of(point.year() == null ? "" : point.year().toString()),
                    HtmlCell.of(Texts.capacity(point.capacity())),
                    HtmlCell.of(unit.format(point.value())),
                    HtmlCell.of(sampled == null ? "" : forecast.measure().format(Texts.valueOf(sampled.p50()))),
                    HtmlCell.of(Texts.sampledRange(unit, sampled)),
                    HtmlCell.of(band == null ? "" : Texts.range(unit, band.low(), band.high()))));
            for (Forecast.Chance chance : chances) {
                cells.add(HtmlCell.of(Texts.percent(chance.byYear().get(i))));
            }
            table.row(0, false, cells);
        }
        return table.build(HtmlTable.Layout.CLOSED, "The forecast in figures", "");
    }
}
