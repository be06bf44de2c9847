package org.lcoe.engine.result;

import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;

/**
 * The value of a {@code result} line.
 *
 * @param standardError null unless it comes from samples
 * @param note why there is no value; empty when there is one
 */
public record ResultFigure(
        String name,
        String label,
        Location location,
        Measure measure,
        @Nullable Double value,
        @Nullable Double standardError,
        String note,
        @Nullable WrittenFormula formula) {}
