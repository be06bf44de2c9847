package org.lcoe.engine.steps;

import org.lcoe.engine.graph.Arithmetic;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.plan.Subject;

/** An 80% interval. */
public record Bounds(double lower, double upper) {
    /** value × centre × exp(±z·δ/|value|), or value ± zδ. */
    static Bounds around(double value, double delta, double centre, boolean additive) {
        if (additive || value == 0) {
            return new Bounds(value - Distribution.Z90 * delta, value + Distribution.Z90 * delta);
        }
        double width = Math.exp(Distribution.Z90 * delta / Math.abs(value));
        double a = value * centre / width;
        double b = value * centre * width;
        return Double.isFinite(b) ? new Bounds(Math.min(a, b), Math.max(a, b)) : new Bounds(Double.NaN, Double.NaN);
    }

    /** Within the subject's caps, as some values have them. */
    public Bounds capped(Subject subject, double[] values) {
        double floor = subject.floor() < 0 ? Double.NEGATIVE_INFINITY : values[subject.floor()];
        double ceiling = subject.ceiling() < 0 ? Double.POSITIVE_INFINITY : values[subject.ceiling()];
        return within(floor, ceiling);
    }

    Bounds within(double floor, double ceiling) {
        return new Bounds(Arithmetic.cap(lower, floor, ceiling), Arithmetic.cap(upper, floor, ceiling));
    }
}
