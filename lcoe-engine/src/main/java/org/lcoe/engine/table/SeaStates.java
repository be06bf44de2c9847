package org.lcoe.engine.table;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Numbers;

/** Averages over sea states or current speeds. Occurrence is in fractions of the year and is never rescaled. */
public final class SeaStates {
    private static final double SEA_WATER_DENSITY = 1025;
    private static final double GRAVITY = 9.81;

    private SeaStates() {}

    /**
     * The mean power, in the power table's unit. Both tables are grids, or both curves.
     *
     * @param cutOut the height in m, or speed in m/s, above which there is no power; infinite for none
     */
    public static double meanPower(Grid power, Grid occurrence, double cutOut) {
        @Nullable Place[] columns = columnPlaces(power, occurrence);
        double sum = 0;
        for (int i = 0; i < occurrence.rows().length && runs(occurrence.rows()[i], cutOut); i++) {
            Place row = Place.of(occurrence.rows()[i], power.rows(), power.rowSpan());
            for (int j = 0; j < columns.length; j++) {
                Place column = columns[j];
                if (row != null && column != null) {
                    double below = column.in(power.cells()[row.below]);
                    double above = column.in(power.cells()[row.above]);
                    sum += occurrence.cells()[i][j] * row.between(below, above);
                }
            }
        }
        return sum;
    }

    /** The share of the year, up to the cut-out, for which the power table has no bin. */
    public static double shareOutside(Grid power, Grid occurrence, double cutOut) {
        @Nullable Place[] columns = columnPlaces(power, occurrence);
        double share = 0;
        for (int i = 0; i < occurrence.rows().length && runs(occurrence.rows()[i], cutOut); i++) {
            Place row = Place.of(occurrence.rows()[i], power.rows(), power.rowSpan());
            for (int j = 0; j < columns.length; j++) {
                if (row == null || columns[j] == null) {
                    share += occurrence.cells()[i][j];
                }
            }
        }
        return share;
    }

    /** The mean deep-water energy flux of a grid, in W per metre of crest. */
    public static double waveFlux(Grid occurrence) {
        if (occurrence.isCurve()) {
            throw new IllegalArgumentException("A curve has no wave flux");
        }
        double sum = 0;
        for (int i = 0; i < occurrence.rows().length; i++) {
            double height = occurrence.rows()[i];
            for (int j = 0; j < occurrence.columns().length; j++) {
                sum += occurrence.cells()[i][j] * height * height * occurrence.columns()[j];
            }
        }
        return SEA_WATER_DENSITY * GRAVITY * GRAVITY / (64 * Math.PI) * sum;
    }

    /** A warning if the two files say that their periods are of different kinds. */
    public static Optional<String> periodWarning(Grid power, Grid occurrence) {
        if (power.period().isEmpty()
                || occurrence.period().isEmpty()
                || power.period().equals(occurrence.period())) {
            return Optional.empty();
        }
        return Optional.of("the power table's periods are " + power.period() + " and the sea table's are "
                + occurrence.period() + ", but they are paired as if they were the same");
    }

    /** A warning if the file says that its periods are not the energy periods that the flux is defined by. */
    public static Optional<String> fluxWarning(Grid occurrence) {
        return occurrence.period().isEmpty() || occurrence.period().equals("Te")
                ? Optional.empty()
                : Optional.of("wave_flux needs energy periods (Te), but the table's are " + occurrence.period());
    }

    private static boolean runs(double heading, double cutOut) {
        return heading <= cutOut || Numbers.same(heading, cutOut);
    }

    private static @Nullable Place[] columnPlaces(Grid power, Grid occurrence) {
        if (power.isCurve() != occurrence.isCurve()) {
            throw new IllegalArgumentException("A curve cannot be paired with a grid");
        }
        if (power.isCurve()) {
            return new Place[] {new Place(0, 0, 0)};
        }
        @Nullable Place[] places = new Place[occurrence.columns().length];
        for (int j = 0; j < places.length; j++) {
            places[j] = Place.of(occurrence.columns()[j], power.columns(), power.columnSpan());
        }
        return places;
    }

    /** Where a heading falls between two bin centres of the power table. */
    private record Place(int below, int above, double weight) {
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
