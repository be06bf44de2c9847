package org.lcoe.dsl.check;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.model.Chain;
import org.lcoe.model.Expression;
import org.lcoe.model.Operator;

/** A spreadsheet's subtotal or unit cost, carried over as an item, would be counted on top of the costs. */
final class DoubleCountingCheck implements ModelCheck {
    private static final Pattern TOTAL = Pattern.compile("(?i)(^|_)((sub)?total|sum)($|_)");

    @Override
    public void check(LoweredPlan plan) {
        for (Symbol item : plan.items()) {
            Clause<Expression> formula = item.currentFormula();
            if (formula != null && item.isSummed()) {
                subtotal(plan, item, Formulas.unbracketed(formula.element()));
                unitCost(plan, item);
            }
        }
    }

    private static void subtotal(LoweredPlan plan, Symbol item, Expression formula) {
        if (formula instanceof Chain chain
                && chain.getOperators().stream().allMatch(operator -> operator == Operator.PLUS)
                && chain.getOperands().stream().allMatch(part -> isInSameSum(item, plan.meaningOf(part)))) {
            plan.report(addsUp(item));
        } else if (TOTAL.matcher(item.name()).find()) {
            int[] others = requireNonNull(item.parent()).members().values().stream()
                    .filter(other -> other.isSummed() && !other.equals(item))
                    .mapToInt(plan::node)
                    .toArray();
            int node = plan.node(item);
            boolean marksUp = Operands.named(plan, item).stream().anyMatch(other -> isInSameSum(item, other));
            Diagnostic warning = addsUp(item);
            plan.rule(values -> {
                double ratio = values[node]
                        / Arrays.stream(others)
                                .mapToDouble(other -> values[other])
                                .sum();
                return ratio > 0.999 && (marksUp || (ratio < 1.001 && others.length > 1)) ? warning : null;
            });
        }
    }

    private static Diagnostic addsUp(Symbol item) {
        return Diagnostic.warning(
                        Code.DOUBLE_COUNTING,
                        item.location(),
                        item.name() + " adds up items that " + item.total().name()
                                + " already holds, so they are counted twice",
                        "write param " + item.name() + ", or remove it: a group is the sum of its members")
                .withFix(item.location(), "param " + item.name());
    }

    /** As in {@code hulls = devices * hull}, where hull is summed too. */
    private static void unitCost(LoweredPlan plan, Symbol item) {
        List<Symbol> factors = Operands.factors(plan, item);
        if (factors.size() != 2
                || item.costs() == null
                || Operands.multiplied(requireNonNull(item.currentFormula()).element())
                                .size()
                        != 2) {
            return;
        }
        int first = isInSameSum(item, factors.get(0)) ? 0 : 1;
        Symbol each = factors.get(first);
        Symbol count = factors.get(1 - first);
        if (isInSameSum(item, each) && Dimension.NONE.equals(plan.dimension(count))) {
            Diagnostic warning = Diagnostic.warning(
                            Code.DOUBLE_COUNTING,
                            each.location(),
                            each.name() + " is counted by itself, and again " + count.name() + " times in "
                                    + item.name(),
                            "if it is the cost of one, write param " + each.name() + " to keep it out of the sum")
                    .withFix(each.location(), "param " + each.name());
            boolean spares = item.name().toLowerCase(Locale.ROOT).contains("spare");
            plan.rule(plan.node(count), value -> spares || value < 2 || value != Math.rint(value), value -> warning);
        }
    }

    private static boolean isInSameSum(Symbol item, @Nullable Symbol other) {
        return other != null && other.isSummed() && other.total().equals(item.total());
    }
}
