package org.lcoe.engine.sampling;

import java.util.Arrays;

/**
 * The exponentials and logarithms that every model samples, as polynomials: the JIT vectorises those, and not the calls
 * to {@link Math}. Each agrees with Math to a relative 1e-13, or gives NaN outside its range.
 */
final class Exponentials {
    /** The greatest log-σ that {@link #lognormal} takes. */
    static final double MAX_SIGMA = 1;

    /** Arguments are halved seven times for the series, and the result is squared seven times. */
    private static final double SHRINK = 0x1p-7;

    private static final double MAX_EXPONENT = 8;
    private static final double MAX_RATIO = 0.2;

    private Exponentials() {}

    /** Computes median·exp(sigma·score). */
    static void lognormal(double[] scores, double median, double sigma, double[] out, int count) {
        shrunkExpm1(scores, sigma, out, count);
        for (int i = 0; i < count; i++) {
            double e = out[i] + 1;
            e *= e;
            e *= e;
            e *= e;
            e *= e;
            e *= e;
            e *= e;
            out[i] = e * e * median;
        }
    }

    /** Computes exp(x) - 1; {@code out} is not {@code x}. */
    static void expm1(double[] x, double[] out, int count) {
        shrunkExpm1(x, 1, out, count);
        for (int squaring = 0; squaring < 7; squaring++) {
            squareAboutOne(out, count);
        }
        markOutside(x, MAX_EXPONENT, out, count);
    }

    /** Computes ln(1 + x) as 2·atanh(x/(2 + x)). */
    static void log1p(double[] x, double[] ratio, double[] out, int count) {
        ColumnArithmetic.linear(x, 1, 2, ratio, count);
        ColumnArithmetic.divide(x, ratio, ratio, count);
        Arrays.fill(out, 0, count, 0);
        for (int power = 19; power > 0; power -= 2) {
            hornerInSquare(ratio, 2.0 / power, out, count);
        }
        ColumnArithmetic.multiply(out, ratio, out, count);
        markOutside(ratio, MAX_RATIO, out, count);
    }

    /** Computes exp(SHRINK·scale·x) - 1 to the eighth power of its series. */
    private static void shrunkExpm1(double[] x, double scale, double[] out, int count) {
        double shrink = scale * SHRINK;
        for (int i = 0; i < count; i++) {
            double r = x[i] * shrink;
            double high = ((r * (1.0 / 40_320) + 1.0 / 5040) * r + 1.0 / 720) * r + 1.0 / 120;
            out[i] = ((((high * r + 1.0 / 24) * r + 1.0 / 6) * r + 0.5) * r + 1) * r;
        }
    }

    private static void squareAboutOne(double[] e, int count) {
        for (int i = 0; i < count; i++) {
            e[i] *= e[i] + 2;
        }
    }

    private static void hornerInSquare(double[] x, double coefficient, double[] sum, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] = sum[i] * x[i] * x[i] + coefficient;
        }
    }

    private static void markOutside(double[] x, double limit, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            if (Math.abs(x[i]) > limit) {
                out[i] = Double.NaN;
            }
        }
    }
}
