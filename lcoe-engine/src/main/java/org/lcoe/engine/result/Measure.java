package org.lcoe.engine.result;

import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Unit;

/**
 * The units of a figure.
 *
 * @param unit the standard unit, which the figures are in: {@code EUR/MWh}; empty for a ratio or a count
 * @param display the unit that people are shown, with its size in standard units
 */
public record Measure(String unit, Unit display) {
    public static final Measure RATIO = new Measure("", Unit.PERCENT);

    /** For people: {@code 0.7208 USD/kWh}, or {@code none}. */
    public String format(@Nullable Double value) {
        return value == null ? "none" : display.format(value);
    }
}
