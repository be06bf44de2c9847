package org.lcoe.engine.table;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.lcoe.engine.unit.Numbers;

/** The flux of a site's sea states, and what the kinds of period allow. */
public final class SeaStates {
    /** What files call the period that the flux is defined by. */
    public static final String ENERGY_PERIOD = "Te";

    private static final double SEA_WATER_DENSITY = 1025;
    private static final double GRAVITY = 9.81;

    private SeaStates() {}

    /** The mean deep-water energy flux, in W per metre of crest. */
    static double waveFlux(Site site) {
        if (site.isCurrent()) {
            throw new IllegalArgumentException("A current has no wave flux");
        }
        double[] heights = site.levels();
        double[] sum = {0};
        site.forEach((level, period, share) -> sum[0] += share * heights[level] * heights[level] * period);
        return SEA_WATER_DENSITY * GRAVITY * GRAVITY / (64 * Math.PI) * sum[0];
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
        return occurrence.period().isEmpty() || occurrence.period().equals(ENERGY_PERIOD)
                ? Optional.empty()
                : Optional.of("wave_flux needs energy periods (Te), but the table's are " + occurrence.period());
    }

    /** About how one kind of period stands to another in a usual spectrum, for advice only. */
    public static String usualRatio(String wanted, String own) {
        Map<String, Double> ofPeak = Map.of(ENERGY_PERIOD, 0.9, "Tm", 0.83, "Tz", 0.78);
        return Numbers.format(ofPeak.getOrDefault(wanted, 1.0) / ofPeak.getOrDefault(own, 1.0), 3);
    }

    /** How many of some ascending levels are at or below a limit. */
    static int countUpTo(double[] levels, double limit) {
        int found = Arrays.binarySearch(levels, limit + Numbers.TOLERANCE * Math.abs(limit));
        return found >= 0 ? found + 1 : -found - 1;
    }
}
