package org.lcoe.engine.plan;

import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;

/** How to read a node's value: its standard unit and the one that people are shown, both sized in node values. */
public record Scale(Unit standard, Unit display) {
    public Measure measure() {
        return new Measure(standard.symbol(), new Unit(display.symbol(), display.size() / standard.size()));
    }

    /** In the standard unit; null for what is not finite. */
    public @Nullable Double figure(double value) {
        double figure = convert(value);
        return Double.isFinite(figure) ? figure : null;
    }

    /** Adding 0 turns -0 into 0. */
    public double convert(double value) {
        return (standard.size() == 1 ? value : Numbers.tidy(standard.express(value))) + 0.0;
    }
}
