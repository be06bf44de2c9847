package org.lcoe.engine.graph;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A pure function that is one node of the graph. Several threads may call it at once. */
public interface Formula {
    double apply(double[] arguments);

    /** A central difference, or a one-sided one at the edge of where the function exists. */
    default double slope(double[] arguments, int index) {
        double[] moved = arguments.clone();
        double step = step(arguments[index]);
        moved[index] = arguments[index] + step;
        double above = apply(moved);
        moved[index] = arguments[index] - step;
        double below = apply(moved);
        if (Double.isFinite(above - below)) {
            return (above - below) / (2 * step);
        }
        return Double.isFinite(above) ? (above - apply(arguments)) / step : (apply(arguments) - below) / step;
    }

    /** By each argument, given by its place, that is wanted; 0 by the others. */
    default double[] slopes(double[] arguments, IntPredicate wanted) {
        double[] slopes = new double[arguments.length];
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = wanted.test(i) ? slope(arguments, i) : 0;
        }
        return slopes;
    }

    /** How far {@link #slope} moves an argument. */
    static double step(double argument) {
        return 1e-6 * Math.max(1e-2, Math.abs(argument));
    }

    /** Whether it is given arguments that are not finite, because it may not need them. */
    default boolean weighsFaults() {
        return false;
    }

    /** Whether its value may be infinite. */
    default boolean mayNotExist() {
        return true;
    }

    /** Whether it is linear in the arguments, given by their places, that vary. */
    default boolean isLinear(IntPredicate varies) {
        return false;
    }

    /** A formula on columns of samples. It gives the right value, or NaN to be asked for that sample alone. */
    interface Columns {
        void run(double[][] x, double[] out, int count);
    }

    /**
     * Null where it has no faster way than one sample at a time.
     *
     * @param columnOf each argument's place among the columns, or -1 where {@code constants} has its value
     */
    default @Nullable Columns columns(double[] constants, int[] columnOf) {
        return null;
    }
}
