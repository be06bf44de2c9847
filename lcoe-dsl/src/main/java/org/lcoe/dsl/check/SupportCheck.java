package org.lcoe.dsl.check;

import java.util.Arrays;
import java.util.List;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.Trace;
import org.lcoe.engine.cash.CashFlow;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.result.CashLine;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.yearly.Ledger;
import org.lcoe.engine.yearly.Yearly;

/** Neither support nor depreciation comes to more than was invested. */
final class SupportCheck implements ModelCheck {
    /** Published schedules are rounded, and may sum to a little more than the whole. */
    private static final double MOST_WRITTEN_OFF = 1.001;

    private static final double LEAST_WRITTEN_OFF = 0.02;

    @Override
    public void check(LoweredPlan plan) {
        for (Trace.WrittenOff sum : plan.traces(Trace.WrittenOff.class)) {
            plan.rule(
                    sum.share(),
                    share -> share <= MOST_WRITTEN_OFF,
                    share -> Diagnostic.error(
                            Code.OUT_OF_RANGE,
                            sum.location(),
                            "this writes off " + Unit.PERCENT.format(share) + " of the investment",
                            "make the shares sum to at most 100%"));
            plan.rule(
                    sum.share(),
                    share -> share == 0 || share >= LEAST_WRITTEN_OFF,
                    share -> Diagnostic.warning(
                            Code.OUT_OF_RANGE,
                            sum.location(),
                            "this writes off only " + Unit.PERCENT.format(share) + " of the investment",
                            "a share of 0.2 is written 20%, not 0.2%"));
        }
        if (!plan.hasBreakdown()) {
            return;
        }
        if (plan.has(Key.GRANT)) {
            grant(plan);
        }
        CashFlow flow = plan.cashFlow();
        if (flow != null && plan.has(Key.PRODUCTION_CREDIT)) {
            credits(plan, flow);
        }
    }

    private static void grant(LoweredPlan plan) {
        int grant = plan.node(Key.GRANT);
        int investment = plan.node(ComputedFigure.INVESTMENT);
        Location location = plan.locationOf(Key.GRANT);
        Unit money = plan.standardUnit(Dimension.MONEY);
        plan.rule(values -> values[grant] > 0 && isAbove(values[grant], values[investment])
                ? Diagnostic.error(
                        Code.OUT_OF_RANGE,
                        location,
                        "the grant of " + money.format(values[grant]) + " is more than the investment of "
                                + money.format(values[investment]),
                        "write a grant of at most the investment, such as grant = 30% * capex; support for running"
                                + " is a production_credit")
                : null);
    }

    private static void credits(LoweredPlan plan, CashFlow flow) {
        List<Yearly> lines = List.of(
                flow.line(CashLine.YEAR),
                flow.line(CashLine.GRANT)
                        .plus(flow.line(CashLine.INVESTMENT_CREDIT))
                        .plus(flow.line(CashLine.PRODUCTION_CREDIT)));
        int lifetime = flow.lifetime();
        int rate = plan.node(Key.DISCOUNT_RATE);
        int investment = plan.node(ComputedFigure.INVESTMENT);
        Location location = plan.locationOf(Key.PRODUCTION_CREDIT);
        Unit money = plan.standardUnit(Dimension.MONEY);
        plan.rule(values -> {
            double[][] years = Ledger.read(lines, lifetime, values);
            Arrays.setAll(years[1], k -> years[1][k] / Math.pow(1 + values[rate], years[0][k]));
            double worth = Arrays.stream(years[1]).sum();
            return worth > 0 && isAbove(worth, values[investment])
                    ? Diagnostic.warning(
                            Code.OUT_OF_RANGE,
                            location,
                            "the support is worth " + money.format(worth) + ", more than the investment of "
                                    + money.format(values[investment]),
                            "check the credit's unit, and end it with for 10 yr if it ends; a tariff belongs in price")
                    : null;
        });
    }

    private static boolean isAbove(double value, double limit) {
        return Double.isFinite(value + limit) && Relation.GREATER.holds(value, limit);
    }
}
