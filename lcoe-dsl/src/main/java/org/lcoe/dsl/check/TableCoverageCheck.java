package org.lcoe.dsl.check;

import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.Trace;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.table.PowerYield;
import org.lcoe.engine.unit.Unit;

/** A power table covers the sea states that it is used with. */
final class TableCoverageCheck implements ModelCheck {
    /** Years of records always have a freak or two that no power table has a bin for. */
    private static final double MOST_OUTSIDE_OF_SERIES = 0.005;

    private static final double MOST_EXTENDED = 0.01;

    @Override
    public void check(LoweredPlan plan) {
        for (Trace.PowerLookup lookup : plan.traces(Trace.PowerLookup.class)) {
            PowerYield output = lookup.output();
            String power = lookup.pairing().power().name();
            double factor = lookup.pairing().factor();
            plan.rule(
                    lookup.pairing().cutOut(),
                    limit -> output.shareOutside(limit * factor) <= (lookup.ofSeries() ? MOST_OUTSIDE_OF_SERIES : 0),
                    limit -> Diagnostic.warning(
                            Code.TABLE_COVERAGE,
                            lookup.location(),
                            "for " + Unit.PERCENT.format(output.shareOutside(limit * factor)) + " of the time "
                                    + lookup.sea() + " lies outside the bins of " + power
                                    + ", where the power counts as 0",
                            "extend the power table, with zeros where the device is idle"));
            plan.rule(
                    lookup.pairing().cutOut(),
                    limit -> !(output.shareExtended(limit * factor) > MOST_EXTENDED),
                    limit -> Diagnostic.warning(
                            Code.TABLE_COVERAGE,
                            lookup.location(),
                            Unit.PERCENT.format(output.shareExtended(limit * factor))
                                    + " of the energy comes from beyond" + " the outer points of " + power
                                    + ", where their power is taken to hold",
                            "add points on both sides of the power table, with 0 where the device is idle, as just"
                                    + " below its cut-in"));
        }
    }
}
