package org.lcoe.dsl.check;

import java.util.List;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;

/** Learning has a capacity to grow over, and a deployment has something that learns. */
final class DeploymentCheck implements ModelCheck {
    @Override
    public void check(LoweredPlan plan) {
        if (plan.isModel() && plan.learns()) {
            grows(plan);
        } else if (plan.isModel() && !plan.declarations().isDoubtful("learning")) {
            for (Key key : plan.has(Section.FORECAST) ? List.of(Key.FINAL) : List.of(Key.FINAL, Key.INITIAL)) {
                KeyFindings.withoutEffect(
                        plan,
                        key,
                        Severity.WARNING,
                        "as nothing in the model has learning",
                        "give items a rate, as in learning 8%, or remove it");
            }
        }
    }

    private static void grows(LoweredPlan plan) {
        if (plan.writes(Key.AEP) || !plan.hasBreakdown()) {
            KeyFindings.require(plan, Key.INITIAL, ": learning starts from that capacity");
        }
        int initial = plan.node(Key.INITIAL);
        int last = plan.node(Key.FINAL);
        Location location = plan.locationOf(
                plan.writes(Key.FINAL) ? Key.FINAL : plan.writes(Key.INITIAL) ? Key.INITIAL : Key.RATED_POWER);
        Unit unit = plan.standardUnit(Dimension.POWER);
        plan.rule(values -> values[last] > 0 && Relation.AT_MOST.holds(values[last], values[initial])
                ? Diagnostic.error(
                        Code.OUT_OF_RANGE,
                        location,
                        "learning needs the capacity to grow, but it goes from " + unit.format(values[initial]) + " to "
                                + unit.format(values[last]),
                        "write deployment { final = ... } above the initial capacity")
                : null);
    }
}
