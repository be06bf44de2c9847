package org.lcoe.dsl.check;

import java.util.Objects;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.MissingPercent;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.Notation;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.model.Chain;
import org.lcoe.model.Expression;
import org.lcoe.model.Quantity;
import org.lcoe.model.Reference;

/** A breakdown has capex and opex, and no item costs the whole capex each year. */
final class CostCheck implements ModelCheck {
    @Override
    public void check(LoweredPlan plan) {
        if (!plan.hasBreakdown()) {
            return;
        }
        if (!plan.has(Section.CAPEX) && !plan.isDoubtful(Section.CAPEX)) {
            reportMissing(
                    plan,
                    Section.CAPEX,
                    Diagnostic.error(
                            Code.MISSING_KEY,
                            plan.locationOf(Section.CAPEX),
                            "the model has no capex",
                            "write capex { ... } or capex = 1 M" + plan.currency()));
        }
        if (!plan.has(Section.OPEX) && !plan.isDoubtful(Section.OPEX)) {
            reportMissing(
                    plan,
                    Section.OPEX,
                    Diagnostic.warning(
                            Code.MISSING_KEY,
                            plan.locationOf(Section.OPEX),
                            "the model has no opex, so its LCOE holds no running costs",
                            "write opex { ... }, or opex = 0 if there are none"));
        }
        for (Symbol item : plan.items()) {
            shareOfCapex(plan, item);
        }
    }

    private static void reportMissing(LoweredPlan plan, Section section, Diagnostic missing) {
        plan.report(KeyFindings.withSection(missing, section, section.examples(plan.currency())));
    }

    /** As in {@code 2/yr * capex}. */
    private static void shareOfCapex(LoweredPlan plan, Symbol item) {
        Clause<Expression> formula = item.currentFormula();
        if (formula == null
                || !(Formulas.unbracketed(formula.element()) instanceof Chain chain)
                || chain.getOperands().size() != 2
                || Formulas.isSum(chain)
                || item.costs() != Section.OPEX) {
            return;
        }
        Expression rate = null;
        boolean ofCapex = false;
        for (Expression part : chain.getOperands()) {
            if (part instanceof Reference name) {
                Symbol named = plan.meaningOf(name);
                ofCapex |= named != null && named.equals(plan.find(Section.CAPEX));
            } else if (part instanceof Quantity quantity
                    && Objects.toString(quantity.getUnit(), "").startsWith("/y")
                    && Notation.number(quantity) >= 1) {
                rate = part;
            }
        }
        if (rate != null && ofCapex) {
            plan.report(MissingPercent.of(new Clause<>(formula.file(), rate))
                    .error(item.name() + " costs the whole capex or more every year")
                    .asWarning());
        }
    }
}
