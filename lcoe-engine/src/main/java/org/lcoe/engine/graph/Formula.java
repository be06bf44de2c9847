package org.lcoe.engine.graph;

/** A pure function that is one node of the graph. Several threads may call it at once. */
public interface Formula {
    double apply(double[] arguments);

    /** A central difference, or a one-sided one at the edge of where the function exists. */
    default double slope(double[] arguments, int index) {
        double[] moved = arguments.clone();
        double step = 1e-6 * Math.max(1e-2, Math.abs(arguments[index]));
        moved[index] = arguments[index] + step;
        double above = apply(moved);
        moved[index] = arguments[index] - step;
        double below = apply(moved);
        if (Double.isFinite(above - below)) {
            return (above - below) / (2 * step);
        }
        return Double.isFinite(above) ? (above - apply(arguments)) / step : (apply(arguments) - below) / step;
    }
}
