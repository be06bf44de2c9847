package org.lcoe.dsl.check;

import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.Trace;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;

/** An estimate lies within its own caps. */
final class CapCheck implements ModelCheck {
    @Override
    public void check(LoweredPlan plan) {
        for (Trace.Cap cap : plan.traces(Trace.Cap.class)) {
            plan.rule(values -> test(cap, values[cap.estimate()], values[cap.limit()]));
        }
    }

    private static @Nullable Diagnostic test(Trace.Cap cap, double estimate, double limit) {
        if (!Double.isFinite(estimate + limit) || cap.relation().holds(estimate, limit)) {
            return null;
        }
        return Diagnostic.error(
                Code.OUT_OF_RANGE,
                cap.location(),
                "the estimate of " + cap.path() + ", " + cap.unit().format(estimate) + ", is itself not "
                        + cap.location().excerpt(),
                "a cap holds the bounds, the mature value and the samples: to hold the estimate too, write "
                        + (cap.relation().wantsLess() ? "min" : "max") + "(formula, limit)");
    }
}
