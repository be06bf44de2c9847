package org.lcoe.engine.table;

import java.util.Arrays;
import org.lcoe.engine.unit.Numbers;

/** A site in bins of 0.5 m and 1 s, or of 0.1 m/s. It is there to be shown: no figure is worked out from it. */
public final class Scatter {
    private Scatter() {}

    /** The cells are shares of the time. Without periods it is a curve. */
    public static Grid of(Site site, boolean withPeriods) {
        double[] levels = site.levels();
        double width = site.isCurrent() ? 0.1 : 0.5;
        int[] ends = {Integer.MAX_VALUE, 0};
        site.forEach((level, period, share) -> {
            ends[0] = Math.min(ends[0], bin(period, 1));
            ends[1] = Math.max(ends[1], bin(period, 1));
        });
        double[][] cells = new double[bin(levels[levels.length - 1], width) + 1][ends[1] - ends[0] + 1];
        site.forEach((level, period, share) -> cells[bin(levels[level], width)][bin(period, 1) - ends[0]] += share);
        double[] rows = new double[cells.length];
        Arrays.setAll(rows, i -> Numbers.tidy((i + 0.5) * width));
        double[] columns = new double[withPeriods ? cells[0].length : 0];
        Arrays.setAll(columns, j -> ends[0] + j + 0.5);
        return new Grid(rows, columns, cells);
    }

    private static int bin(double value, double width) {
        return (int) (value / width * (1 + Numbers.TOLERANCE));
    }
}
