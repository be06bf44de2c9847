package org.lcoe.report.html;

import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.NamedSeries;
import org.lcoe.engine.result.NamedTable;
import org.lcoe.engine.unit.Unit;

/** Each series: the records used, its scatter diagram, and the energy by month and by year. */
final class SeriesSection {
    private static final int MAX_SERIES = 10;
    private static final int MAX_PAIRINGS = 3;
    private static final int MAX_BARS = 12;
    private static final Unit HOURS = new Unit("h", 1);

    private SeriesSection() {}

    static PageSection of(List<NamedSeries> all) {
        List<Block> blocks = new ArrayList<>();
        if (!all.isEmpty()) {
            blocks.add(records(all));
        }
        for (NamedSeries series : Texts.first(all, MAX_SERIES)) {
            if (series.current() || series.values().meanPeriod() != null) {
                blocks.add(scatter(series));
            }
            Texts.first(series.energy(), MAX_PAIRINGS).forEach(energy -> addEnergy(series, energy, blocks));
        }
        return new PageSection("series", "Site records", blocks);
    }

    private static HtmlTable records(List<NamedSeries> all) {
        HtmlTable.Builder table = new HtmlTable.Builder()
                .text("Series")
                .text("Columns")
                .text("From")
                .text("To")
                .numbers("Step", "Records used", "Lacking", "Repeated", "Mean", "Highest");
        for (NamedSeries series : Texts.first(all, MAX_SERIES)) {
            NamedSeries.Counts counts = series.counts();
            Unit unit = new Unit(series.current() ? "m/s" : "m", 1);
            double step = series.span().stepHours();
            table.row(
                    HtmlCell.of(title(series)),
                    HtmlCell.of(String.join(", ", series.columns()) + ratio(series, " × ")),
                    HtmlCell.of(day(series.span().first())),
                    HtmlCell.of(day(series.span().last())),
                    HtmlCell.of((step < 1 ? new Unit("min", 1.0 / 60) : HOURS).format(step)),
                    HtmlCell.of(Texts.whole(counts.used()) + " of " + Texts.whole(counts.all())),
                    counts.lacking() == 0 ? HtmlCell.EMPTY : HtmlCell.of(Texts.whole(counts.lacking())),
                    counts.repeated() == 0 ? HtmlCell.EMPTY : HtmlCell.of(Texts.whole(counts.repeated())),
                    HtmlCell.of(unit.format(series.values().mean())),
                    HtmlCell.of(unit.format(series.values().highest())));
        }
        return table.build(
                HtmlTable.Layout.CARDS,
                "Records",
                "A record that lacks a value is left out. Each of the rest weighs the time to the next, but at most the step."
                        + Texts.leftOut(MAX_SERIES, all.size(), "series"));
    }

    private static String ratio(NamedSeries series, String before) {
        return series.periodRatio() == 1 ? "" : before + Texts.number(Unit.NONE, series.periodRatio());
    }

    private static String day(Instant time) {
        return LocalDate.ofInstant(time, ZoneOffset.UTC).toString();
    }

    private static Block scatter(NamedSeries series) {
        String title = title(series) + (series.current() ? ": speeds" : ": scatter diagram");
        String period = series.period().isEmpty() ? "the file's" : series.period();
        return GridSection.block(
                new NamedTable(series.name(), title, true, Measure.RATIO, series.scatter()),
                (series.current() ? " In bins of 0.1 m/s." : " The periods are " + period + ratio(series, " × ") + ".")
                        + " The figures come from the records themselves, and not from these bins.");
    }

    private static void addEnergy(NamedSeries series, NamedSeries.Energy energy, List<Block> blocks) {
        String source = "From the table " + energy.power() + " at " + title(series)
                + ", before the number of devices, availability and losses. ";
        IntFunction<String> month = number -> Month.of(number).getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
        blocks.add(bars("Energy by month", source + "Each month is the mean of all years.", energy.months(), month));
        List<NamedSeries.Part> years =
                energy.years().stream().filter(year -> year.energy() != null).toList();
        String caption = source + "Gaps count at the year's mean power."
                + (years.size() < energy.years().size() ? " A year that lacks a month is left out." : "");
        if (years.size() > MAX_BARS) {
            blocks.add(line(caption, years));
        } else if (!years.isEmpty()) {
            blocks.add(bars("Energy by year", caption, years, String::valueOf));
        }
        Unit power = energy.measure().display();
        HtmlTable.Builder table = new HtmlTable.Builder()
                .text("Month or year")
                .numbers("Hours of records", Texts.withUnit("Mean power", power), "Energy (MWh)");
        energy.months().forEach(part -> addRow(table, month.apply(part.number()), part, power));
        energy.years().forEach(part -> addRow(table, String.valueOf(part.number()), part, power));
        blocks.add(table.build(
                years.isEmpty() ? HtmlTable.Layout.NARROW : HtmlTable.Layout.CLOSED,
                "The energy in figures",
                source + "A year that lacks a month has no energy of its own."));
    }

    private static void addRow(HtmlTable.Builder table, String name, NamedSeries.Part part, Unit power) {
        table.row(
                HtmlCell.of(name),
                HtmlCell.of(Texts.number(Unit.NONE, part.hours())),
                HtmlCell.of(Texts.number(power, part.meanPower())),
                HtmlCell.of(Texts.number(Unit.NONE, part.energy())));
    }

    private static Chart bars(String title, String caption, List<NamedSeries.Part> parts, IntFunction<String> name) {
        List<ChartData> bars = parts.stream()
                .map(part -> new ChartData()
                        .with("name", name.apply(part.number()))
                        .with("value", part.energy())
                        .with("text", Texts.number(Unit.NONE, part.energy())))
                .toList();
        return Chart.narrow(
                "bars",
                title,
                caption,
                new ChartData().with("x", "Energy (MWh)").with("bars", bars));
    }

    private static Chart line(String caption, List<NamedSeries.Part> years) {
        List<List<Double>> points = years.stream()
                .map(year -> List.of((double) year.number(), Objects.requireNonNull(year.energy())))
                .toList();
        ChartData data = new ChartData()
                .with("x", "Year")
                .with("y", "Energy (MWh)")
                .with("years", true)
                .with("lines", List.of(new ChartData().with("name", "Energy").with("points", points)));
        return Chart.narrow("lines", "Energy by year", caption, data);
    }

    private static String title(NamedSeries series) {
        return Texts.orElse(series.label(), series.name());
    }
}
