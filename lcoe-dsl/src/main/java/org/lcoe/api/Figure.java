package org.lcoe.api;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.result.Sampled;

/** An item through all three steps, or a result, which has a value alone. What does not exist is empty. */
public final class Figure {
    private final String unit;
    private final @Nullable Double value;
    private final @Nullable ItemFigures item;

    Figure(ItemFigures item) {
        unit = item.measure().unit();
        value = item.value();
        this.item = item;
    }

    Figure(ResultFigure result) {
        unit = result.measure().unit();
        value = result.value();
        item = null;
    }

    /** {@return the unit, such as {@code EUR/MWh}; empty for a ratio or a count} */
    public String unit() {
        return unit;
    }

    /** {@return the estimate; empty for an IRR, a payback or a solution that does not exist} */
    public OptionalDouble value() {
        return optional(value);
    }

    /** {@return the first-order standard deviation, as a fraction of the value} */
    public OptionalDouble std() {
        return optional(item == null ? null : item.std());
    }

    /** {@return the lower end of the first-order 80% range} */
    public OptionalDouble lower() {
        return optional(item == null ? null : item.lower());
    }

    /** {@return the upper end of the first-order 80% range} */
    public OptionalDouble upper() {
        return optional(item == null ? null : item.upper());
    }

    /** {@return the value after learning; empty in a model where nothing learns} */
    public OptionalDouble mature() {
        ItemFigures.Mature mature = item == null ? null : item.mature();
        return optional(mature == null ? null : mature.value());
    }

    /** {@return the mean of the Monte Carlo samples} */
    public OptionalDouble mean() {
        return sampled(Sampled::mean);
    }

    /** {@return the 10th percentile of the samples} */
    public OptionalDouble p10() {
        return sampled(Sampled::p10);
    }

    /** {@return the median of the samples} */
    public OptionalDouble p50() {
        return sampled(Sampled::p50);
    }

    /** {@return the 90th percentile of the samples} */
    public OptionalDouble p90() {
        return sampled(Sampled::p90);
    }

    private OptionalDouble sampled(Function<Sampled, Sampled.@Nullable Statistic> choice) {
        Sampled sampled = item == null ? null : item.sampled();
        Sampled.Statistic statistic = sampled == null ? null : choice.apply(sampled);
        return optional(statistic == null ? null : statistic.value());
    }

    static OptionalDouble optional(@Nullable Double number) {
        return number == null ? OptionalDouble.empty() : OptionalDouble.of(number);
    }

    @Override
    public String toString() {
        return value == null ? "none" : (value + " " + unit).strip();
    }
}
