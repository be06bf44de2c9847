package org.lcoe.engine.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Numbers;

/**
 * What a power table gives at a site, summed up to each height or speed, so that any cut-out is one look-up. Power is in
 * the table's unit. A cut-out is in m or m/s, and infinite for none.
 */
public final class PowerYield {
    private final double[] levels;
    private final double[] power;
    private final double[] outside;
    private final double[] extended;

    public PowerYield(Grid table, Site site) {
        if (table.isCurve() != site.isCurrent()) {
            throw new IllegalArgumentException("A curve cannot be paired with a grid");
        }
        levels = site.levels();
        power = new double[levels.length + 1];
        outside = new double[levels.length + 1];
        extended = new double[levels.length + 1];
        site.forEach((level, period, share) -> {
            double output = powerAt(table, levels[level], period);
            if (Double.isNaN(output)) {
                outside[level + 1] += share;
                return;
            }
            power[level + 1] += share * output;
            if (isBeyond(levels[level], table.rows()) || (!table.isCurve() && isBeyond(period, table.columns()))) {
                extended[level + 1] += share * output;
            }
        });
        for (int i = 1; i < power.length; i++) {
            power[i] += power[i - 1];
            outside[i] += outside[i - 1];
            extended[i] += extended[i - 1];
        }
    }

    /** The heights or speeds at which the mean power steps, rising. */
    public double[] levels() {
        return levels.clone();
    }

    public double meanPower(double cutOut) {
        return power[SeaStates.countUpTo(levels, cutOut)];
    }

    /** The share of the year, up to the cut-out, for which the power table has no bin. */
    public double shareOutside(double cutOut) {
        return outside[SeaStates.countUpTo(levels, cutOut)];
    }

    /** The share of the energy that comes from beyond the table's outer points, where their values are kept. */
    public double shareExtended(double cutOut) {
        int count = SeaStates.countUpTo(levels, cutOut);
        return power[count] > 0 ? extended[count] / power[count] : 0;
    }

    /** NaN outside the outer bins. */
    static double powerAt(Grid table, double level, double period) {
        Place row = Place.of(level, table.rows(), table.rowSpan());
        Place column = table.isCurve() ? Place.ONLY : Place.of(period, table.columns(), table.columnSpan());
        return row == null || column == null
                ? Double.NaN
                : row.between(column.in(table.cells()[row.below]), column.in(table.cells()[row.above]));
    }

    private static boolean isBeyond(double heading, double[] centres) {
        double last = centres[centres.length - 1];
        return (heading < centres[0] && !Numbers.same(heading, centres[0]))
                || (heading > last && !Numbers.same(heading, last));
    }

    /** Where a heading falls between two bin centres of the power table. */
    private record Place(int below, int above, double weight) {
        static final Place ONLY = new Place(0, 0, 0);

        /** Null outside the outer bins. A bin holds its lower edge and not its upper one. */
        static @Nullable Place of(double heading, double[] centres, Grid.Span span) {
            int found = Arrays.binarySearch(centres, heading);
            if (found >= 0) {
                return new Place(found, found, 0);
            }
            int above = -found - 1;
            if (above == 0) {
                return heading > span.from() || Numbers.same(heading, span.from()) ? new Place(0, 0, 0) : null;
            }
            int below = above - 1;
            if (above == centres.length) {
                boolean inside = Numbers.same(heading, centres[below])
                        || (heading < span.to() && !Numbers.same(heading, span.to()));
                return inside ? new Place(below, below, 0) : null;
            }
            return new Place(below, above, (heading - centres[below]) / (centres[above] - centres[below]));
        }

        double in(double[] values) {
            return between(values[below], values[above]);
        }

        double between(double low, double high) {
            return low + weight * (high - low);
        }
    }
}
