package org.lcoe.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the samples were drawn, and the LCOE's histogram where it has any spread. */
public record Simulation(int samples, long seed, @Nullable Histogram lcoe) {
    /** Bins of one width from {@code start}, each with its share of all samples; the far tails are left out. */
    public record Histogram(double start, double width, List<Double> shares) {}
}
