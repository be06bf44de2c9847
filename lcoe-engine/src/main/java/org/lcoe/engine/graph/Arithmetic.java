package org.lcoe.engine.graph;

import org.lcoe.engine.unit.Numbers;

/** The value of each operation that is the same in every step. */
public final class Arithmetic {
    private static final double LN2 = Math.log(2);

    private Arithmetic() {}

    /** Overflow and division by zero give NaN, so that no later step can turn them into a number. */
    public static double apply(Node node, double[] x) {
        if (node.op() == Op.IF) {
            return Double.isNaN(x[0]) ? Double.NaN : x[0] != 0 ? x[1] : x[2];
        }
        if (node.op() == Op.APPLY && node.formula().weighsFaults()) {
            return node.formula().apply(x);
        }
        boolean absent = false;
        for (double argument : x) {
            if (Double.isNaN(argument)) {
                return Double.NaN;
            }
            absent |= Double.isInfinite(argument);
        }
        double value = compute(node, x);
        if (absent) {
            return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
        }
        return Double.isFinite(value) || node.op() == Op.APPLY || node.op() == Op.CONSTANT ? value : Double.NaN;
    }

    private static double compute(Node node, double[] x) {
        return switch (node.op()) {
            case CONSTANT -> node.constant();
            case COMPARE -> node.relation().holds(x[0], x[1]) ? 1 : 0;
            case APPLY -> node.formula().apply(x);
            default -> plain(node.op(), x);
        };
    }

    /** An operation that needs nothing but its arguments. Its value may be infinite. */
    public static double plain(Op op, double[] x) {
        return switch (op) {
            case SUM -> sum(x);
            case SUBTRACT -> x[0] - x[1];
            case MULTIPLY -> x[0] * x[1];
            case DIVIDE -> x[0] / x[1];
            case NEGATE -> -x[0];
            case POWER -> Math.pow(x[0], x[1]);
            case MIN -> x[extreme(x, -1)];
            case MAX -> x[extreme(x, 1)];
            case ABS -> Math.abs(x[0]);
            case SQRT -> Math.sqrt(x[0]);
            case LN -> Math.log(x[0]);
            case LOG2 -> Math.log(x[0]) / LN2;
            case LOG1P -> Math.log1p(x[0]);
            case EXP -> Math.exp(x[0]);
            case CEIL -> Math.ceil(snap(x[0]));
            case FLOOR -> Math.floor(snap(x[0]));
            case ROUND -> Math.signum(x[0]) * Math.floor(snap(Math.abs(x[0]) + 0.5));
            case POSITIVE -> x[0] > 0 ? x[0] : Double.NaN;
            case SETTLED -> Math.abs(x[0] - x[1]) <= 1e-8 * Math.max(1e-6, Math.abs(x[0])) ? x[0] : Double.NaN;
            case SERIES -> series(x[0], x[1]);
            default -> throw new IllegalArgumentException(op + " depends on the step");
        };
    }

    /** The sum of exp(x·j) for j = 1…n, exact at and near x = 0. */
    public static double series(double x, double n) {
        return x == 0 ? n : -Math.expm1(n * x) / Math.expm1(-x);
    }

    /** Holds a value between a floor and a ceiling, either of which may be infinite. */
    public static double cap(double value, double floor, double ceiling) {
        return Math.min(Math.max(value, floor), ceiling);
    }

    /** The index of the least (-1) or greatest (1) value. */
    static int extreme(double[] x, int sign) {
        int best = 0;
        for (int i = 1; i < x.length; i++) {
            if (sign * x[i] > sign * x[best]) {
                best = i;
            }
        }
        return best;
    }

    private static double sum(double[] x) {
        double sum = 0;
        for (double term : x) {
            sum += term;
        }
        return sum;
    }

    /** Rounding must not make ceil(410 t / 10 t) 42. */
    private static double snap(double x) {
        double whole = Math.rint(x);
        return Numbers.same(x, whole) ? whole : x;
    }
}
