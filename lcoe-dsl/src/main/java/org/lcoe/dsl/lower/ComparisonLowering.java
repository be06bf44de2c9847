package org.lcoe.dsl.lower;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.lower.Term.Trait;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.plan.ForecastPlan;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;
import org.lcoe.model.Comparison;
import org.lcoe.model.Expression;

/** Lowers the two sides of a comparison. */
final class ComparisonLowering {
    /** Two terms of one dimension, unless one has failed. */
    record Sides(Term left, Relation relation, Term right) {
        List<Term> terms() {
            return List.of(left, right);
        }
    }

    private ComparisonLowering() {}

    /** Null, with an error that shows {@code example}, for a formula that is no comparison. */
    static @Nullable Sides lower(FormulaLowering formulas, Expression formula, String example) {
        if (!(Formulas.unbracketed(formula) instanceof Comparison comparison)) {
            formulas.context.report(Diagnostic.error(
                    Code.BAD_ARGUMENT,
                    formulas.file.locate(formula),
                    "a comparison must stand here",
                    "write " + example));
            return null;
        }
        Term left = formulas.lower(comparison.getLeft());
        Term right = formulas.lower(comparison.getRight());
        String leftText = formulas.file.locate(comparison.getLeft()).excerpt();
        String rightText = formulas.file.locate(comparison.getRight()).excerpt();
        if ((left.is(Trait.YEARLY_RATE) || right.is(Trait.YEARLY_RATE)) && isRate(left) && isRate(right)) {
            right = right.in(left.dimension(), right.display());
        }
        if (left.dimension() == null && !left.failed()) {
            left = left.in(right.dimension(), right.display());
        }
        String leftUnit =
                formulas.context.notation.describe(Objects.requireNonNullElse(left.dimension(), Dimension.NONE));
        right = formulas.conform(
                right,
                comparison.getRight(),
                left.dimension(),
                actual -> leftText + " is " + leftUnit + ", but " + rightText + " is " + actual);
        if (left.isPercent() && Math.abs(FormulaLowering.constant(comparison.getRight())) > 1 && !right.failed()) {
            right = formulas.context.fail(MissingPercent.of(new Clause<>(formulas.file, comparison.getRight()))
                    .error(leftText + " is a percentage, and a bare " + rightText + " would be "
                            + Unit.PERCENT.format(FormulaLowering.constant(comparison.getRight()))));
        }
        Relation relation = Relation.valueOf(comparison.getOperator().name());
        if (left.is(Trait.FORECAST) != right.is(Trait.FORECAST) && relation != Relation.EQUAL) {
            Term limit = left.is(Trait.FORECAST) ? right : left;
            if (!limit.is(Trait.VIEWED)) {
                formulas.goals.add(new ForecastPlan.Goal(
                        "", left.is(Trait.FORECAST) ? relation : relation.mirrored(), limit.node()));
            }
        }
        return new Sides(left, relation, right);
    }

    static boolean isRate(Term term) {
        return Dimension.NONE.equals(term.dimension()) || Dimension.PER_YEAR.equals(term.dimension());
    }
}
