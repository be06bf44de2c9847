package org.lcoe.dsl.lower;

import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.evaluation.SeriesPlan;
import org.lcoe.engine.table.PowerYield;
import org.lcoe.engine.table.Records;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.ValidRange;
import org.lcoe.model.Expression;

/** What lowering leaves for the checks: the nodes of a construct that have no name of their own. */
public interface Trace {
    /**
     * A value that has a range.
     *
     * @param name what a message calls it
     * @param formula null for a group or a default
     */
    record Ranged(
            int node,
            ValidRange range,
            Unit unit,
            String name,
            Location location,
            @Nullable Clause<Expression> formula) implements Trace {}

    /** An {@code at most} or {@code at least}, and the estimate of its item before the cap. */
    record Cap(String path, int estimate, Relation relation, int limit, Unit unit, Location location)
            implements Trace {}

    /** The ends of an uncertainty's {@code range}. */
    record RangeEnds(int low, int high, Location location) implements Trace {}

    /** The figure behind an uncertainty's ±. */
    record PlusMinusAmount(int node, Location location) implements Trace {}

    /** How often a cost with {@code every} or {@code after} is paid. */
    record Payments(String path, int count, Location location) implements Trace {}

    /** A product that is a power, with those of its parts that are bare numbers. */
    record PowerProduct(int[] factors, int[] divisors, Location location) implements Trace {}

    /** A target: the figure that it tests, and its limit with the text of that. */
    record Limit(
            int actual,
            Relation relation,
            int limit,
            @Nullable Dimension dimension,
            Clause<Expression> written,
            Location location)
            implements Trace {}

    /** An item that a sweep varies. */
    record Swept(Symbol item, Location location) implements Trace {}

    /** The first and the last year of the table that a forecast's capacity follows. */
    record PathYears(double first, double last) implements Trace {}

    /** The share of the investment that the depreciation writes off in all. */
    record WrittenOff(int share, Location location) implements Trace {}

    /** The part of a loan that its own fee and reserve leave. */
    record LoanRoom(int node) implements Trace {}

    /** The argument of a {@code forecast_in}. */
    record ForecastYear(int year, Location location) implements Trace {}

    /** A {@code mean_power}, with what its power table gives at the site. */
    record PowerLookup(SeriesPlan.Pairing pairing, String sea, boolean ofSeries, PowerYield output, Location location)
            implements Trace {}

    /** A {@code waiting_time} or an {@code access}. The limit's value times the factor is in m or m/s. */
    record Window(String sea, Records records, int limit, double factor, int length, boolean waits, Location location)
            implements Trace {}

    /** The coefficient of a {@code correlate} line. */
    record Coefficient(int node, Location location) implements Trace {}
}
