package org.lcoe.dsl.lower;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.lcoe.dsl.lower.Term.Trait;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.dsl.syntax.Limits;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.plan.ForecastPlan;
import org.lcoe.engine.plan.Questions;
import org.lcoe.engine.plan.Scale;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.ValidRange;
import org.lcoe.model.Axis;
import org.lcoe.model.Comparison;
import org.lcoe.model.Expression;
import org.lcoe.model.Quantity;
import org.lcoe.model.Show;
import org.lcoe.model.Sweep;
import org.lcoe.model.SweepLine;
import org.lcoe.model.Target;

/** Lowers what a model asks: results, targets and sweeps. */
final class QuestionLowering {
    private final LoweringContext context;
    private final Resolver.Place top;
    private final Set<ForecastPlan.Goal> goals = new LinkedHashSet<>();

    QuestionLowering(LoweringContext context) {
        this.context = context;
        top = new Resolver.Place(context.declarations.top(), null, true);
    }

    /** The limits that the lowered targets set on the forecast. */
    List<ForecastPlan.Goal> goals() {
        return List.copyOf(goals);
    }

    LoweredItem result(Symbol symbol) {
        Clause<Expression> formula = symbol.formula();
        if (formula == null) {
            return LoweredItem.plain(context.failed());
        }
        FormulaLowering formulas = new FormulaLowering(
                context,
                formula.file(),
                Resolver.Place.in(symbol),
                new FormulaLowering.Draws("result " + symbol.name()));
        Term term = formulas.lower(formula.element());
        context.goals.put(symbol, formulas.goals.stream().distinct().toList());
        return LoweredItem.plain(
                term.is(Trait.VIEWED)
                        ? term.at(formulas.graphAt(formula.element()).slot(term.node()))
                        : term);
    }

    List<Questions.Column> results() {
        return context.declarations.results().values().stream()
                .map(symbol -> {
                    Term term = context.termOf(symbol);
                    Clause<Expression> formula = symbol.formula();
                    return new Questions.Column(
                            symbol.name(),
                            symbol.label(),
                            symbol.location(),
                            context.notation.scale(term),
                            term.node(),
                            formula == null ? null : Definitions.written(context, formula));
                })
                .toList();
    }

    List<Questions.Target> targets(List<Clause<Target>> lines) {
        List<Questions.Target> targets = new ArrayList<>();
        for (Clause<Target> line : lines) {
            Expression condition = line.element().getCondition();
            Location location = line.file().locate(condition);
            String label = Objects.requireNonNullElse(line.element().getLabel(), location.excerpt());
            FormulaLowering formulas =
                    new FormulaLowering(context, line.file(), top, new FormulaLowering.Draws("target " + label));
            ComparisonLowering.Sides sides = ComparisonLowering.lower(
                    formulas, condition, "target lcoe <= 150 " + context.notation.currency() + "/MWh");
            if (sides != null && sides.relation() == Relation.EQUAL) {
                context.report(Diagnostic.error(
                        Code.BAD_ARGUMENT,
                        location,
                        "a target is a limit, not an equation",
                        "write <=, <, >= or > in place of ="));
            } else if (sides != null) {
                formulas.goals.forEach(goal -> goals.add(new ForecastPlan.Goal(label, goal.relation(), goal.limit())));
                targets.add(target(label, line, formulas, sides));
            }
        }
        return targets;
    }

    /** The limit is the side that is a plain number, and the target is shown in its unit. */
    private Questions.Target target(
            String label, Clause<Target> line, FormulaLowering formulas, ComparisonLowering.Sides sides) {
        Comparison comparison = (Comparison) Formulas.unbracketed(line.element().getCondition());
        boolean mirrored =
                Formulas.literal(comparison.getLeft()) != null && Formulas.literal(comparison.getRight()) == null;
        Term actual = mirrored ? sides.right() : sides.left();
        Term limit = mirrored ? sides.left() : sides.right();
        Quantity literal = Formulas.literal(mirrored ? comparison.getLeft() : comparison.getRight());
        Notation.Written written = literal == null || literal.getUnit() == null ? null : formulas.unitOf(literal);
        Scale scale = context.notation.scale(actual.in(
                actual.dimension(),
                written != null ? written.unit() : actual.display() == null ? limit.display() : actual.display()));
        Relation relation = mirrored ? sides.relation().mirrored() : sides.relation();
        context.trace(new Trace.Limit(
                actual.node(),
                relation,
                limit.node(),
                limit.dimension(),
                new Clause<>(line.file(), mirrored ? comparison.getLeft() : comparison.getRight()),
                line.file().locate(comparison)));
        return new Questions.Target(
                label,
                line.file().locate(comparison),
                scale,
                actual.node(),
                relation,
                limit.node(),
                line.element().isWarning() ? Severity.WARNING : Severity.ERROR);
    }

