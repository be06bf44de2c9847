package org.lcoe.dsl.names;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.model.Bracketed;
import org.lcoe.model.Call;
import org.lcoe.model.Chain;
import org.lcoe.model.Comparison;
import org.lcoe.model.Expression;
import org.lcoe.model.Operator;
import org.lcoe.model.PlusMinus;
import org.lcoe.model.Quantity;
import org.lcoe.model.Reference;
import org.lcoe.model.Signed;

/** Walks formulas. Only brackets nest, and those have a limit, so recursion is safe. */
public final class Formulas {
    private Formulas() {}

    public static List<Expression> parts(Expression formula) {
        if (formula instanceof Chain chain) {
            return chain.getOperands();
        }
        if (formula instanceof Call call) {
            return call.getArguments();
        }
        if (formula instanceof Signed signed) {
            return List.of(signed.getOperand());
        }
        if (formula instanceof PlusMinus range) {
            return List.of(range.getAmount());
        }
        if (formula instanceof Bracketed bracketed) {
            return List.of(bracketed.getInner());
        }
        return formula instanceof Comparison comparison
                ? List.of(comparison.getLeft(), comparison.getRight())
                : List.of();
    }

    /** Visits a formula and all its parts, in the order of the text. */
    public static void walk(Expression formula, Consumer<Expression> visitor) {
        visitor.accept(formula);
        for (Expression part : parts(formula)) {
            walk(part, visitor);
        }
    }

    /** The first part, in the order of the text, that passes a test. */
    public static @Nullable Expression find(Expression formula, Predicate<Expression> test) {
        if (test.test(formula)) {
            return formula;
        }
        for (Expression part : parts(formula)) {
            Expression found = find(part, test);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    public static boolean isCall(Expression formula, BuiltInFunction function) {
        return formula instanceof Call call && call.getFunctionName().equals(function.word());
    }

    public static boolean isSum(Chain chain) {
        return chain.getOperators().get(0) == Operator.PLUS
                || chain.getOperators().get(0) == Operator.MINUS;
    }

    public static Expression unbracketed(Expression formula) {
        return formula instanceof Bracketed bracketed ? unbracketed(bracketed.getInner()) : formula;
    }

    /** The number that a formula is, but for its sign. */
    public static @Nullable Quantity literal(Expression formula) {
        Expression plain = unbracketed(formula);
        return plain instanceof Signed signed
                ? literal(signed.getOperand())
                : plain instanceof Quantity quantity ? quantity : null;
    }

    /** The single word that a formula is; empty if it is more. */
    public static String word(Expression formula) {
        return formula instanceof Reference reference && reference.getSegments().size() == 1
                ? reference.getSegments().get(0)
                : "";
    }
}
