package org.lcoe.dsl.check;

import java.util.List;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.Trace;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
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
        if (DATES.stream().anyMatch(plan::has)) {
            DATES.forEach(key -> KeyFindings.require(plan, key, ": the four keys for dates go together"));
            years(plan);
        }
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
