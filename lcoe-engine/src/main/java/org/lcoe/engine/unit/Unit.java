package org.lcoe.engine.unit;

/**
 * A unit as it is written or shown.
 *
 * @param symbol such as {@code EUR/kWh} or {@code %}; empty for a bare number
 * @param size the value of one of it, in the scale of the figures that it goes with
 */
public record Unit(String symbol, double size) {
    public static final Unit NONE = new Unit("", 1);
    public static final Unit PERCENT = new Unit("%", 0.01);
    public static final Unit YEARS = new Unit("yr", 1);

    /** The number that stands before this unit for a value. */
    public double express(double value) {
        return value / size;
    }

    /** A number with this unit behind it. */
    public String attach(String number) {
        return symbol.isEmpty() || symbol.startsWith("%") || symbol.startsWith("/")
                ? number + symbol
                : number + " " + symbol;
    }

    /** The value with four significant digits and this unit. */
    public String format(double value) {
        return attach(Numbers.format(express(value), Numbers.DIGITS));
    }
}
