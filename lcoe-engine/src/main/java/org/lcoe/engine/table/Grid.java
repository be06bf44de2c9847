package org.lcoe.engine.table;

import java.util.Arrays;

/**
 * A table's numbers, with its headings as ascending bin centres.
 *
 * @param rows wave heights in m or, for a curve, speeds in m/s or calendar years
 * @param columns periods in s; empty for a curve, whose rows have one cell
 * @param period the kind of period that the file names, such as {@code Te} or {@code Tp}; empty if it names none
 */
public record Grid(double[] rows, double[] columns, double[][] cells, Span rowSpan, Span columnSpan, String period) {
    /** From the lower edge of the first bin to the upper edge of the last. */
    public record Span(double from, double to) {
        /** The outer bins reach as far outwards as they do towards their neighbours. */
        public static Span around(double[] centres) {
            int last = centres.length - 1;
            if (last < 1) {
                return last < 0 ? new Span(0, 0) : new Span(centres[0], centres[0]);
            }
            return new Span(
                    centres[0] - (centres[1] - centres[0]) / 2,
                    centres[last] + (centres[last] - centres[last - 1]) / 2);
        }
    }

    public Grid(double[] rows, double[] columns, double[][] cells) {
        this(rows, columns, cells, Span.around(rows), Span.around(columns), "");
    }

    public boolean isCurve() {
        return columns.length == 0;
    }

    /** Whether it is a curve over calendar years, which no speed can be taken for. */
    public boolean isByYear() {
        return isCurve() && rows.length > 0 && isYear(rows[0]);
    }

    public static boolean isYear(double heading) {
        return heading >= 1900 && heading <= 2300;
    }

    public double total() {
        return Arrays.stream(cells).flatMapToDouble(Arrays::stream).sum();
    }

    public Grid times(double factor) {
        double[][] scaled = Arrays.stream(cells)
                .map(row -> Arrays.stream(row).map(cell -> cell * factor).toArray())
                .toArray(double[][]::new);
        return new Grid(rows, columns, scaled, rowSpan, columnSpan, period);
    }
}
