package org.lcoe.dsl.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.model.Attribute;
import org.lcoe.model.AttributeKind;

/** An item that is a share of another takes on its growth and its learning, and so needs none of its own. */
final class CompoundingCheck implements ModelCheck {
    @Override
    public void check(LoweredPlan plan) {
        for (AttributeKind kind : List.of(AttributeKind.LEARNING, AttributeKind.ESCALATION)) {
            if (plan.items().stream().anyMatch(item -> item.attributes().containsKey(kind))) {
                check(plan, kind);
            }
        }
        plan.items().forEach(item -> inflationAsEscalation(plan, item));
    }

    private static void check(LoweredPlan plan, AttributeKind kind) {
        // For each item that the attribute moves, one that has it. An item comes after all that it needs.
        Map<Symbol, Symbol> movedBy = new HashMap<>();
        for (Symbol item : plan.items()) {
            Clause<Attribute> own = item.attributes().get(kind);
            Symbol whole = Operands.factors(plan, item).stream()
                    .filter(factor -> movedBy.containsKey(factor) && !item.equals(movedBy.get(factor)))
                    .findFirst()
                    .orElse(null);
            if (own != null && whole != null) {
                plan.report(twice(item, whole, kind, own.location()));
            }
            Symbol cause = whole != null ? movedBy.get(whole) : own != null && isMoney(item) ? item : null;
            for (Symbol holder = item;
                    cause != null && holder != null;
                    holder = holder.isSummed() ? holder.parent() : null) {
                movedBy.putIfAbsent(holder, cause);
            }
        }
    }

    /** A param's learning is its own matter: a mass and its price may each fall. */
    private static boolean isMoney(Symbol item) {
        return item.costs() != null || item.total().key() == Key.PRICE;
    }

    private static Diagnostic twice(Symbol item, Symbol whole, AttributeKind kind, Location attribute) {
        boolean learns = kind == AttributeKind.LEARNING;
        return Diagnostic.warning(
                learns ? Code.DOUBLE_LEARNING : Code.DOUBLE_COUNTING,
                attribute,
                item.name() + " follows " + whole.name() + ", which "
                        + (learns ? "learns already, so it learns twice" : "escalates already, so it grows twice"),
                "remove " + attribute.excerpt()
                        + (learns
                                ? "; if the share itself falls, make it a param with that learning"
                                : "; for a growth of its own, make it from a param that does not escalate"));
    }

    private static void inflationAsEscalation(LoweredPlan plan, Symbol item) {
        Clause<Attribute> escalation = item.attributes().get(AttributeKind.ESCALATION);
        Symbol rate =
                escalation == null ? null : plan.meaningOf(escalation.element().getValue());
        if (escalation != null
                && rate != null
                && rate.name().equals(Key.INFLATION.word())
                && !item.attributes().containsKey(AttributeKind.NOMINAL)) {
            plan.report(Diagnostic.warning(
                    Code.DOUBLE_COUNTING,
                    escalation.location(),
                    "money and the discount rate are real here, so " + item.name()
                            + " keeps up with inflation already, and this adds it again",
                    "remove " + escalation.location().excerpt()));
        }
    }
}
