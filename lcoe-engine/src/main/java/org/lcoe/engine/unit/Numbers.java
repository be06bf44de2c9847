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
        double size = Math.abs(value);
        if (size != 0 && (size < 1e-7 || size >= 1e18)) {
            return BigDecimal.valueOf(value)
                    .round(new MathContext(digits))
                    .stripTrailingZeros()
                    .toString()
                    .replace("E+", "e")
                    .replace('E', 'e');
        }
        StringBuilder text =
                new StringBuilder(rounded(value, digits).stripTrailingZeros().toPlainString());
        int point = text.indexOf(".");
        int first = text.charAt(0) == '-' ? 1 : 0;
        for (int at = (point < 0 ? text.length() : point) - 3; at > first; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** Finding a double's decimal digits is slow, so that is left to the values whose rounding depends on them. */
    private static BigDecimal rounded(double value, int digits) {
        double size = Math.abs(value);
        if (size >= 1e-4 && size < 1e11 && digits >= 1 && digits <= 8) {
            // Beside a power of ten this may be one off, but the value rounds to that power either way.
            int decimals = Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size)));
            double scaled = value * Math.pow(10, decimals);
            if (Math.abs(scaled - Math.rint(scaled)) < 0.499) {
                return BigDecimal.valueOf(Math.round(scaled), decimals);
            }
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        return exact.setScale(Math.max(0, digits - (exact.precision() - exact.scale())), RoundingMode.HALF_UP);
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
