package org.lcoe.engine.result;

import org.jspecify.annotations.Nullable;

/**
 * A figure's Monte Carlo statistics, each with its standard error.
 *
 * @param absentShare the share of samples with no irr or payback. They rank as the worst; the mean is then null, and
 *     so is a percentile that falls among them
 */
public record Sampled(
        @Nullable Statistic mean,
        @Nullable Statistic p10,
        @Nullable Statistic p50,
        @Nullable Statistic p90,
        double absentShare) {
    /** An estimate from samples. */
    public record Statistic(double value, double standardError) {}
}
