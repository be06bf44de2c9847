package org.lcoe.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the samples were drawn, and what they say of the LCOE.
 *
 * @param lcoe null where it has no spread
 * @param sobol the first-order Sobol indices of up to ten leading items, largest first. Interactions make their sum less
 *     than 1, and correlation can make it more
 * @param ifCorrelated null unless five or more uncertain costs are under no correlate line
 */
public record Simulation(
        int samples,
        long seed,
        @Nullable Histogram lcoe,
        List<Outcome.VarianceShare> sobol,
        @Nullable IfCorrelated ifCorrelated) {
    /** Bins of one width from {@code start}, each with its share of all samples; the far tails are left out. */
    public record Histogram(double start, double width, List<Double> shares) {}

    /** The LCOE's sampled range and first-order bounds, had the costs that are taken as independent a correlation. */
    public record IfCorrelated(
            int costs,
            double correlation,
            double p10,
            double p50,
            double p90,
            @Nullable Double lower,
            @Nullable Double upper) {}
}
