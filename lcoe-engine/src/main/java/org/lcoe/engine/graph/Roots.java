package org.lcoe.engine.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Finds where a function is 0. */
public final class Roots {
    private static final BrentSolver SOLVER = new BrentSolver(1e-15, 1e-18, 0);
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    private Roots() {}

    /**
     * The intervals, each as {low, high}, over which a function changes its sign, in the order of a sorted grid.
     * Where it only comes nearer to 0 between two points, that place is searched for a close pair of roots.
     */
    public static List<double[]> brackets(DoubleUnaryOperator function, double[] grid) {
        double[] f = Arrays.stream(grid).map(function).toArray();
        List<double[]> found = new ArrayList<>();
        for (int i = 1; i < grid.length; i++) {
            if (!Double.isFinite(f[i - 1]) || !Double.isFinite(f[i])) {
                continue;
            }
            if ((f[i - 1] > 0) != (f[i] > 0)) {
                found.add(interval(grid[i - 1], grid[i]));
            } else if (i + 1 < grid.length
                    && (f[i + 1] > 0) == (f[i] > 0)
                    && Math.abs(f[i]) < 0.999 * Math.max(Math.abs(f[i - 1]), Math.abs(f[i + 1]))
                    && Math.abs(f[i]) < Math.abs(f[i - 1])
                    && Math.abs(f[i]) <= Math.abs(f[i + 1])) {
                double across = dip(function, grid[i - 1], grid[i], grid[i + 1], f[i]);
                if (!Double.isNaN(across)) {
                    found.add(interval(grid[i - 1], across));
                    found.add(interval(across, grid[i + 1]));
                }
            }
        }
        return found;
    }

    private static double[] interval(double a, double b) {
        return new double[] {Math.min(a, b), Math.max(a, b)};
    }

    /** A golden-section search for a point of the other sign; NaN when there is none. */
    private static double dip(DoubleUnaryOperator function, double one, double middle, double other, double atMiddle) {
        double low = Math.min(one, other);
        double high = Math.max(one, other);
        double best = middle;
        double atBest = atMiddle;
        for (int i = 0; i < 20; i++) {
            double probe = best + GOLDEN * (high - best > best - low ? high - best : low - best);
            double atProbe = function.applyAsDouble(probe);
            if (Double.isFinite(atProbe) && (atProbe > 0) != (atMiddle > 0)) {
                return probe;
            }
            boolean better = Math.abs(atProbe) < Math.abs(atBest);
            double edge = better ? best : probe;
            if ((probe > best) == better) {
                low = edge;
            } else {
                high = edge;
            }
            best = better ? probe : best;
            atBest = better ? atProbe : atBest;
        }
        return Double.NaN;
    }

    /** The root in an interval over which the sign changes; NaN where the function has a gap there. */
    public static double between(DoubleUnaryOperator function, double low, double high) {
        try {
            return SOLVER.findRoot(
                    x -> {
                        double value = function.applyAsDouble(x);
                        if (!Double.isFinite(value)) {
                            throw new IllegalArgumentException("no value at " + x);
                        }
                        return value;
                    },
                    low,
                    low + (high - low) / 2,
                    high);
        } catch (IllegalArgumentException gap) {
            return Double.NaN;
        }
    }
}
