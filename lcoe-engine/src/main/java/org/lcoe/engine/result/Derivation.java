package org.lcoe.engine.result;

import org.jspecify.annotations.Nullable;

/**
 * How an item's figure comes about.
 *
 * @param factor null without an uncertainty of its own
 * @param payment null unless its value is not what its formula gives, but that spread over the years
 * @param repricing what brings the money that is written in its formula to the price year of the results
 */
public record Derivation(
        Definition definition,
        @Nullable Factor factor,
        @Nullable Payment payment,
        double repricing) {
    public static final Derivation NONE = new Derivation(Definition.NONE, null, null, 1);

    /** The P10 and P90 of what an item's own uncertainty multiplies it by in the samples. */
    public record Factor(double low, double high) {}

    /** What its formula gives, in the price year of the results. */
    public record Payment(Measure measure, double value) {}
}
