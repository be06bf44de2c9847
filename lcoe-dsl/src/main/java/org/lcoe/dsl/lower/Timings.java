package org.lcoe.dsl.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Key;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.cash.Appraisal;
import org.lcoe.engine.cash.Timing;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.model.Attribute;
import org.lcoe.model.AttributeKind;
import org.lcoe.model.Expression;

/** Lowers escalation, every and after. */
final class Timings {
    static final List<AttributeKind> KINDS =
            List.of(AttributeKind.ESCALATION, AttributeKind.EVERY, AttributeKind.AFTER);

    private final Context context;
    private final Symbol symbol;
    private final FormulaLowering.Draws draws;

    Timings(Context context, Symbol symbol, FormulaLowering.Draws draws) {
        this.context = context;
        this.symbol = symbol;
        this.draws = draws;
    }

    static boolean isTimed(Symbol symbol) {
        return !symbol.attributes().isEmpty()
                && KINDS.stream().anyMatch(symbol.attributes()::containsKey)
                && Expectation.isOpex(symbol)
                && !symbol.isGroup();
    }

    /** Reports those that stand where they have no meaning. */
    void checkPlace() {
        for (AttributeKind kind : KINDS) {
            Clause<Attribute> clause = symbol.attributes().get(kind);
            if (clause != null
                    && !isTimed(symbol)
                    && !(kind == AttributeKind.ESCALATION && symbol.key() == Key.PRICE)) {
                Location word = clause.file().locateToken(clause.element(), 0);
                context.report(Diagnostic.error(
                        Code.MISPLACED,
                        word,
                        word.text() + " stands only on an item of opex"
                                + (kind == AttributeKind.ESCALATION ? " or on the price" : ""),
                        Expectation.isOpex(symbol)
                                ? "write it on each member of the group"
                                : "move this cost to opex, or remove " + word.text()));
            }
        }
    }

    /** The node of the yearly rate; absent without one. */
    int escalation() {
        Clause<Expression> value = valueOf(AttributeKind.ESCALATION);
        if (value == null) {
            return Appraisal.ABSENT;
        }
        FormulaLowering formulas = new FormulaLowering(context, value.file(), Resolver.Place.in(symbol), draws);
        Term rate = formulas.lower(value.element());
        rate = Comparisons.isRate(rate)
                ? rate
                : formulas.conform(
                        rate,
                        value.element(),
                        Dimension.NONE,
                        actual -> "an escalation is a yearly percentage, but this is " + actual);
        new Ranges(context, rate.node(), "the escalation", value).yearlyRate();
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
        if (every != null && after != null) {
            context.report(Diagnostic.error(
                    Code.DUPLICATE,
                    after.location(),
                    symbol.name() + " has both every and after",
                    "keep one, or write one item for each"));
        }
        int years = new FormulaLowering(context, when.file(), Resolver.Place.in(symbol), draws)
                .lowerAs(when.element(), Dimension.YEARS, "every and after take calendar time")
                .node();
        new Ranges(context, years, "the time", when).years(false);
        Timing timing = every == null
                ? Timing.after(context.builtIn(), growth, years, lifetime)
                : Timing.every(context.builtIn(), growth, years, lifetime);
        Diagnostic never = Diagnostic.warning(
                Code.NEVER_DUE,
                when.location(),
                symbol.path() + " never falls due within the lifetime, and counts as 0",
                "shorten the time; a cost at the end of life belongs in decommissioning");
        context.work.checks.add(timing.count(), count -> count > 0, count -> never);
        return timing;
    }

    private @Nullable Clause<Expression> valueOf(AttributeKind kind) {
        Clause<Attribute> clause = symbol.attributes().get(kind);
        return clause == null
                ? null
                : new Clause<>(clause.file(), clause.element().getValue());
    }
}
