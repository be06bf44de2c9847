package org.lcoe.engine.sampling;

import org.lcoe.engine.graph.Arithmetic;

/** Arithmetic on columns of samples, in loops plain enough for the JIT to vectorise. */
final class ColumnArithmetic {
    private ColumnArithmetic() {}

    static void add(double[] x, double[] y, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = finite(x[i] + y[i]);
        }
    }

    /** Computes x + weight·y. */
    static void addWeighted(double[] x, double weight, double[] y, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = finite(x[i] + weight * y[i]);
        }
    }

    static void multiply(double[] x, double[] y, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = finite(x[i] * y[i]);
        }
    }

    static void divide(double[] x, double[] y, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = finite(x[i] / y[i]);
        }
    }

    static void linear(double[] x, double slope, double offset, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = finite(x[i] * slope + offset);
        }
    }

    static void cap(double[] x, double floor, double ceiling, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Arithmetic.cap(x[i], floor, ceiling);
        }
    }

    static void positive(double[] x, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = x[i] > 0 ? x[i] : Double.NaN;
        }
    }

    static void either(double[] condition, double[] then, double[] otherwise, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = condition[i] == 0 ? otherwise[i] : Double.isNaN(condition[i]) ? Double.NaN : then[i];
        }
    }

    /** A line through {@code middle} with one slope below 0 and another above. */
    static void bent(double[] x, double middle, double below, double above, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = finite(middle + (Math.min(x[i], 0) * below + Math.max(x[i], 0) * above));
        }
    }

    /** Takes each sample from the part that its score, the last column, chooses by the rising thresholds. */
    static void choose(double[][] x, double[] thresholds, double[] out, int count) {
        double[] scores = x[x.length - 1];
        for (int i = 0; i < count; i++) {
            int part = thresholds.length;
            for (double threshold : thresholds) {
                part -= SignCounting.negative(scores[i] - threshold);
            }
            out[i] = finite(x[part][i]);
        }
    }

    /** Turns an infinity into NaN and leaves all else as it is, with no branch. */
    @SuppressWarnings("IdentityBinaryExpression")
    private static double finite(double x) {
        return x - (x - x);
    }
}
