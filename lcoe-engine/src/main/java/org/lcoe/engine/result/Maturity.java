package org.lcoe.engine.result;

import java.util.List;

/**
 * The way from today's LCOE to the mature one. Capacities are in MW.
 *
 * @param trajectory "uncertainty dominates", "learning dominates" or "balanced"
 * @param path from the pessimistic bound at the initial capacity to the mature value, at the achieved learning rate
 * @param pessimistic the LCOE with every uncertainty at its pessimistic bound and no learning: step 3 goes from the
 *     estimate up to this, and from there down to the mature value
 * @param unlearned the paths of the uncertain items behind the LCOE that have no learning, the weightiest first
 */
public record Maturity(
        double initialCapacity,
        double finalCapacity,
        double doublings,
        String trajectory,
        List<Point> path,
        double pessimistic,
        List<String> unlearned) {
    /** The LCOE at a cumulative capacity, with its band. */
    public record Point(double capacity, double value, double lower, double upper) {}
}
