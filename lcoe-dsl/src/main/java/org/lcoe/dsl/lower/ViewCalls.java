package org.lcoe.dsl.lower;

import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.lower.Term.Trait;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.plan.Subject;
import org.lcoe.engine.plan.View;
import org.lcoe.engine.plan.View.Kind;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.Interval;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.ValidRange;
import org.lcoe.model.Call;
import org.lcoe.model.Expression;
import org.lcoe.model.Reference;

/** Lowers one view. */
final class ViewCalls {
    private static final ValidRange RANK =
            ValidRange.ANY.share(Interval.above(0).below(1), "above 0% and below 100%");

    private final FormulaLowering formulas;
    private final LoweringContext context;
    private final Call call;
    private final Expression first;
    private final Location location;

    ViewCalls(FormulaLowering formulas, Call call) {
        this.formulas = formulas;
        this.call = call;
        context = formulas.context;
        first = call.getArguments().get(0);
        location = formulas.file.locate(call);
    }

    Term lower(BuiltInFunction function) {
        if (!formulas.place.seesResults()) {
            return context.fail(
                    Code.MISPLACED,
                    location,
                    function.word() + " is a view, and cannot stand in an item",
                    "move it to a result, a target or a sweep's show line");
        }
        return switch (function) {
            case PROBABILITY -> probability();
            case SOLVE -> solve();
            case CHANGE -> change();
            default -> ofSubject(Kind.valueOf(function.name()));
        };
    }

    private Term ofSubject(Kind asked) {
        Term subject = formulas.lower(first);
        Kind kind = asked;
        View inner = subject.is(Trait.VIEWED) ? viewBehind(subject.node()) : null;
        Subject viewed = subject.subject();
        if (inner != null && inner.kind() == Kind.MATURE && (asked == Kind.LOWER || asked == Kind.UPPER)) {
            kind = asked == Kind.LOWER ? Kind.MATURE_LOWER : Kind.MATURE_UPPER;
            viewed = inner.subject();
        } else if (subject.is(Trait.VIEWED)) {
            return nested();
        }
        if (kind.needsLearning() && !context.learns && !context.declarations.isDoubtful("learning")) {
            return context.fail(
                    Code.NO_LEARNING,
                    location,
                    "there is no mature value, as nothing in this model has learning",
                    "give the items that will improve a rate: learning 8%");
        }
        Term argument = kind == Kind.PERCENTILE ? percentileRank() : subject;
        if (subject.failed() || argument.failed()) {
            return context.failed();
        }
        int node = register(View.of(kind, viewed, kind == Kind.PERCENTILE ? argument.node() : -1, location));
        if (kind == Kind.STD || kind == Kind.LEARNING_RATE) {
            return percentage(node);
        }
        return Term.of(node, subject.dimension(), subject.display())
                .with(Trait.VIEWED)
                .withIf(subject.is(Trait.YEARLY_RATE), Trait.YEARLY_RATE)
                .withIf(subject.is(Trait.FORECAST), Trait.FORECAST);
    }

    private @Nullable View viewBehind(int start) {
        int node = start;
        while (!context.parts.views.containsKey(node)
                && node < context.graph().size()
                && context.graph().node(node).op() == Op.SLOT) {
            node = context.graph().node(node).arguments()[0];
        }
        return context.parts.views.get(node);
    }

    private Term percentileRank() {
        Expression text = call.getArguments().get(1);
        Term rank = formulas.lowerAs(text, Dimension.NONE, "a percentile's rank is a percentage");
        if (rank.is(Trait.VIEWED)) {
            return nested();
        }
        context.expect(rank.node(), RANK, Unit.PERCENT, "a percentile's rank", new Clause<>(formulas.file, text));
        return rank;
    }

    private Term probability() {
        ComparisonLowering.Sides sides =
                ComparisonLowering.lower(formulas, first, BuiltInFunction.PROBABILITY.signature());
        if (sides == null || sides.left().failed() || sides.right().failed()) {
            return context.failed();
        }
        Term left = sides.left();
        Term right = sides.right();
        if (left.is(Trait.VIEWED) && right.is(Trait.VIEWED)) {
            return nested();
        }
        if (!left.is(Trait.VIEWED) && !right.is(Trait.VIEWED)) {
            int test = formulas.graphAt(first).compare(left.node(), sides.relation(), right.node());
            return percentage(register(View.of(Kind.PROBABILITY, new Subject(test, -1, -1, false), -1, location)));
        }
        boolean mirrored = left.is(Trait.VIEWED);
        View view = new View(
                Kind.PROBABILITY,
                (mirrored ? right : left).subject(),
                (mirrored ? left : right).node(),
                mirrored ? sides.relation().mirrored() : sides.relation(),
                "",
                location);
        return Term.from(register(view), Dimension.NONE, Unit.PERCENT, sides.terms());
    }

