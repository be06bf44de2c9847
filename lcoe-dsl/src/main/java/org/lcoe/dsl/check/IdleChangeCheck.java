package org.lcoe.dsl.check;

import static java.util.Objects.requireNonNull;

import org.eclipse.emf.ecore.EObject;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.Trace;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.model.Expression;
import org.lcoe.model.Scenario;

/** A scenario or a sweep that varies a param which no formula reads shows the base's figures under another name. */
final class IdleChangeCheck implements ModelCheck {
    @Override
    public void check(LoweredPlan plan) {
        if (plan.hasErrors()) {
            return;
        }
        for (Symbol item : plan.items()) {
            Clause<Expression> formula = item.currentFormula();
            if (formula != null && isIdle(plan, item) && isInScenario(formula.element())) {
                plan.report(idle(item, item.replacement() == null ? item.location() : formula.location()));
            }
        }
        for (Trace.Swept axis : plan.traces(Trace.Swept.class)) {
            if (isIdle(plan, axis.item())) {
                plan.report(idle(axis.item(), axis.location()));
            }
        }
    }

    private static boolean isInScenario(EObject part) {
        return part instanceof Scenario || (part.eContainer() != null && isInScenario(part.eContainer()));
    }

    private static boolean isIdle(LoweredPlan plan, Symbol item) {
        return !plan.isNamed(item) && (item.isSummed() ? isIdle(plan, requireNonNull(item.parent())) : item.isParam());
    }

    private static Diagnostic idle(Symbol param, Location location) {
        Key key = Key.named(param.name());
        return Diagnostic.warning(
                Code.NO_EFFECT,
                location,
                "no formula uses " + param.name() + ", so this changes no figure",
                key == null
                        ? "use it in a formula, or name the item that is to change"
                        : "to change the key, write " + key.path() + " without the word param");
    }
}
