package org.lcoe.dsl.check;

import static java.util.Objects.requireNonNull;

import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.model.Attribute;
import org.lcoe.model.AttributeKind;

/** A baseline has learning to stop, and nothing learns twice. */
final class LearningCheck implements ModelCheck {
    @Override
    public void check(LoweredPlan plan) {
        boolean learns = plan.learns() || plan.declarations().isDoubtful("learning");
        for (Symbol item : plan.items()) {
            Clause<Attribute> baseline = item.attributes().get(AttributeKind.BASELINE);
            if (baseline != null && !learns) {
                plan.report(Diagnostic.warning(
                        Code.NO_EFFECT,
                        baseline.location(),
                        "this baseline has no effect, as nothing in the model has learning",
                        "give " + item.name() + " a rate, as in learning 8%, or remove the baseline"));
            }
            if (item.attributes().containsKey(AttributeKind.LEARNING)) {
                groupsOf(plan, item);
            }
        }
    }

    private static void groupsOf(LoweredPlan plan, Symbol item) {
        for (Symbol inner = item; inner.isSummed(); inner = requireNonNull(inner.parent())) {
            Symbol group = requireNonNull(inner.parent());
            Clause<Attribute> outer = group.attributes().get(AttributeKind.LEARNING);
            if (outer != null) {
                plan.report(Diagnostic.warning(
                        Code.DOUBLE_LEARNING,
                        outer.location(),
                        group.path() + " learns on top of the learning of its members, so that they learn twice",
                        "keep learning on the group or on its members"));
            }
        }
    }
}
