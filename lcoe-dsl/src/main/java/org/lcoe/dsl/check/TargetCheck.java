package org.lcoe.dsl.check;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.Notation;
import org.lcoe.dsl.lower.Trace;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.result.ConditionText;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.model.Call;
import org.lcoe.model.Comparison;
import org.lcoe.model.Quantity;

/** A target that no design could miss gates nothing. */
final class TargetCheck implements ModelCheck {
    /** Well beyond any margin, and short of the thousand that a wrong k or M makes. */
    private static final double OUT_OF_REACH = 200;

    @Override
    public void check(LoweredPlan plan) {
        List<Trace.Limit> limits = plan.traces(Trace.Limit.class);
        for (Trace.Limit limit : limits) {
            if (Dimension.MONEY_PER_ENERGY.equals(limit.dimension())) {
                MagnitudeCheck.perEnergy(
                        plan, limit.limit(), "this limit", limit.written().location());
            } else if (Dimension.MONEY.equals(limit.dimension())
                    || Dimension.MONEY_PER_YEAR.equals(limit.dimension())) {
                farAbove(plan, limit);
            }
            tinyPercentage(plan, limit);
            direction(plan, limit, limits);
            directionOfChance(plan, limit);
        }
    }

    private static void farAbove(LoweredPlan plan, Trace.Limit limit) {
        int actual = limit.actual();
        int most = limit.limit();
        Location location = limit.written().location();
        if (limit.relation().wantsLess()) {
            plan.rule(values -> values[actual] > 0 && values[most] > OUT_OF_REACH * values[actual]
                    ? Diagnostic.warning(
                            Code.IMPLAUSIBLE,
                            location,
                            "this limit is " + Unit.NONE.format(values[most] / values[actual])
                                    + " times the figure that it tests",
                            "check the k or M of both")
                    : null);
        }
    }

    private static void tinyPercentage(LoweredPlan plan, Trace.Limit limit) {
        if (!limit.relation().wantsLess()
                && limit.written().element() instanceof Quantity least
                && "%".equals(least.getUnit())
                && Notation.number(least) > 0
                && Notation.number(least) < 1) {
            plan.report(Diagnostic.warning(
                    Code.IMPLAUSIBLE,
                    limit.written().location(),
                    "this target asks for only " + limit.written().location().text(),
                    "write " + Unit.PERCENT.format(Notation.number(least)) + " if that is meant"));
        }
    }

    /** As in {@code probability(lcoe <= 200 EUR/MWh) <= 90%}. */
    private static void directionOfChance(LoweredPlan plan, Trace.Limit limit) {
        if (!(limit.written().element().eContainer() instanceof Comparison target
                && target.getLeft() instanceof Call call
                && Formulas.isCall(call, BuiltInFunction.PROBABILITY)
                && call.getArguments().size() == 1
                && call.getArguments().get(0) instanceof Comparison event
                && Formulas.literal(event.getRight()) != null
                && Formulas.literal(target.getRight()) != null)) {
            return;
        }
        ConditionText text =
                ConditionText.parse(limit.written().file().locate(event).text());
        for (ComputedFigure figure : List.of(ComputedFigure.LCOE, ComputedFigure.NPV, ComputedFigure.IRR)) {
            if (text != null
                    && plan.has(figure)
                    && Objects.equals(plan.meaningOf(event.getLeft()), plan.find(figure))) {
                boolean good = text.relation().wantsLess() == (figure == ComputedFigure.LCOE);
                if (good == limit.relation().wantsLess()) {
                    plan.report(Diagnostic.warning(
                            Code.FAVOURABLE_TAIL,
                            limit.location(),
                            "a worse " + figure.word() + " would meet this target, and a better one miss it",
                            "turn one of its two comparisons round: "
                                    + (good
                                            ? "a good outcome needs a chance of at least"
                                            : "a bad outcome may have a chance of at most")
                                    + " so much"));
                }
            }
        }
    }

    private static boolean isViewOf(ComputedFigure figure, Trace.Limit limit) {
        return Pattern.compile("\\(\\s*" + figure.word() + "\\s*[,)]")
                .matcher(limit.location().text())
                .find();
    }

    /** A limit on the wrong side is taken for a check of sanity where the right side has one too. */
    private static void direction(LoweredPlan plan, Trace.Limit limit, List<Trace.Limit> all) {
        for (ComputedFigure figure : List.of(ComputedFigure.LCOE, ComputedFigure.NPV, ComputedFigure.IRR)) {
            boolean lessIsBetter = figure == ComputedFigure.LCOE;
            if (plan.has(figure)
                    && limit.actual() == plan.node(figure)
                    && Formulas.literal(limit.written().element()) != null
                    && all.stream()
                            .noneMatch(other -> (other.actual() == limit.actual() || isViewOf(figure, other))
                                    && other.relation().wantsLess() == lessIsBetter)) {
                plan.report(Diagnostic.warning(
                        Code.FAVOURABLE_TAIL,
                        limit.location(),
                        "a worse " + figure.word() + " would meet this target, and a better one miss it",
                        "write " + figure.word() + (lessIsBetter ? " <= " : " >= ")
                                + limit.written().location().text()));
            }
        }
    }
}
