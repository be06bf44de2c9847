package org.lcoe.dsl.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.cash.Appraisal;
import org.lcoe.engine.cash.Timing;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.engine.vocabulary.ValidRange;
import org.lcoe.model.Attribute;
import org.lcoe.model.AttributeKind;
import org.lcoe.model.Expression;

/** Lowers escalation, every and after. */
public final class TimingLowering {
    public static final List<AttributeKind> KINDS =
            List.of(AttributeKind.ESCALATION, AttributeKind.EVERY, AttributeKind.AFTER);

    private final LoweringContext context;
    private final Symbol symbol;
    private final FormulaLowering.Draws draws;

    TimingLowering(LoweringContext context, Symbol symbol, FormulaLowering.Draws draws) {
        this.context = context;
        this.symbol = symbol;
        this.draws = draws;
    }

    static boolean isTimed(Symbol symbol) {
        return !symbol.attributes().isEmpty()
                && KINDS.stream().anyMatch(symbol.attributes()::containsKey)
                && symbol.costs() == Section.OPEX
                && !symbol.isGroup();
    }

    /** The node of the yearly rate; absent without one. */
    int escalation() {
        Clause<Expression> value = valueOf(AttributeKind.ESCALATION);
        if (value == null) {
            return Appraisal.ABSENT;
        }
        FormulaLowering formulas = new FormulaLowering(context, value.file(), Resolver.Place.in(symbol), draws);
        Term rate = formulas.lower(value.element());
        rate = ComparisonLowering.isRate(rate)
                ? rate
                : formulas.conform(
                        rate,
                        value.element(),
                        Dimension.NONE,
                        actual -> "an escalation is a yearly percentage, but this is " + actual);
        context.expect(rate.node(), ValidRange.YEARLY_GROWTH, Unit.PERCENT, "the escalation", value);
        return rate.node();
    }

    Timing timing() {
        int escalation = escalation();
        int growth = Appraisal.growth(context.builtIn(), escalation);
        int lifetime = context.required(Key.LIFETIME);
        Clause<Expression> every = valueOf(AttributeKind.EVERY);
        Clause<Expression> after = valueOf(AttributeKind.AFTER);
        Clause<Expression> when = every == null ? after : every;
        if (when == null) {
            return Timing.yearly(context.builtIn(), growth, lifetime);
        }

        int years = new FormulaLowering(context, when.file(), Resolver.Place.in(symbol), draws)
                .lowerAs(when.element(), Dimension.YEARS, "every and after take calendar time")
                .node();
        context.expect(years, ValidRange.DURATION, Unit.YEARS, "the time", when);
        Timing timing = every == null
                ? Timing.after(context.builtIn(), growth, years, lifetime)
                : Timing.every(context.builtIn(), growth, years, lifetime);
        context.trace(new Trace.Payments(symbol.path(), timing.count(), when.location()));
        return timing;
    }

    private @Nullable Clause<Expression> valueOf(AttributeKind kind) {
        Clause<Attribute> clause = symbol.attributes().get(kind);
        return clause == null
                ? null
                : new Clause<>(clause.file(), clause.element().getValue());
    }
}
