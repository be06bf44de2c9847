package org.lcoe.engine.result;

import java.util.List;

/**
 * The way from today's LCOE to the mature one. Capacities are in MW.
 *
 * @param trajectory "uncertainty dominates", "learning dominates" or "balanced"
 * @param path from the pessimistic bound at the initial capacity to the mature value, at the achieved learning rate
 */
public record Maturity(
        double initialCapacity, double finalCapacity, double doublings, String trajectory, List<Point> path) {
    /** The LCOE at a cumulative capacity, with its band. */
    public record Point(double capacity, double value, double lower, double upper) {}
}
