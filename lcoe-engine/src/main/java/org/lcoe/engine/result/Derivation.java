package org.lcoe.engine.result;

import org.jspecify.annotations.Nullable;

/**
 * How an item's figure comes about.
 *
 * @param factor null without an uncertainty of its own
 * @param payment null unless its value is not what its formula gives, but that spread over the years
 */
public record Derivation(
        Definition definition,
        @Nullable Factor factor,
        @Nullable Payment payment) {
    public static final Derivation NONE = new Derivation(Definition.NONE, null, null);

    /** The P10 and P90 of what an item's own uncertainty multiplies it by in the samples. */
    public record Factor(double low, double high) {}

    /** What its formula gives. */
    public record Payment(Measure measure, double value) {}
}
