package org.lcoe.data.table;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A unit that headings may be in.
 *
 * @param size one of it in m, s or m/s
 */
public record AxisUnit(Quantity quantity, double size) {
    public enum Quantity {
        HEIGHT("wave height in m"),
        PERIOD("period in s"),
        SPEED("speed in m/s"),
        FREQUENCY("frequency");

        final String words;

        Quantity(String words) {
            this.words = words;
        }
    }

    public static @Nullable AxisUnit named(String symbol) {
        return switch (symbol.toLowerCase(Locale.ROOT)) {
            case "m", "metre", "metres", "meter", "meters" -> new AxisUnit(Quantity.HEIGHT, 1);
            case "cm" -> new AxisUnit(Quantity.HEIGHT, 0.01);
            case "mm" -> new AxisUnit(Quantity.HEIGHT, 0.001);
            case "ft", "feet" -> new AxisUnit(Quantity.HEIGHT, 0.3048);
            case "s", "sec", "secs", "second", "seconds" -> new AxisUnit(Quantity.PERIOD, 1);
            case "m/s", "m/sec", "mps" -> new AxisUnit(Quantity.SPEED, 1);
            case "cm/s" -> new AxisUnit(Quantity.SPEED, 0.01);
            case "mm/s" -> new AxisUnit(Quantity.SPEED, 0.001);
            case "ft/s", "fps" -> new AxisUnit(Quantity.SPEED, 0.3048);
            case "km/h", "kph" -> new AxisUnit(Quantity.SPEED, 1 / 3.6);
            case "mph" -> new AxisUnit(Quantity.SPEED, 0.44704);
            case "kn", "kt", "kts", "knot", "knots" -> new AxisUnit(Quantity.SPEED, 1852.0 / 3600);
            case "hz", "rad/s" -> new AxisUnit(Quantity.FREQUENCY, 1);
            default -> null;
        };
    }
}
