package org.lcoe.engine.graph;

import java.util.List;
import org.lcoe.engine.unit.Unit;

/**
 * A constant that the model states, as against one of the method's: an input.
 *
 * @param unit as written, and sized in node values, with the exchange rates in it
 * @param exchanges one for each foreign currency in the unit
 */
public record Literal(double value, Unit unit, List<Exchange> exchanges, boolean isRead) {
    /** One that the text holds. */
    public Literal(double value, Unit unit, List<Exchange> exchanges) {
        this(value, unit, exchanges, false);
    }

    /** One that comes from a data file. */
    public static Literal read(double value, Unit unit) {
        return new Literal(value, unit, List.of(), true);
    }
    /** What one of a currency is worth in the model's, and its exponent in a unit. */
    public record Exchange(String currency, double rate, int exponent) {}
}
