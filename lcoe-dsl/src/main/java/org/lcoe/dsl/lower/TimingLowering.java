package org.lcoe.dsl.lower;

import static org.lcoe.engine.cash.Appraisal.ABSENT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.cash.Timing;
import org.lcoe.engine.cash.Venture;
import org.lcoe.engine.cash.Years;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.engine.vocabulary.ValidRange;
import org.lcoe.engine.yearly.Yearly;
import org.lcoe.model.Attribute;
import org.lcoe.model.AttributeKind;
import org.lcoe.model.Expression;

/** Lowers how an item changes over the years: by its own attributes, and by what its formula names. */
public final class TimingLowering {
    public static final List<AttributeKind> KINDS = List.of(
            AttributeKind.ESCALATION,
            AttributeKind.EVERY,
            AttributeKind.AFTER,
            AttributeKind.FOR,
            AttributeKind.NOMINAL);

    private final LoweringContext context;
    private final Symbol symbol;
    private final FormulaLowering.Draws draws;

    TimingLowering(LoweringContext context, Symbol symbol, FormulaLowering.Draws draws) {
        this.context = context;
        this.symbol = symbol;
        this.draws = draws;
    }

    /** Whether it is the price or the production credit, or a part of one. */
    public static boolean isTariff(Symbol symbol) {
        Key key = symbol.total().key();
        return key == Key.PRICE || key == Key.PRODUCTION_CREDIT;
    }

    /** Whether it has an attribute of time, in a place where that has a meaning. */
    static boolean hasTiming(Symbol symbol) {
        return !symbol.attributes().isEmpty()
                && KINDS.stream().anyMatch(symbol.attributes()::containsKey)
                && (isTariff(symbol) || (symbol.costs() == Section.OPEX && !symbol.isGroup()));
    }

    public static boolean hasWindow(Symbol symbol) {
        return symbol.attributes().containsKey(AttributeKind.FOR)
                || symbol.attributes().containsKey(AttributeKind.AFTER);
    }

    /** The keys that its attributes read. */
    static List<Key> needs(Symbol symbol) {
        List<Key> keys = new ArrayList<>();
        if (!isTariff(symbol) || hasWindow(symbol)) {
            keys.addAll(List.of(Key.DISCOUNT_RATE, Key.LIFETIME));
        }
        if (symbol.attributes().containsKey(AttributeKind.NOMINAL)) {
            keys.add(Key.INFLATION);
        }
        return keys;
    }

    /** A tariff keeps its value as written, and a group of them has the first year's sum. */
    LoweredItem tariff(LoweredItem untimed) {
        Term amount = untimed.term();
        Timing timing = timing(start());
        GraphBuilder graph = context.builtIn();
        Yearly yearly = timing.hasWindow() ? timing.trend().times(timing.window(context.years())) : timing.trend();
        IntUnaryOperator timed = factor -> {
            context.parts.byYear.starts(factor, () -> yearly);
            return graph.times(amount.node(), factor);
        };
        int value = timed.applyAsInt(graph.constant(1));
        return new LoweredItem(
                amount.at(value).capped(amount.floor(), amount.ceiling()),
                untimed.formulaSlot(),
                untimed.valueSlot(),
                timing.hasWindow() ? timed.applyAsInt(timing.inFirstYear(graph)) : value,
                amount.node(),
                timing,
                false);
    }

    /** A cost has its levelised value. */
    LoweredItem cost(LoweredItem untimed) {
        Term amount = untimed.term();
        boolean isPayment = ExpectedDimension.isLumpSum(symbol, amount.dimension());
        Timing timing = timing(isPayment ? ABSENT : start());
        Timing.Payments payments = isPayment ? payments(timing) : null;
        GraphBuilder graph = context.builtIn();
        Years years = context.years();
        Timing.Profile profile =
                payments == null ? timing.ofCost(graph, years) : timing.ofPayments(graph, payments, years);
        context.parts.byYear.levelises(profile.level(), profile.yearly());
        IntUnaryOperator levelised = each -> each < 0 ? -1 : graph.times(each, profile.level());
        int value = graph.slot(levelised.applyAsInt(amount.node()));
        Term term =
                amount.at(value).capped(levelised.applyAsInt(amount.floor()), levelised.applyAsInt(amount.ceiling()));
        return new LoweredItem(
                amount.failed() || !isPayment ? term : term.in(Dimension.MONEY_PER_YEAR, null),
                untimed.formulaSlot(),
                value,
                value,
                amount.node(),
                timing,
                isPayment);
    }

    private Timing timing(int after) {
        boolean nominal = symbol.attributes().containsKey(AttributeKind.NOMINAL);
        return new Timing(
                escalation(),
                nominal ? context.optional(Key.INFLATION) : ABSENT,
                after,
                time(AttributeKind.FOR, ValidRange.DURATION));
    }

