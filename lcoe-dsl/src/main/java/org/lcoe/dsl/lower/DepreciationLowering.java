package org.lcoe.dsl.lower;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.cash.Depreciation;
import org.lcoe.engine.cash.Depreciation.Form;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.Interval;
import org.lcoe.engine.vocabulary.ValidRange;
import org.lcoe.engine.yearly.Yearly;
import org.lcoe.model.AttributeKind;
import org.lcoe.model.Call;
import org.lcoe.model.Chain;
import org.lcoe.model.Expression;
import org.lcoe.model.Operator;

/** Lowers the key depreciation: a sum of schedules, each for a share of the investment. */
final class DepreciationLowering {
    private static final ValidRange MACRS_YEARS =
            ValidRange.ANY.within(Depreciation::isMacrsPeriod, "3, 5, 7, 10, 15 or 20 yr");
    private static final ValidRange DECLINE = ValidRange.ANY
            .share(Interval.above(0).atMost(1), "above 0% and at most 100%")
            .plausibleFrom(0.01);

    private final LoweringContext context;
    private final Clause<Expression> formula;
    private final FormulaLowering formulas;
    private final List<Depreciation.Part> parts = new ArrayList<>();
    /** The share of the investment that each part writes off in all. */
    private final List<Integer> totals = new ArrayList<>();

    private Term last;

    private DepreciationLowering(LoweringContext context, Symbol symbol, Clause<Expression> formula) {
        this.context = context;
        this.formula = formula;
        formulas = new FormulaLowering(
                context, formula.file(), Resolver.Place.in(symbol), new FormulaLowering.Draws(symbol.path()));
        last = context.failed();
    }

    /** Whether it is one schedule over some years, which are then its value. Any other has none. */
    static boolean hasYears(Symbol symbol) {
        Clause<Expression> formula = symbol.currentFormula();
        return formula == null
                || Formulas.isCall(formula.element(), BuiltInFunction.STRAIGHT_LINE)
                || Formulas.isCall(formula.element(), BuiltInFunction.MACRS);
    }

    static Term lower(LoweringContext context, Symbol symbol) {
        Clause<Expression> formula = symbol.currentFormula();
        if (formula == null || symbol.attributes().keySet().stream().anyMatch(kind -> kind != AttributeKind.SOURCE)) {
            return refuse(context, formula == null ? symbol.location() : formula.location());
        }
        DepreciationLowering lowering = new DepreciationLowering(context, symbol, formula);
        if (!lowering.add(formula.element(), context.graph().constant(1), Yearly.ONE)) {
            return context.failed();
        }
        context.parts.depreciation = new Depreciation(lowering.parts);
        int total = context.graph()
                .add(Op.SUM, lowering.totals.stream().mapToInt(node -> node).toArray());
        context.trace(new Trace.WrittenOff(total, formula.location()));
        return lowering.last;
    }

    private static Term refuse(LoweringContext context, Location location) {
        return context.fail(
                Code.BAD_ARGUMENT,
                location,
                "depreciation is a schedule, with no attribute but source",
                "write depreciation = straight_line(10 yr), macrs(5 yr), declining_balance(18%), schedule(60%, 40%),"
                        + " or a sum such as 90% * macrs(5 yr) + 10% * straight_line(20 yr)");
    }

    private static boolean isSchedule(Expression part) {
        BuiltInFunction function = part instanceof Call call ? BuiltInFunction.named(call.getFunctionName()) : null;
        return function != null && function.category() == BuiltInFunction.Category.SCHEDULE;
    }

    /** False where an error has been reported. The share is given as a node and for the years. */
    private boolean add(Expression written, int share, Yearly yearlyShare) {
        Expression part = Formulas.unbracketed(written);
        if (part instanceof Call call && isSchedule(call)) {
            return addForm(call, share, yearlyShare);
        }
        if (part instanceof Chain chain && chain.getOperators().stream().allMatch(sign -> sign == Operator.PLUS)) {
            return chain.getOperands().stream().allMatch(each -> add(each, share, yearlyShare));
        }
        List<Expression> schedules = Formulas.parts(part).stream()
                .filter(each -> Formulas.find(each, DepreciationLowering::isSchedule) != null)
                .toList();
        if (!(part instanceof Chain chain)
                || schedules.size() != 1
                || chain.getOperators().stream().anyMatch(sign -> sign != Operator.TIMES)) {
            refuse(context, formula.file().locate(part));
            return false;
        }
        int product = share;
        for (Expression factor : chain.getOperands()) {
            if (!factor.equals(schedules.get(0))) {
                int node = share(factor, ValidRange.SHARE, "the share");
                product = context.graph().times(product, node);
            }
        }
        return add(schedules.get(0), product, Yearly.node(product));
    }

    private int share(Expression written, ValidRange range, String name) {
        int node = formulas.lowerAs(written, Dimension.NONE, name + " is a percentage")
                .node();
        context.expect(node, range, Unit.PERCENT, name, new Clause<>(formula.file(), written));
        return node;
    }

    private boolean addForm(Call call, int share, Yearly yearlyShare) {
        BuiltInFunction function = new CallLowering(formulas, call).function();
        if (function == null) {
            return false;
        }
        Form form = Form.valueOf(function.name());
        List<Integer> arguments = call.getArguments().stream()
                .map(argument -> switch (form) {
                    case STRAIGHT_LINE -> years(argument, ValidRange.DURATION);
                    case MACRS -> years(argument, MACRS_YEARS);
                    case DECLINING_BALANCE -> share(argument, DECLINE, "the yearly share");
                    case SCHEDULE -> share(argument, ValidRange.SHARE, "a year's share");
                })
                .toList();
        GraphBuilder graph = context.graph();
        int[] nodes = arguments.stream().mapToInt(node -> node).toArray();
        totals.add(form == Form.SCHEDULE ? graph.times(share, graph.add(Op.SUM, nodes)) : share);
        parts.add(new Depreciation.Part(form, yearlyShare, arguments));
        last = last.failed() ? Term.of(nodes[0], Dimension.NONE, null) : last;
        return true;
    }

    private int years(Expression argument, ValidRange range) {
        Term years = formulas.lowerAs(argument, Dimension.YEARS, "a schedule runs for calendar time");
        context.expect(years.node(), range, Unit.YEARS, "the schedule", new Clause<>(formula.file(), argument));
        last = years.at(context.graph().slot(years.node()));
        return last.node();
    }
}
