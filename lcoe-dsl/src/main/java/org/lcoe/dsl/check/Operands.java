package org.lcoe.dsl.check;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.model.Chain;
import org.lcoe.model.Expression;
import org.lcoe.model.Operator;

/** The items that an item's formula is made from. */
final class Operands {
    private Operands() {}

    /** All that it names. */
    static List<Symbol> named(LoweredPlan plan, Symbol item) {
        List<Symbol> found = new ArrayList<>();
        Clause<Expression> formula = item.currentFormula();
        if (formula != null) {
            Formulas.walk(formula.element(), part -> add(plan, part, found));
        }
        return found;
    }

    /** Those that it multiplies by, where it is a product or a single name. */
    static List<Symbol> factors(LoweredPlan plan, Symbol item) {
        List<Symbol> found = new ArrayList<>();
        Clause<Expression> formula = item.currentFormula();
        if (formula != null) {
            multiplied(formula.element()).forEach(part -> add(plan, part, found));
        }
        return found;
    }

    /** The parts of a product that are not divisors; any other formula is its own single factor. */
    static List<Expression> multiplied(Expression formula) {
        Expression plain = Formulas.unbracketed(formula);
        if (!(plain instanceof Chain chain)
                || Formulas.isSum(chain)
                || chain.getOperators().get(0) == Operator.POWER) {
            return List.of(plain);
        }
        List<Expression> parts = new ArrayList<>();
        for (int i = 0; i < chain.getOperands().size(); i++) {
            if (i == 0 || chain.getOperators().get(i - 1) == Operator.TIMES) {
                parts.addAll(multiplied(chain.getOperands().get(i)));
            }
        }
        return parts;
    }

    private static void add(LoweredPlan plan, Expression part, List<Symbol> found) {
        Symbol symbol = plan.meaningOf(part);
        if (symbol != null) {
            found.add(symbol);
        }
    }
}
