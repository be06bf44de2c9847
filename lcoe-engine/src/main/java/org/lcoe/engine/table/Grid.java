package org.lcoe.engine.table;

import java.util.Arrays;

/**
 * A table's numbers, with its headings as ascending bin centres.
 *
 * @param rows wave heights in m or, for a curve, speeds in m/s
 * @param columns periods in s; empty for a curve, whose rows have one cell
 */
public record Grid(double[] rows, double[] columns, double[][] cells) {
    public boolean isCurve() {
        return columns.length == 0;
    }

    public double total() {
        return Arrays.stream(cells).flatMapToDouble(Arrays::stream).sum();
    }

    public Grid times(double factor) {
        return new Grid(
                rows,
                columns,
                Arrays.stream(cells)
                        .map(row ->
                                Arrays.stream(row).map(cell -> cell * factor).toArray())
                        .toArray(double[][]::new));
    }
}
