package org.lcoe.dsl.check;

import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.TimingLowering;
import org.lcoe.dsl.lower.Trace;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.model.Attribute;
import org.lcoe.model.AttributeKind;

/** Escalation, every and after stand where they have a meaning, and a timed cost falls due. */
final class TimingCheck implements ModelCheck {
    @Override
    public void check(LoweredPlan plan) {
        for (Symbol item : plan.items()) {
            if (plan.isTimed(item)) {
                oneSchedule(plan, item);
            } else if (!item.attributes().isEmpty()) {
                untimed(plan, item);
            }
        }
        for (Trace.Payments payments : plan.traces(Trace.Payments.class)) {
            plan.rule(
                    payments.count(),
                    count -> count > 0,
                    count -> Diagnostic.warning(
                            Code.NEVER_DUE,
                            payments.location(),
                            payments.path() + " never falls due within the lifetime, and counts as 0",
                            "shorten the time; a cost at the end of life belongs in decommissioning"));
        }
    }

    private static void oneSchedule(LoweredPlan plan, Symbol item) {
        Clause<Attribute> after = item.attributes().get(AttributeKind.AFTER);
        if (after != null && item.attributes().containsKey(AttributeKind.EVERY)) {
            plan.report(Diagnostic.error(
                    Code.DUPLICATE,
                    after.file().locate(after.element().getValue()),
                    item.name() + " has both every and after",
                    "keep one, or write one item for each"));
        }
    }

    private static void untimed(LoweredPlan plan, Symbol item) {
        for (AttributeKind kind : TimingLowering.KINDS) {
            Clause<Attribute> clause = item.attributes().get(kind);
            if (clause != null && !(kind == AttributeKind.ESCALATION && item.key() == Key.PRICE)) {
                Location word = clause.file().locateToken(clause.element(), 0);
                plan.report(Diagnostic.error(
                        Code.MISPLACED,
                        word,
                        word.text() + " stands only on an item of opex"
                                + (kind == AttributeKind.ESCALATION ? " or on the price" : ""),
                        item.costs() == Section.OPEX
                                ? "write it on each member of the group"
                                : "move this cost to opex, or remove " + word.text()));
            }
        }
    }
}
