package org.lcoe.report.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.SweepTable;
import org.lcoe.engine.unit.Unit;

/** A small sweep in full, as a list or a grid; of a large one, the points where each figure is least and greatest. */
final class SweepExcerpt {
    private static final int ROWS = 12;
    private static final int GRID_COLUMNS = 8;

    private final SweepTable sweep;
    private final List<List<@Nullable Double>> rows;
    private final String title;

    private SweepExcerpt(SweepTable sweep) {
        this.sweep = sweep;
        rows = sweep.rows();
        title = "Sweep " + Cells.shortened(sweep.name());
    }

    static TextTable of(SweepTable sweep) {
        SweepExcerpt excerpt = new SweepExcerpt(sweep);
        int width = excerpt.gridWidth();
        if (width > 0) {
            return excerpt.grid(width);
        }
        return sweep.rows().size() <= ROWS ? excerpt.list() : excerpt.extremes();
    }

    /** The values of the second axis, where one figure over two axes makes a grid that fits; else 0. */
    private int gridWidth() {
        if (sweep.axes() != 2 || sweep.columns().size() != 3 || rows.isEmpty()) {
            return 0;
        }
        int width = 1;
        while (width < rows.size()
                && Objects.equals(rows.get(width).get(0), rows.get(0).get(0))) {
            width++;
        }
        boolean fits = width <= GRID_COLUMNS && rows.size() % width == 0 && rows.size() / width <= ROWS;
        for (int row = 0; fits && row < rows.size(); row++) {
            fits = Objects.equals(
                            rows.get(row).get(0), rows.get(row - row % width).get(0))
                    && Objects.equals(
                            rows.get(row).get(1), rows.get(row % width).get(1));
        }
        return fits ? width : 0;
    }

    private TextTable grid(int width) {
        TextTable.Builder table = new TextTable.Builder(title);
        for (List<@Nullable Double> row : rows.subList(0, width)) {
            table.numbers(sweep.measures().get(1).format(row.get(1)));
        }
        int decimals = decimals(2);
        for (int start = 0; start < rows.size(); start += width) {
            List<String> cells = new ArrayList<>(
                    List.of(sweep.measures().get(0).format(rows.get(start).get(0))));
            for (List<@Nullable Double> row : rows.subList(start, start + width)) {
                cells.add(figure(row, 2, decimals));
            }
            table.row(0, cells);
        }
        table.note("(" + heading(2) + "; " + sweep.columns().get(0) + " down, "
                + sweep.columns().get(1) + " across)");
        return table.build();
    }

    private TextTable list() {
        TextTable.Builder table = withColumns();
        for (List<@Nullable Double> row : rows) {
            table.row(0, cells("", row));
        }
        return table.build();
    }

    private TextTable extremes() {
        TextTable.Builder table = withColumns();
        for (int column = sweep.axes(); column < sweep.columns().size(); column++) {
            String name = Cells.shortened(sweep.columns().get(column));
            addExtreme(table, "least " + name, column, -1);
            addExtreme(table, "greatest " + name, column, 1);
        }
        table.note("(of " + Cells.count(rows.size()) + " points)");
        return table.build();
    }

    private void addExtreme(TextTable.Builder table, String name, int column, int sign) {
        List<@Nullable Double> best = null;
        double greatest = Double.NEGATIVE_INFINITY;
        for (List<@Nullable Double> row : rows) {
            Double value = row.get(column);
            if (value != null && sign * value > greatest) {
                greatest = sign * value;
                best = row;
            }
        }
        if (best != null) {
            table.row(0, cells(name, best));
        }
    }

    private TextTable.Builder withColumns() {
        TextTable.Builder table = new TextTable.Builder(title);
        for (int column = 0; column < sweep.columns().size(); column++) {
            table.numbers(heading(column));
        }
        return table;
    }

    private List<String> cells(String name, List<@Nullable Double> row) {
        List<String> cells = new ArrayList<>(List.of(name));
        for (int column = 0; column < row.size(); column++) {
            cells.add(
                    column < sweep.axes()
                            ? Cells.number(row.get(column), unit(column))
                            : figure(row, column, decimals(column)));
        }
        return cells;
    }

    private String figure(List<@Nullable Double> row, int column, int decimals) {
        Double value = row.get(column);
        return value == null ? Cells.NONE : Cells.fixed(unit(column).express(value), decimals);
    }

    private int decimals(int column) {
        double largest = 0;
        for (List<@Nullable Double> row : rows) {
            Double value = row.get(column);
            largest = value == null ? largest : Math.max(largest, Math.abs(value));
        }
        return Cells.decimalsFor(unit(column).express(largest), 4);
    }

    private String heading(int column) {
        return Cells.heading(sweep.columns().get(column), unit(column));
    }

    private Unit unit(int column) {
        return sweep.measures().get(column).display();
    }
}
