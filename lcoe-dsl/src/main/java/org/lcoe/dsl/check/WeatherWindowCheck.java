package org.lcoe.dsl.check;

import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.Trace;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.table.Records;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Relation;

/** A weather window is one that the series can show. */
final class WeatherWindowCheck implements ModelCheck {
    @Override
    public void check(LoweredPlan plan) {
        for (Trace.Window window : plan.traces(Trace.Window.class)) {
            plan.rule(values -> problem(window, values[window.limit()] * window.factor(), values[window.length()]));
        }
    }

    private static @Nullable Diagnostic problem(Trace.Window window, double limit, double hours) {
        Records records = window.records();
        double whole = records.size() * records.stepHours();
        String unit = records.isCurrent() ? " m/s" : " m";
        if (Double.isNaN(limit + hours)) {
            return null;
        }
        if (hours <= 0 || Relation.GREATER.holds(hours, whole) || limit < 0) {
            return Diagnostic.error(
                    Code.OUT_OF_RANGE,
                    window.location(),
                    window.sea() + " cannot show a window of " + number(hours) + " h below " + number(limit) + unit,
                    "write a limit of 0 or more, and a length above 0 and within its " + number(whole)
                            + " h of records");
        }
        if (window.waits() && records.windows().access(limit, hours) == 0) {
            return Diagnostic.error(
                    Code.OUT_OF_RANGE,
                    window.location(),
                    window.sea() + " never stays at or below " + number(limit) + unit + " for " + number(hours)
                            + " h, so the wait has no end",
                    "shorten the window, or raise the limit: the calmest one reaches "
                            + number(records.windows().calmest(hours)) + unit);
        }
        if (limit > (records.isCurrent() ? 9 : 25)) {
            return Diagnostic.warning(
                    Code.OUT_OF_RANGE,
                    window.location(),
                    "no sea reaches " + number(limit) + unit + ", so the window is always open",
                    "check the limit's unit");
        }
        return null;
    }

    private static String number(double value) {
        return Numbers.format(value, Numbers.DIGITS);
    }
}
