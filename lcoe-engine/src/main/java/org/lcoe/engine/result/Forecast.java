package org.lcoe.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Relation;

/** The forecast cost against cumulative capacity and, where the file gives dates, against year. */
public record Forecast(Measure measure, List<Point> byCapacity, List<Point> byYear, List<Chance> chances) {
    /** The capacity is in MW; the year is null in {@code byCapacity}. */
    public record Point(
            @Nullable Integer year,
            double capacity,
            double value,
            @Nullable Sampled sampled,
            @Nullable Band band) {}

    /** The 2.5th and 97.5th percentiles, between which 95% of the samples lie. */
    public record Band(double low, double high) {}

    /** The probability that the cost meets a target's limit, one for each point of {@code byYear}. */
    public record Chance(String target, Relation relation, double limit, List<Double> byYear) {}
}
