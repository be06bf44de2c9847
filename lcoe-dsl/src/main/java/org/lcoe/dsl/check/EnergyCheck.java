package org.lcoe.dsl.check;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.model.Expression;

/** The yield is given in one way, and is no more than the plant could give. */
final class EnergyCheck implements ModelCheck {
    /** What a given aep stands in for. */
    private static final List<Key> PARTS_OF_AEP = List.of(Key.CAPACITY_FACTOR, Key.AVAILABILITY, Key.LOSSES);

    @Override
    public void check(LoweredPlan plan) {
        if (plan.hasBreakdown() && plan.writes(Key.AEP)) {
            withAep(plan);
        } else if (plan.hasBreakdown() && !plan.isDoubtful(Key.AEP)) {
            KeyFindings.require(plan, Key.RATED_POWER, ", or give aep");
            KeyFindings.require(plan, Key.CAPACITY_FACTOR, ", or give aep");
        }
    }

    private static void withAep(LoweredPlan plan) {
        Set<Symbol> used = plan.behind(Key.AEP);
        for (Key key : PARTS_OF_AEP) {
            if (!used.contains(plan.find(key))) {
                KeyFindings.withoutEffect(
                        plan,
                        key,
                        Severity.ERROR,
                        "beside aep",
                        "remove one of the two, or multiply by " + (key == Key.LOSSES ? "(1 - losses)" : key.word())
                                + " in the formula of aep");
            }
        }
        int energy = plan.node(Key.AEP);
        int power = plan.node(Key.RATED_POWER);
        int hours = plan.node(ComputedFigure.HOURS_PER_YEAR);
        Clause<Expression> formula = requireNonNull(plan.find(Key.AEP)).currentFormula();
        Location location = formula == null ? plan.locationOf(Key.AEP) : formula.location();
        Unit unit = plan.standardUnit(Dimension.ENERGY_PER_YEAR);
        plan.rule(values -> values[power] > 0 && Relation.GREATER.holds(values[energy], values[power] * values[hours])
                ? Diagnostic.error(
                        Code.OUT_OF_RANGE,
                        location,
                        "aep is " + unit.format(values[energy]) + ", more than the "
                                + unit.format(values[power] * values[hours])
                                + " that rated_power gives in a whole year",
                        "check the units of both, that each percentage has its %, and that both are for the whole array")
                : null);
    }
}