    private Term change() {
        Term subject = formulas.lower(first);
        if (subject.failed() || (subject.is(Trait.REEVALUATES) && !(first instanceof Reference))) {
            return subject.failed()
                    ? subject
                    : context.fail(
                            Code.MISPLACED,
                            location,
                            "the accepted figures do not hold this formula",
                            "make it a result, and take the change of that");
        }
        return percentage(register(View.of(Kind.CHANGE, subject.subject(), -1, location)))
                .with(Trait.REEVALUATES);
    }

    private Term solve() {
        Symbol item = varied(formulas, first);
        int goals = formulas.goals.size();
        ComparisonLowering.Sides sides =
                ComparisonLowering.lower(formulas, call.getArguments().get(1), BuiltInFunction.SOLVE.signature());
        formulas.goals.subList(goals, formulas.goals.size()).clear();
        if (item == null
                || sides == null
                || sides.left().failed()
                || sides.right().failed()) {
            return context.failed();
        }
        if (sides.relation() != Relation.EQUAL) {
            return context.fail(
                    Code.BAD_ARGUMENT,
                    formulas.file.locate(call.getArguments().get(1)),
                    "solve finds where two sides are equal",
                    "write = in place of " + sides.relation().symbol());
        }
        if (sides.left().is(Trait.REEVALUATES) || sides.right().is(Trait.REEVALUATES)) {
            return context.fail(
                    Code.MISPLACED,
                    location,
                    "a solve cannot hold another solve or a change",
                    "solve for one item, and sweep over the other");
        }
        int difference =
                formulas.graphAt(call).minus(sides.left().node(), sides.right().node());
        int node = register(new View(
                Kind.SOLVE,
                new Subject(difference, -1, -1, false),
                sides.right().node(),
                Relation.EQUAL,
                item.path(),
                location));
        return formulaOf(context, item).at(node).with(Trait.VIEWED).with(Trait.REEVALUATES);
    }

    /** An item's term in the dimension of its formula, which for an overhaul is not that of its value. */
    static Term formulaOf(LoweringContext context, Symbol item) {
        Term term = context.termOf(item);
        LoweredItem lowered = context.lowered.get(item);
        return lowered == null ? term : lowered.asWritten();
    }

    /** The item that a solve or a sweep varies; null where there is an error. */
    static @Nullable Symbol varied(FormulaLowering formulas, Expression name) {
        LoweringContext context = formulas.context;
        Location at = formulas.file.locate(name);
        if (!(name instanceof Reference reference)) {
            context.report(Diagnostic.error(
                    Code.BAD_ARGUMENT,
                    at,
                    "the item to vary must be named",
                    "write " + BuiltInFunction.SOLVE.signature()));
            return null;
        }
        Symbol item = context.resolver.resolve(
                reference, formulas.file, new Resolver.Place(formulas.place.scope(), null, false));
        if (item == null || formulas.valueOf(item, reference).failed()) {
            return null;
        }
        if (item.kind() == Symbol.Kind.COMPUTED && (item.key() == null || item.key() == Key.FCR)) {
            context.report(Diagnostic.error(
                    Code.BAD_ARGUMENT,
                    at,
                    item.path() + " is worked out from other figures, and cannot be varied",
                    "vary one of its inputs"));
            return null;
        }
        if (context.termOf(item).dimension() == null) {
            context.report(Diagnostic.error(
                    Code.UNIT_MISMATCH,
                    at,
                    item.path() + " is a bare 0, so its unit is not known",
                    "give that 0 its unit, as in 0 " + context.notation.currency() + ", or 0% for a bare number"));
            return null;
        }
        return item;
    }

    private Term nested() {
        return context.fail(
                Code.MISPLACED,
                location,
                call.getFunctionName() + " cannot take another view",
                "view an item or a formula of items; only lower and upper take mature(x)");
    }

    private static Term percentage(int node) {
        return Term.of(node, Dimension.NONE, Unit.PERCENT).with(Trait.VIEWED);
    }

    /** The slot depends on what must be known before the view can be worked out in this same model. */
    private int register(View view) {
        GraphBuilder graph = formulas.graphAt(call);
        int needs = view.kind() == Kind.CHANGE
                ? view.subject().node()
                : view.kind() == Kind.SOLVE || view.argument() < 0 ? graph.constant(0) : view.argument();
        int node = graph.slot(needs);
        context.parts.views.put(node, view);
        return node;
    }
}
