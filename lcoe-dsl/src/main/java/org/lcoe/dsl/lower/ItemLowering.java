package org.lcoe.dsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.plan.Learner;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.LearningCategory;
import org.lcoe.engine.vocabulary.ValidRange;
import org.lcoe.engine.vocabulary.Vocabulary;
import org.lcoe.model.Attribute;
import org.lcoe.model.AttributeKind;
import org.lcoe.model.Expression;

/** Lowers one item or group: its formula or sum, times its factor, learnt, capped, and levelised in time. */
final class ItemLowering {
    private final LoweringContext context;
    private final Symbol symbol;
    private final ExpectedDimension expectation;
    private final FormulaLowering.Draws draws;

    ItemLowering(LoweringContext context, Symbol symbol) {
        this.context = context;
        this.symbol = symbol;
        expectation = new ExpectedDimension(context, symbol);
        draws = new FormulaLowering.Draws(symbol.path());
    }

    /** One of some choices, or the name of a table. */
    static boolean holdsWord(Symbol symbol) {
        return symbol.key() != null
                && (!symbol.key().choices().isEmpty() || symbol.key().is(Key.Trait.TABLE));
    }

    LoweredItem lower() {
        if (symbol.isBroken()) {
            return LoweredItem.plain(context.failed());
        }
        if (symbol.key() == Key.PRICE_INDEX) {
            return LoweredItem.plain(context.prices().lowerIndex(symbol));
        }
        if (holdsWord(symbol)) {
            return LoweredItem.plain(word(requireNonNull(symbol.key())));
        }
        if (symbol.key() == Key.DEPRECIATION) {
            return LoweredItem.plain(DepreciationLowering.lower(context, symbol));
        }
        Term body = body();
        context.parts.items.add(symbol);
        // A sweep or a solve gives the formula a value in the money that the formula is written in.
        int rise = symbol.currentFormula() == null ? -1 : context.prices().factor(symbol, body.dimension());
        int slot = here().slot(rise < 0 ? body.node() : here().over(body.node(), rise));
        int value = rise < 0 ? slot : here().slot(here().times(slot, rise));
        int node = value;
        Clause<Attribute> uncertainty = symbol.attributes().get(AttributeKind.UNCERTAINTY);
        int factor = uncertainty == null ? -1 : new UncertaintyLowering(context, symbol, uncertainty).lower();
        node = factor < 0 ? node : here().times(node, factor);
        if (symbol.attributes().containsKey(AttributeKind.LEARNING)
                || symbol.attributes().containsKey(AttributeKind.BASELINE)) {
            node = here().addWith(Op.LEARN, context.graph().node(value).slot(), node);
            context.parts.afterItems.add(() -> learning(value, body));
            if (symbol.attributes().containsKey(AttributeKind.BASELINE)) {
                context.parts.byYear.hasBaseline(context.graph().node(value).slot());
            }
        }
        Term amount = capped(body.at(node), value, node == slot && !symbol.isGroup() ? body : null);
        if (symbol.key() != null) {
            context.expectOfKey(symbol, symbol.key(), amount);
        }
        LoweredItem item = LoweredItem.untimed(amount, slot, value);
        if (!TimingLowering.hasTiming(symbol)) {
            return item;
        }
        TimingLowering timing = new TimingLowering(context, symbol, draws);
        return TimingLowering.isTariff(symbol) ? timing.tariff(item) : timing.cost(item);
    }

    private GraphBuilder here() {
        return context.graph().at(symbol.location());
    }

    private Term body() {
        Clause<Expression> formula = symbol.currentFormula();
        if (formula == null) {
            return members();
        }
        FormulaLowering formulas = new FormulaLowering(context, formula.file(), Resolver.Place.in(symbol), draws);
        if (symbol.replacement() != null) {
            Clause<Expression> original = symbol.formula();
            formulas.base = () -> original == null
                    ? members()
                    : new FormulaLowering(context, original.file(), formulas.place, draws).lower(original.element());
        }
        Term term = formulas.lower(formula.element());
        return expectation.conform(
                formulas, term, formula.element(), expectation.ofFormula(term.dimension()), symbol.name());
    }

    private Term members() {
        Dimension shared = expectation.ofValue();
        List<Term> terms = new ArrayList<>();
        for (Symbol member : symbol.members().values()) {
            Term term = member.isSummed() ? context.summandOf(member) : null;
            if (term != null && shared != null && term.dimension() != null && !shared.equals(term.dimension())) {
                term = context.fail(
                        Code.UNIT_MISMATCH,
                        member.location(),
                        member.name() + " is " + context.notation.describe(term.dimension())
                                + ", and cannot be added to the " + context.notation.describe(shared) + " of "
                                + symbol.name(),
                        "a group is the sum of its members: write param " + member.name()
                                + " to keep it out of the sum");
            }
            if (term != null) {
                shared = shared == null ? term.dimension() : shared;
                terms.add(term);
            }
        }
        if (terms.isEmpty()) {
            terms.add(Term.of(here().constant(0), shared, null));
        }
        int node = here().add(Op.SUM, terms.stream().mapToInt(Term::node).toArray());

        Term total = FormulaLowering.like(node, terms);
        return total.failed() ? total : expectation.shown(total.in(shared, total.display()));
    }

