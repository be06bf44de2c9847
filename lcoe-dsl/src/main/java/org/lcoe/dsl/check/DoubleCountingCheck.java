package org.lcoe.dsl.check;

import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.model.Chain;
import org.lcoe.model.Expression;
import org.lcoe.model.Operator;
import org.lcoe.model.Reference;

/** A spreadsheet's subtotal row, carried over as an item, would be counted on top of its parts. */
final class DoubleCountingCheck implements ModelCheck {
    @Override
    public void check(LoweredPlan plan) {
        for (Symbol item : plan.items()) {
            Clause<Expression> formula = item.currentFormula();
            if (formula != null
                    && item.isSummed()
                    && Formulas.unbracketed(formula.element()) instanceof Chain chain
                    && chain.getOperators().stream().allMatch(operator -> operator == Operator.PLUS)
                    && chain.getOperands().stream().allMatch(part -> isInSameSum(plan, item, formula.file(), part))) {
                plan.report(Diagnostic.warning(
                                Code.DOUBLE_COUNTING,
                                item.location(),
                                item.name() + " adds up items that "
                                        + item.total().name() + " already holds, so they are counted twice",
                                "write param " + item.name() + ", or remove it: a group is the sum of its members")
                        .withFix(item.location(), "param " + item.name()));
            }
        }
    }

    private static boolean isInSameSum(LoweredPlan plan, Symbol item, ParsedFile file, Expression part) {
        Symbol other =
                part instanceof Reference name ? plan.resolver().resolve(name, file, Resolver.Place.in(item)) : null;
        return other != null && other.isSummed() && other.total().equals(item.total());
    }
}
