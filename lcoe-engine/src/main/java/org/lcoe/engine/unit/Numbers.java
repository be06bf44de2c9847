package org.lcoe.engine.unit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Prints and compares numbers the same way in every locale. */
public final class Numbers {
    public static final int DIGITS = 4;
    /** Values this close, relatively, are equal: the difference is rounding. */
    public static final double TOLERANCE = 1e-12;

    private Numbers() {}

    public static boolean same(double a, double b) {
        return a == b || (Double.isFinite(a - b) && Math.abs(a - b) <= TOLERANCE * Math.max(Math.abs(a), Math.abs(b)));
    }

    /** At least so many significant digits, all whole digits, commas between thousands and no trailing zeros. */
    public static String format(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "no number";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        double size = Math.abs(value);
        if (size != 0 && (size < 1e-7 || size >= 1e18)) {
            return exact.round(new MathContext(digits))
                    .stripTrailingZeros()
                    .toString()
                    .replace("E+", "e")
                    .replace('E', 'e');
        }
        int decimals = Math.max(0, digits - (exact.precision() - exact.scale()));
        StringBuilder text = new StringBuilder(exact.setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString());
        int point = text.indexOf(".");
        int first = text.charAt(0) == '-' ? 1 : 0;
        for (int at = (point < 0 ? text.length() : point) - 3; at > first; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** Without the noise of a conversion: 7 × 0.01 is 0.07. */
    public static double tidy(double value) {
        return value == Math.rint(value) || !Double.isFinite(value)
                ? value
                : new BigDecimal(value, new MathContext(15)).doubleValue();
    }

    /** The digits that it takes to print two values so that they differ where they do. */
    public static int digitsToTellApart(double a, double b) {
        int digits = DIGITS;
        while (digits < 17 && !same(a, b) && format(a, digits).equals(format(b, digits))) {
            digits++;
        }
        return digits;
    }

    /** The fewest digits, from four, that print a value as it was written. */
    public static int digitsOf(double value) {
        if (!Double.isFinite(value)) {
            return DIGITS;
        }
        return Math.max(
                DIGITS,
                new BigDecimal(value, new MathContext(13)).stripTrailingZeros().precision());
    }
}
