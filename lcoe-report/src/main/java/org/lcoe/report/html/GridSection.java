package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.result.NamedTable;
import org.lcoe.engine.table.Grid;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;

/** Power and sea-state tables: a grid as a heat map, a curve as a line. */
final class GridSection {
    private static final int MAX_TABLES = 30;
    private static final int MAX_ROWS = 50;
    private static final int MAX_COLUMNS = 26;
    private static final int MAX_POINTS = 400;

    private GridSection() {}

    static PageSection of(List<NamedTable> tables) {
        List<Block> blocks = new ArrayList<>();
        for (NamedTable table : Texts.first(tables, MAX_TABLES)) {
            String covered = " The table covers " + Texts.percent(table.grid().total()) + " of the year.";
            blocks.add(block(table, table.occurrence() ? covered : ""));
        }
        if (tables.size() > MAX_TABLES) {
            blocks.add(new Block.Note("Shown: " + MAX_TABLES + " of " + Texts.count(tables.size(), "table") + "."));
        }
        return new PageSection("tables", "Power and resource", blocks);
    }

    /** The remark, with a space before it, ends the caption. */
    static Block block(NamedTable table, String remark) {
        return table.grid().isCurve() ? curve(table, remark) : heatMap(table, remark);
    }

    private static Chart curve(NamedTable table, String remark) {
        Grid grid = table.grid();
        List<List<Double>> points = new ArrayList<>();
        for (int row : indices(grid.rows().length, MAX_POINTS)) {
            points.add(List.of(grid.rows()[row], unit(table).express(grid.cells()[row][0])));
        }
        ChartData data = new ChartData()
                .with("x", grid.isByYear() ? "Year" : "Speed (m/s)")
                .with("years", grid.isByYear())
                .with("y", quantity(table))
                .with(
                        "lines",
                        List.of(new ChartData().with("name", title(table)).with("points", points)));
        return Chart.narrow("lines", title(table), remark + thinned(points.size(), grid.rows().length), data);
    }

    private static HtmlTable heatMap(NamedTable table, String remark) {
        Grid grid = table.grid();
        double highest = 0;
        for (double[] row : grid.cells()) {
            for (double cell : row) {
                highest = Math.max(highest, cell);
            }
        }
        List<Integer> rows = indices(grid.rows().length, MAX_ROWS);
        List<Integer> columns = indices(grid.columns().length, MAX_COLUMNS);
        HtmlTable.Builder cells = new HtmlTable.Builder().text("");
        for (int column : columns) {
            cells.numbers(Texts.number(Unit.NONE, grid.columns()[column]));
        }
        for (int row : rows) {
            List<HtmlCell> line = new ArrayList<>();
            line.add(HtmlCell.of(Texts.number(Unit.NONE, grid.rows()[row])));
            for (int column : columns) {
                double value = grid.cells()[row][column];
                line.add(value == 0 ? HtmlCell.EMPTY : HtmlCell.shaded(cellText(table, value), value / highest));
            }
            cells.row(0, false, line);
        }
        String caption = quantity(table) + " by wave height (m, down) and period (s, across). Empty is 0." + remark
                + thinned(rows.size() * columns.size(), grid.rows().length * grid.columns().length);
        return cells.build(HtmlTable.Layout.HEAT, Texts.withUnit(title(table), unit(table)), caption);
    }

    private static String cellText(NamedTable table, double value) {
        double shown = unit(table).express(value);
        return Numbers.format(shown, shown < 0.1 ? 1 : shown < 1 ? 2 : 3);
    }

    private static String thinned(int shown, int all) {
        return shown < all
                ? " Shown: " + Texts.whole(shown) + " of " + Texts.count(all, "cell") + ", evenly spaced."
                : "";
    }

    private static List<Integer> indices(int count, int most) {
        List<Integer> all = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            all.add(i);
        }
        return Texts.spread(all, most);
    }

    private static Unit unit(NamedTable table) {
        return table.occurrence() ? Unit.PERCENT : table.measure().display();
    }

    private static String quantity(NamedTable table) {
        return Texts.withUnit(table.occurrence() ? "Share of the year" : "Power", unit(table));
    }

    private static String title(NamedTable table) {
        return Texts.orElse(table.label(), table.name());
    }
}