    /** An item that is no more than another's name has that one's caps on its bounds. */
    private Term capped(Term term, int slot, @Nullable Term alias) {
        int floor = cap(AttributeKind.AT_LEAST, term, slot);
        int ceiling = cap(AttributeKind.AT_MOST, term, slot);
        if (symbol.key() != null && symbol.key().is(Key.Trait.CAPPED_AT_WHOLE)) {
            int whole = here().constant(1);
            ceiling = ceiling < 0 ? whole : here().add(Op.MIN, ceiling, whole);
        }
        if (symbol.key() == Key.AEP && context.powerLimitsEnergy) {
            int most = here().times(context.required(Key.RATED_POWER), context.required(ComputedFigure.HOURS_PER_YEAR));
            ceiling = ceiling < 0 ? most : here().add(Op.MIN, ceiling, most);
        }
        if (floor < 0 && ceiling < 0) {
            return alias == null ? term : term.capped(alias.floor(), alias.ceiling());
        }
        GraphBuilder graph = here();
        return term.at(graph.add(
                        Op.CAP,
                        term.node(),
                        floor < 0 ? graph.constant(Double.NEGATIVE_INFINITY) : floor,
                        ceiling < 0 ? graph.constant(Double.POSITIVE_INFINITY) : ceiling))
                .capped(floor, ceiling);
    }

    private int cap(AttributeKind kind, Term item, int slot) {
        Clause<Attribute> clause = symbol.attributes().get(kind);
        if (clause == null) {
            return -1;
        }
        int cap = inOwnDimension(clause, item, draws, "its cap").node();
        Relation relation = kind == AttributeKind.AT_MOST ? Relation.AT_MOST : Relation.AT_LEAST;
        context.trace(new Trace.Cap(
                symbol.path(), slot, relation, cap, context.notation.scale(item).display(), clause.location()));
        return cap;
    }

    private Term inOwnDimension(
            Clause<Attribute> clause, Term item, FormulaLowering.@Nullable Draws sampled, String what) {
        Expression value = clause.element().getValue();
        FormulaLowering formulas = new FormulaLowering(context, clause.file(), Resolver.Place.in(symbol), sampled);
        Term term = expectation.conform(formulas, formulas.lower(value), value, item.dimension(), what);
        if (item.isPercent()) {
            context.expect(term.node(), ValidRange.PERCENTAGE, Unit.PERCENT, what, new Clause<>(clause.file(), value));
        }
        return term;
    }

    private void learning(int slot, Term item) {
        Clause<Attribute> rate = symbol.attributes().get(AttributeKind.LEARNING);
        Clause<Attribute> baseline = symbol.attributes().get(AttributeKind.BASELINE);
        int baselineNode = baseline == null
                ? -1
                : inOwnDimension(baseline, item, null, "its baseline").node();

        context.parts.learners.add(new Learner(
                symbol.path(),
                slot,
                rate == null ? -1 : rate(rate),
                rate != null
                        && LearningCategory.named(Formulas.word(rate.element().getValue())) != null,
                rate == null ? symbol.location() : rate.location(),
                baselineNode,
                baseline == null ? symbol.location() : baseline.location()));
    }

    private int rate(Clause<Attribute> clause) {
        Expression value = clause.element().getValue();
        LearningCategory category = LearningCategory.named(Formulas.word(value));
        if (category != null) {
            return here().constant(category.rate());
        }
        FormulaLowering formulas = new FormulaLowering(context, clause.file(), Resolver.Place.in(symbol), null);
        Diagnostic unknown = UncertaintyLowering.unknownWord(
                formulas,
                value,
                new TreeSet<>(Vocabulary.words(List.of(LearningCategory.values()))),
                "a category of learning");
        Term rate = unknown == null
                ? formulas.lowerAs(value, Dimension.NONE, "a learning rate is a percentage for each doubling")
                : context.fail(unknown);
        context.expect(
                rate.node(),
                ValidRange.LEARNING_RATE,
                Unit.PERCENT,
                "the learning rate",
                new Clause<>(clause.file(), value));
        return rate.node();
    }

    /** The term of a word stands for nothing: {@link LoweringContext#choice} gives the word. */
    private Term word(Key key) {
        Clause<Expression> formula = symbol.currentFormula();
        List<String> words = Vocabulary.words(key.choices());
        if (formula == null || symbol.attributes().keySet().stream().anyMatch(kind -> kind != AttributeKind.SOURCE)) {
            return context.fail(
                    Code.BAD_ARGUMENT,
                    symbol.location(),
                    key.word() + " is a word, with no attribute but source",
                    "write " + key.word() + " = " + String.join(" or ", words));
        }
        return words.contains(Formulas.word(formula.element()))
                ? Term.of(here().constant(0), Dimension.NONE, null)
                : context.fail(
                        UncertaintyLowering.notOneOf(formula.location(), words, "a choice of " + key.word(), ""));
    }
}