    private int start() {
        int after = time(AttributeKind.AFTER, ValidRange.DURATION_OR_ZERO);
        Clause<Expression> when = valueOf(AttributeKind.AFTER);
        if (when != null) {
            int due = context.builtIn().compare(after, Relation.LESS, context.required(Key.LIFETIME));
            context.trace(new Trace.Payments(symbol.path(), due, when.location()));
        }
        return after;
    }

    private Timing.@Nullable Payments payments(Timing timing) {
        boolean repeats = symbol.attributes().containsKey(AttributeKind.EVERY);
        AttributeKind kind = repeats ? AttributeKind.EVERY : AttributeKind.AFTER;
        Clause<Expression> when = valueOf(kind);
        Clause<Attribute> span = symbol.attributes().get(AttributeKind.FOR);
        if (when == null) {
            return null;
        }
        if (!repeats && span != null) {
            context.fail(
                    Code.MISPLACED,
                    span.location(),
                    symbol.name() + " is an amount of money, which after pays only once",
                    "write an amount a year, or remove " + span.location().excerpt());
        }
        int years = time(kind, ValidRange.DURATION);
        int lifetime = context.required(Key.LIFETIME);
        Timing.Payments payments = repeats
                ? Timing.Payments.every(context.builtIn(), years, timing.span(), lifetime)
                : Timing.Payments.once(context.builtIn(), years, lifetime);
        context.trace(new Trace.Payments(symbol.path(), payments.count(), when.location()));
        return payments;
    }

    private int escalation() {
        Clause<Expression> value = valueOf(AttributeKind.ESCALATION);
        if (value == null) {
            return ABSENT;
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

    private int time(AttributeKind kind, ValidRange range) {
        Clause<Expression> when = valueOf(kind);
        if (when == null) {
            return ABSENT;
        }
        String rule = kind == AttributeKind.FOR ? "for takes calendar time" : "every and after take calendar time";
        int years = new FormulaLowering(context, when.file(), Resolver.Place.in(symbol), draws)
                .lowerAs(when.element(), Dimension.YEARS, rule)
                .node();
        context.expect(years, range, Unit.YEARS, "the time", when);
        return years;
    }

    private @Nullable Clause<Expression> valueOf(AttributeKind kind) {
        Clause<Attribute> clause = symbol.attributes().get(kind);
        return clause == null
                ? null
                : new Clause<>(clause.file(), clause.element().getValue());
    }

    /** Says that a node has a symbol's value in every year, but for the energy's degradation. */
    static void announce(LoweringContext context, Symbol symbol, int node) {
        if (symbol.key() == Key.AEP && context.varying.contains(symbol)) {
            context.parts.byYear.starts(
                    node, () -> Venture.degrading(Yearly.node(node), Yearly.node(context.optional(Key.DEGRADATION))));
        } else {
            context.parts.byYear.hold(node);
        }
    }

    /** Gives a cost whose formula changes with the year the levelised value of those years. */
    static LoweredItem follow(LoweringContext context, Symbol symbol, LoweredItem item) {
        Term term = item.term();
        ByYear byYear = context.parts.byYear;
        if (symbol.costs() != Section.OPEX
                || term.failed()
                || byYear.of(term.node()).levelled()) {
            return item;
        }
        Years years = context.years();
        Yearly yearly = byYear.of(term.node()).yearly();
        yearly = item.timing() == null && !symbol.isGroup() ? years.proRata(yearly) : yearly;
        GraphBuilder graph = context.graph().at(symbol.location());
        int value = graph.slot(years.levelised(graph, yearly));
        byYear.levelises(value, byYear.throughSlot(value, yearly));
        IntUnaryOperator scaled = cap -> cap < 0
                ? -1
                : graph.add(
                        Op.IF,
                        graph.compare(term.node(), Relation.EQUAL, graph.constant(0)),
                        cap,
                        graph.times(cap, graph.over(value, term.node())));
        return new LoweredItem(
                term.at(value).capped(scaled.applyAsInt(term.floor()), scaled.applyAsInt(term.ceiling())),
                item.formulaSlot(),
                value,
                value,
                item.amount(),
                item.timing(),
                item.lumpSum());
    }

    /** The price or the production credit in each year. */
    static Venture.Tariff tariff(LoweringContext context, Key key) {
        Yearly yearly = context.yearly(key);
        LoweredItem item = context.lowered.get(context.find(key));
        Timing timing = item == null ? null : item.timing();
        boolean even = item != null
                && timing != null
                && timing.isEven()
                && context.parts.byYear.of(item.amount()).yearly().steady();
        return yearly.steady()
                ? Venture.Tariff.constant(yearly)
                : new Venture.Tariff(yearly, even && timing != null ? timing.growth() : null);
    }
}
