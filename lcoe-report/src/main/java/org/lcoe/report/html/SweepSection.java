package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.SweepTable;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;

/** Each sweep as lines or as a heat map, and in figures. */
final class SweepSection {
    private static final int MAX_SWEEPS = 30;
    private static final int MAX_CHARTS = 8;
    private static final int MAX_LINES = 6;
    private static final int MAX_POINTS = 400;
    private static final int MAX_HEAT_ROWS = 25;
    private static final int MAX_HEAT_COLUMNS = 13;
    private static final int MAX_ROWS = 200;

    private final SweepTable sweep;
    private final SweepPlane plane;

    private SweepSection(SweepTable sweep) {
        this.sweep = sweep;
        plane = new SweepPlane(sweep);
    }

    static PageSection of(List<SweepTable> sweeps) {
        List<Block> blocks = new ArrayList<>();
        for (SweepTable sweep : Texts.first(sweeps, MAX_SWEEPS)) {
            if (sweep.axes() > 0 && !sweep.rows().isEmpty()) {
                new SweepSection(sweep).addTo(blocks);
            }
        }
        if (sweeps.size() > MAX_SWEEPS) {
            blocks.add(new Block.Note(Texts.leftOut(MAX_SWEEPS, sweeps.size(), "sweeps")));
        }
        return new PageSection("sweeps", "Sweeps", blocks);
    }

    private void addTo(List<Block> blocks) {
        int end = Math.min(sweep.columns().size(), sweep.axes() + MAX_CHARTS);
        for (int column = sweep.axes(); column < end; column++) {
            blocks.add(plane.values(plane.across()).size() <= MAX_LINES ? lines(column) : heatMap(column));
        }
        if (end < sweep.columns().size()) {
            blocks.add(new Block.Note("Only the first " + MAX_CHARTS + " figures of " + name() + " are drawn."));
        }
        blocks.add(table());
    }

    private Chart lines(int column) {
        List<Double> all = plane.values(plane.along());
        List<Double> drawn = Texts.spread(all, MAX_POINTS);
        int across = plane.across();
        List<ChartData> lines = new ArrayList<>();
        for (double fixed : plane.values(across)) {
            List<List<@Nullable Double>> points = new ArrayList<>();
            for (double x : drawn) {
                Double y = plane.value(x, fixed, column);
                points.add(Arrays.asList(
                        unit(plane.along()).express(x),
                        y == null ? null : unit(column).express(y)));
            }
            String name =
                    across < 0 ? sweep.columns().get(column) : unit(across).attach(axisText(across, fixed));
            lines.add(new ChartData().with("name", name).with("points", points));
        }
        ChartData data = new ChartData()
                .with("x", heading(plane.along()))
                .with("y", heading(column))
                .with("lines", lines);
        String caption =
                (across < 0 ? "" : "One line for each " + sweep.columns().get(across) + ".")
                        + caption(column, drawn.size() * lines.size());
        return Chart.narrow("lines", name() + ": " + sweep.columns().get(column), caption, data);
    }

    private HtmlTable heatMap(int column) {
        List<Double> rows = Texts.spread(plane.values(plane.along()), MAX_HEAT_ROWS);
        List<Double> columns = Texts.spread(plane.values(plane.across()), MAX_HEAT_COLUMNS);
        Extremes extremes = extremes(column);
        HtmlTable.Builder table = new HtmlTable.Builder().text("");
        for (double value : columns) {
            table.numbers(axisText(plane.across(), value));
        }
        for (double row : rows) {
            List<HtmlCell> cells = new ArrayList<>();
            cells.add(HtmlCell.of(axisText(plane.along(), row)));
            for (double across : columns) {
                Double value = plane.value(row, across, column);
                cells.add(
                        value == null
                                ? HtmlCell.of("none")
                                : HtmlCell.shaded(
                                        Texts.number(unit(column), value),
                                        (value - extremes.low()) / (extremes.high() - extremes.low())));
            }
            table.row(0, false, cells);
        }
        String caption = "Down: " + heading(plane.along()) + ". Across: " + heading(plane.across())
                + ". Darker is higher." + caption(column, rows.size() * columns.size());
        return table.build(HtmlTable.Layout.HEAT, name() + ": " + heading(column), caption);
    }

    /** What a picture of so many points does not show. */
    private String caption(int column, int drawn) {
        Extremes extremes = extremes(column);
        String range = Texts.range(unit(column), extremes.low(), extremes.high());
        int all = sweep.rows().size();
        String caption = plane.held();
        if (drawn < all) {
            caption += " Drawn: " + Texts.whole(drawn) + " of " + Texts.count(all, "point") + ", evenly spaced."
                    + (range.isEmpty() || extremes.gaps() == all ? "" : " All of them span " + range + ".");
        }
        return caption + (extremes.gaps() == 0 ? "" : " No value at " + Texts.count(extremes.gaps(), "point") + ".");
    }

    private HtmlTable table() {
        HtmlTable.Builder table = new HtmlTable.Builder();
        for (int column = 0; column < sweep.columns().size(); column++) {
            table.numbers(heading(column));
        }
        for (List<@Nullable Double> row : Texts.first(sweep.rows(), MAX_ROWS)) {
            List<HtmlCell> cells = new ArrayList<>();
            for (int column = 0; column < row.size(); column++) {
                Double value = row.get(column);
                cells.add(HtmlCell.of(
                        value == null
                                ? "none"
                                : column < sweep.axes() ? axisText(column, value) : Texts.number(unit(column), value)));
            }
            table.row(0, false, cells);
        }
        String caption = Texts.leftOut(MAX_ROWS, sweep.rows().size(), "points");
        return table.build(HtmlTable.Layout.CLOSED, name() + " in figures", caption);
    }

    private Extremes extremes(int column) {
        double low = Double.MAX_VALUE;
        double high = -Double.MAX_VALUE;
        int gaps = 0;
        for (List<@Nullable Double> row : sweep.rows()) {
            Double value = row.get(column);
            if (value == null) {
                gaps++;
            } else {
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
        }
        return new Extremes(low, high, gaps);
    }

    private String axisText(int axis, double value) {
        double shown = unit(axis).express(value);
        return Numbers.format(shown, Math.min(7, Numbers.digitsOf(shown)));
    }

    private String name() {
        return Texts.orElse(sweep.label(), "Sweep " + sweep.name());
    }

    private String heading(int column) {
        return Texts.withUnit(sweep.columns().get(column), unit(column));
    }

    private Unit unit(int column) {
        return sweep.measures().get(column).display();
    }

    private record Extremes(double low, double high, int gaps) {}
}
