package org.lcoe.engine.yearly;

import java.util.function.DoubleUnaryOperator;

/** The search for one root by secants. It is told each value, so that many searches can share a run of a tape. */
final class Secant {
    private static final int MOST_STEPS = 60;
    private static final double CLOSE = 1e-11;

    private final boolean isRate;
    private final double size;
    private double x;
    private double earlier;
    private double atEarlier;
    private int steps;
    private boolean wasPositive;
    private boolean done;

    private Secant(boolean isRate, double start, double size) {
        this.isRate = isRate;
        this.size = size;
        x = start;
        done = !Double.isFinite(start);
    }

    /** For a rate at which a worth turns negative. It gives minus infinity where the worth peaks below 0. */
    static Secant forRate(double start) {
        return new Secant(true, Double.isFinite(start) ? Math.log1p(start) : start, 1);
    }

    /** For a function that rises. */
    static Secant forRising(double start) {
        return new Secant(false, start, start == 0 ? 1 : Math.abs(start));
    }

    boolean done() {
        return done;
    }

    /** Where the next value is wanted; when done, the root, or NaN. */
    double point() {
        return isRate && Double.isFinite(x) ? Math.expm1(x) : x;
    }

    double solve(DoubleUnaryOperator function) {
        while (!done) {
            tell(function.applyAsDouble(point()));
        }
        return point();
    }

    void tell(double value) {
        double slope = (value - atEarlier) / (x - earlier);
        double step = steps == 0 ? 1e-4 * size : -value / slope;
        wasPositive |= value > 0;
        earlier = x;
        atEarlier = value;
        if (!Double.isFinite(value + step) || steps == MOST_STEPS) {
            stop(Double.NaN);
        } else if (steps > 0 && isRate == (slope > 0)) {
            stop(isRate && !wasPositive ? Double.NEGATIVE_INFINITY : Double.NaN);
        } else if (Math.abs(step) <= CLOSE * Math.max(size, Math.abs(x))) {
            stop(isRate && !InternalRate.isInRange(x) ? Double.NEGATIVE_INFINITY : x + step);
        } else {
            double reach = isRate ? 0.1 + 0.3 * Math.abs(x) : Double.POSITIVE_INFINITY;
            x += Math.max(-reach, Math.min(reach, step));
            steps++;
        }
    }

    private void stop(double result) {
        x = result;
        done = true;
    }
}
