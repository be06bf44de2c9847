package org.lcoe.engine.result;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.table.Grid;

/**
 * What a series holds.
 *
 * @param columns the headings that its values were read from
 * @param period the kind of period that the file names, such as {@code Tp}; empty if it names none
 * @param scatter shares of the time, with the periods after their ratio
 * @param energy one for each power table and cut-out that the base pairs it with; none in an instant evaluation
 */
public record NamedSeries(
        String name,
        String label,
        boolean current,
        List<String> columns,
        String period,
        double periodRatio,
        Counts counts,
        Span span,
        Values values,
        Grid scatter,
        List<Energy> energy) {
    /** The records used, and those left out for lack of a value or because another has their time. */
    public record Counts(int used, int lacking, int repeated) {
        public int all() {
            return used + lacking + repeated;
        }
    }

    /** The hours are the sum of the records' weights. */
    public record Span(Instant first, Instant last, double stepHours, double hours) {}

    /** Of the height in m or the speed in m/s, and of the period in s. */
    public record Values(
            double mean, double highest, @Nullable Double meanPeriod) {}

    /** What one device gives, before availability and losses. */
    public record Energy(String power, Measure measure, List<Part> months, List<Part> years) {}

    /**
     * A calendar month from 1, over all years, or a year.
     *
     * @param hours those that the records cover
     * @param meanPower in MW
     * @param energy in MWh, at that power through the whole month or year; null for a year that lacks a month
     */
    public record Part(
            int number,
            double hours,
            double meanPower,
            @Nullable Double energy) {}

    public NamedSeries with(List<Energy> yields) {
        return new NamedSeries(
                name, label, current, columns, period, periodRatio, counts, span, values, scatter, yields);
    }
}
