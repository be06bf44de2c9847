package org.lcoe.dsl.check;

import java.util.List;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.Trace;
import org.lcoe.dsl.names.ComputedNames;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;

/** A forecast has its keys, and its years are in order. */
final class ForecastCheck implements ModelCheck {
    private static final List<Key> DATES = List.of(Key.INSTALLED, Key.FIRST_YEAR, Key.LAST_YEAR, Key.GROWTH);

    @Override
    public void check(LoweredPlan plan) {
        if (!plan.isModel() || !plan.has(Section.FORECAST)) {
            return;
        }
        for (Key key : List.of(Key.COST, Key.CAPACITY, Key.LEARNING_RATE)) {
            KeyFindings.require(plan, key, "");
        }
        Symbol installed = plan.find(Key.INSTALLED);
        if (installed != null && ComputedNames.installedTable(plan.declarations()) != null) {
            // A scenario that brings in a table cannot take the base's growth out.
            if (installed.formula() != null) {
                KeyFindings.withoutEffect(
                        plan, Key.GROWTH, Severity.ERROR, "beside a table for installed", "remove it");
            }
            years(plan);
            plan.traces(Trace.PathYears.class).forEach(path -> yearsOf(path, plan));
        } else if (DATES.stream().anyMatch(plan::has)) {
            DATES.forEach(key -> KeyFindings.require(plan, key, ": the four keys for dates go together"));
            years(plan);
        }
    }

    private static void yearsOf(Trace.PathYears path, LoweredPlan plan) {
        for (Key key : List.of(Key.FIRST_YEAR, Key.LAST_YEAR)) {
            warnOutside(path, plan.node(key), plan.locationOf(key), plan);
        }
        for (Trace.ForecastYear asked : plan.traces(Trace.ForecastYear.class)) {
            warnOutside(path, asked.year(), asked.location(), plan);
        }
    }

    private static void warnOutside(Trace.PathYears path, int node, Location location, LoweredPlan plan) {
        plan.rule(
                node,
                year -> year >= path.first() && year <= path.last(),
                year -> Diagnostic.warning(
                        Code.TABLE_COVERAGE,
                        location,
                        "this year is outside the table for installed, whose growth at that end is taken to go on",
                        "write a year from " + (long) path.first() + " to " + (long) path.last()
                                + ", or add this one to the table"));
    }

    private static void years(LoweredPlan plan) {
        int first = plan.node(Key.FIRST_YEAR);
        int last = plan.node(Key.LAST_YEAR);
        Location location = plan.locationOf(Key.LAST_YEAR);
        plan.rule(values -> values[last] < values[first] || values[last] > values[first] + 200
                ? Diagnostic.error(
                        values[last] < values[first] ? Code.OUT_OF_RANGE : Code.LIMIT,
                        location,
                        "last_year must be from first_year to 200 years after it",
                        "write two calendar years, the earlier as first_year")
                : null);
        for (Trace.ForecastYear asked : plan.traces(Trace.ForecastYear.class)) {
            plan.rule(values -> values[asked.year()] < values[first]
                    ? Diagnostic.warning(
                            Code.OUT_OF_RANGE,
                            asked.location(),
                            "this is before the forecast's first_year",
                            "write a calendar year, such as " + (long) values[last])
                    : null);
        }
    }
}
