package org.lcoe.dsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.model.AttributeKind;
import org.lcoe.model.Expression;

/** The dimension that a place in a section asks of an item's formula and of its caps and baseline. */
final class ExpectedDimension {
    private static final Unit PERCENT_A_YEAR = new Unit("%/yr", 0.01);

    private final LoweringContext context;
    private final Symbol symbol;
    private final Symbol total;
    private final @Nullable Key key;

    ExpectedDimension(LoweringContext context, Symbol symbol) {
        this.context = context;
        this.symbol = symbol;
        total = symbol.total();
        key = total.key();
    }

    /** Whether a formula of that dimension is taken for an amount of money. after also suits an amount a year. */
    static boolean isLumpSum(Symbol symbol, @Nullable Dimension written) {
        Set<AttributeKind> said = symbol.attributes().keySet();
        boolean yearly = Dimension.MONEY_PER_YEAR.equals(written)
                || (said.contains(AttributeKind.FOR) && !Dimension.MONEY.equals(written));
        return symbol.costs() == Section.OPEX
                && !symbol.isGroup()
                && (said.contains(AttributeKind.EVERY) || (said.contains(AttributeKind.AFTER) && !yearly));
    }

    /** Of its value; null where any will do. */
    @Nullable
    Dimension ofValue() {
        if (key != null) {
            return key.dimension();
        }
        Section costs = symbol.costs();
        return costs == null ? null : costs.dimension();
    }

    @Nullable
    Dimension ofFormula(@Nullable Dimension written) {
        return isLumpSum(symbol, written) ? Dimension.MONEY : ofValue();
    }

    /** Converts what may be written in two ways, and refuses any other dimension than {@code wanted}. */
    Term conform(FormulaLowering formulas, Term given, Expression formula, @Nullable Dimension wanted, String what) {
        Term term = given;
        if (key != null && key.is(Key.Trait.YEARLY_RATE) && ComparisonLowering.isRate(term)) {
            term = term.in(wanted, null);
        } else if (key == Key.AEP && Dimension.POWER.equals(term.dimension())) {
            int hours = context.required(ComputedFigure.HOURS_PER_YEAR);
            term = term.at(formulas.graphAt(formula).times(term.node(), hours)).in(wanted, null);
        }
        boolean count = symbol.isSummed()
                && key == null
                && what.equals(symbol.name())
                && Dimension.NONE.equals(term.dimension())
                && !term.isPercent();
        return shown(formulas.conform(term, formula, wanted, actual -> {
            String rule = isLumpSum(symbol, wanted)
                    ? "a cost with every or after"
                    : ofValue() == null ? symbol.name() : total.name();
            String subject = what.equals(rule) ? "this" : what;
            return rule + " is " + UnitMismatch.inWords(context.notation, requireNonNull(wanted)) + ", but " + subject
                    + " is " + actual + (count ? " (a count that is not to be summed is a param)" : "");
        }));
    }

    /** Percentages are shown as such, however they were written. */
    Term shown(Term term) {
        if (key == null || !key.isPercentage() || term.failed()) {
            return term;
        }
        return term.in(term.dimension(), Dimension.PER_YEAR.equals(key.dimension()) ? PERCENT_A_YEAR : Unit.PERCENT)
                .withIf(key.is(Key.Trait.YEARLY_RATE), Term.Trait.YEARLY_RATE);
    }
}