    Questions.Sweep sweep(Clause<Sweep> clause) {
        Sweep sweep = clause.element();
        Location name = clause.file().locateToken(sweep, 1);
        List<Questions.Axis> axes = new ArrayList<>();
        List<Questions.Column> shown = new ArrayList<>();
        FormulaLowering formulas = new FormulaLowering(context, clause.file(), top, null);
        for (SweepLine line : sweep.getLines()) {
            if (line instanceof Axis axis && !line.isBroken()) {
                axis(formulas, axis, axes);
            } else if (line instanceof Show show && !line.isBroken()) {
                for (Expression column : show.getColumns()) {
                    Term term = formulas.lower(column);
                    Location text = clause.file().locate(column);
                    shown.add(
                            new Questions.Column(text.excerpt(), "", text, context.notation.scale(term), term.node()));
                }
            }
        }
        Symbol lcoe = context.declarations.top().members().get(ComputedFigure.LCOE.path());
        if (shown.isEmpty() && lcoe != null) {
            shown.add(new Questions.Column(
                    lcoe.name(),
                    "",
                    name,
                    context.notation.scale(context.termOf(lcoe)),
                    context.termOf(lcoe).node()));
        }
        if (sweep.getLines().stream().noneMatch(SweepLine::isBroken)
                && (shown.isEmpty() || sweep.getLines().stream().noneMatch(Axis.class::isInstance))) {
            context.report(Diagnostic.error(
                    Code.MISSING_KEY,
                    name,
                    "sweep " + sweep.getName() + (shown.isEmpty() ? " shows nothing" : " varies nothing"),
                    shown.isEmpty() ? "add a line: show x" : "add a line: x from 1 to 5 step 1, or x in [1, 2, 5]"));
        }
        return new Questions.Sweep(
                sweep.getName(), Objects.toString(sweep.getLabel(), ""), name, axes, shown, Limits.SWEEP_POINTS);
    }

    private void axis(FormulaLowering formulas, Axis axis, List<Questions.Axis> axes) {
        Symbol item = ViewCalls.varied(formulas, axis.getItem());
        if (item == null) {
            return;
        }
        Location name = formulas.file.locate(axis.getItem());
        if (axes.stream().anyMatch(other -> other.path().equals(item.path()))) {
            context.report(Diagnostic.error(
                    Code.DUPLICATE, name, "this sweep already varies " + item.path(), "keep one line"));
        }
        context.trace(new Trace.Swept(item, name));
        boolean range = axis.getValues().isEmpty();
        List<Expression> values = range ? List.of(axis.getFrom(), axis.getTo(), axis.getStep()) : axis.getValues();
        Diagnostic comma = range ? null : NumberCommas.inNumber(formulas.file, values, false);
        if (comma != null) {
            context.report(comma);
        }
        Term own = ViewCalls.formulaOf(context, item);
        ExpectedDimension expectation = new ExpectedDimension(context, item);
        List<Term> terms = new ArrayList<>();
        for (Expression value : values) {
            Term term = expectation.conform(
                    formulas,
                    formulas.lower(value),
                    value,
                    own.dimension(),
                    formulas.file.locate(value).excerpt());
            if (own.isPercent()) {
                context.expect(
                        term.node(),
                        ValidRange.PERCENTAGE,
                        Unit.PERCENT,
                        item.name(),
                        new Clause<>(formulas.file, value));
            }
            terms.add(
                    term.is(Trait.VIEWED)
                            ? context.fail(
                                    Code.MISPLACED,
                                    formulas.file.locate(value),
                                    "a sweep's values cannot hold a view",
                                    "write them out")
                            : term);
        }
        Term shown = FormulaLowering.like(
                -1, Stream.concat(terms.stream(), Stream.of(own)).toList());
        axes.add(new Questions.Axis(
                name.excerpt(),
                item.path(),
                formulas.file.locate(axis),
                context.notation.scale(shown),
                range,
                terms.stream().mapToInt(Term::node).toArray()));
    }
}
