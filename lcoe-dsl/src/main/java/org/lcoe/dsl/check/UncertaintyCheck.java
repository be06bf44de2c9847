package org.lcoe.dsl.check;

import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.Trace;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.vocabulary.BuiltInFunction;

/** An uncertainty's range has its ends in order, on both sides of the estimate. */
final class UncertaintyCheck implements ModelCheck {
    @Override
    public void check(LoweredPlan plan) {
        for (Trace.RangeEnds ends : plan.traces(Trace.RangeEnds.class)) {
            plan.rule(values -> test(values[ends.low()], values[ends.high()], ends.location()));
        }
        for (Trace.PlusMinusAmount amount : plan.traces(Trace.PlusMinusAmount.class)) {
            plan.rule(
                    amount.node(),
                    value -> value >= 0 && value < 1,
                    value -> Diagnostic.error(
                            Code.OUT_OF_RANGE,
                            amount.location(),
                            "± takes a percentage from 0% to below 100%: its factor is never 0",
                            "write a smaller one, or a range that reaches further up than down: range(-50%, +100%)"));
        }
    }

    private static @Nullable Diagnostic test(double low, double high, Location location) {
        if (low <= -1 || low > high) {
            return Diagnostic.error(
                    Code.OUT_OF_RANGE,
                    location,
                    low > high
                            ? "the low end of this range is above its high end"
                            : "a range cannot reach down to -100%: its factor is never 0",
                    "write the low end first, and above -100%: " + BuiltInFunction.RANGE.signature());
        }
        return low > 0 || high < 0
                ? Diagnostic.warning(
                        Code.OUT_OF_RANGE,
                        location,
                        "this range does not hold the estimate itself",
                        "write the low end with its minus sign: " + BuiltInFunction.RANGE.signature())
                : null;
    }
}
