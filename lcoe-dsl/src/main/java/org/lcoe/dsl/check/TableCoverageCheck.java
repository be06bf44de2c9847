package org.lcoe.dsl.check;

import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.Trace;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.unit.Unit;

/** A power table covers the sea states that it is used with. */
final class TableCoverageCheck implements ModelCheck {
    @Override
    public void check(LoweredPlan plan) {
        for (Trace.PowerLookup lookup : plan.traces(Trace.PowerLookup.class)) {
            plan.rule(
                    lookup.cutOut(),
                    limit -> lookup.uncovered().applyAsDouble(limit) == 0,
                    limit -> Diagnostic.warning(
                            Code.TABLE_COVERAGE,
                            lookup.location(),
                            "for " + Unit.PERCENT.format(lookup.uncovered().applyAsDouble(limit)) + " of the time "
                                    + lookup.sea() + " lies outside the bins of " + lookup.power()
                                    + ", where the power counts as 0",
                            "extend the power table, with zeros where the device is idle"));
        }
    }
}
