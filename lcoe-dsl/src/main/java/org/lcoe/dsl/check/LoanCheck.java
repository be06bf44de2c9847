package org.lcoe.dsl.check;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.Trace;
import org.lcoe.engine.cash.CashFlow;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.result.CashLine;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.engine.yearly.Ledger;
import org.lcoe.engine.yearly.Yearly;

/** A loan has all its terms, ends within the lifetime, and can be paid. */
final class LoanCheck implements ModelCheck {
    @Override
    public void check(LoweredPlan plan) {
        if (!plan.has(ComputedFigure.DEBT)) {
            return;
        }
        KeyFindings.require(plan, Key.RATE, "");
        KeyFindings.require(plan, Key.TERM, "");
        if (plan.has(Key.DSCR)) {
            sculpted(plan);
        } else if (!plan.isDoubtful(Key.DSCR)) {
            KeyFindings.require(plan, Key.SHARE, ", or " + Key.DSCR.example() + " to size it by the cash flow");
            room(plan);
        }
        if (!plan.has(Key.RESERVE) && !plan.has(Key.WORKING_CAPITAL)) {
            KeyFindings.withoutEffect(
                    plan,
                    Key.RESERVE_INTEREST,
                    Severity.WARNING,
                    "without a reserve or working capital",
                    "write " + Key.RESERVE.example() + ", or remove it");
        }
        times(plan);
        CashFlow flow = plan.cashFlow();
        if (flow != null && plan.has(ComputedFigure.MIN_DSCR)) {
            payable(plan, flow);
        }
    }

    private static void sculpted(LoweredPlan plan) {
        KeyFindings.withoutEffect(
                plan, Key.REPAYMENT, Severity.ERROR, "beside dscr, which shapes the payments", "remove one of the two");
        if (!plan.has(Key.PRICE) && !plan.isDoubtful(Key.PRICE)) {
            plan.report(Diagnostic.error(
                    Code.MISSING_KEY,
                    plan.locationOf(Section.LOAN),
                    "dscr sizes the loan by the revenue, and finance has no price",
                    "write " + Key.PRICE.example().replace("EUR", plan.currency()) + " in finance, or "
                            + Key.SHARE.example() + " in place of dscr"));
        }
    }

    private static void room(LoweredPlan plan) {
        Diagnostic eaten = Diagnostic.error(
                Code.OUT_OF_RANGE,
                plan.locationOf(Key.SHARE),
                "the fee and the reserve would take up the whole loan",
                "lower the share, the fee or the reserve, or lengthen the term");
        for (Trace.LoanRoom room : plan.traces(Trace.LoanRoom.class)) {
            plan.rule(room.node(), left -> left > 0, left -> eaten);
        }
    }

    private static void times(LoweredPlan plan) {
        int term = plan.node(Key.TERM);
        int lifetime = plan.node(Key.LIFETIME);
        int grace = plan.node(Key.GRACE);
        Location atTerm = plan.locationOf(Key.TERM);
        Location atGrace = plan.locationOf(Key.GRACE);
        plan.rule(values -> !(values[lifetime] > 0) || !isAbove(values[term], values[lifetime])
                ? null
                : Diagnostic.error(
                        Code.OUT_OF_RANGE,
                        atTerm,
                        "the term of " + Unit.YEARS.format(values[term]) + " runs beyond the lifetime of "
                                + Unit.YEARS.format(values[lifetime]) + ", when nothing is left to pay from",
                        "write a term of at most " + Unit.YEARS.format(values[lifetime]) + ", or a longer lifetime"));
        plan.rule(values -> !(values[grace] >= values[term] && values[term] > 0)
                ? null
                : Diagnostic.error(
                        Code.OUT_OF_RANGE,
                        atGrace,
                        "a grace of " + Unit.YEARS.format(values[grace]) + " leaves no time to repay in a term of "
                                + Unit.YEARS.format(values[term]),
                        "the term includes the grace: write a shorter grace, or a longer term"));
    }

    private static boolean isAbove(double value, double limit) {
        return Double.isFinite(value + limit) && Relation.GREATER.holds(value, limit);
    }

    private static void payable(LoweredPlan plan, CashFlow flow) {
        List<Yearly> lines = List.of(flow.line(CashLine.COVER), flow.line(CashLine.DSCR));
        int lifetime = flow.lifetime();
        int term = plan.node(Key.TERM);
        int least = plan.node(ComputedFigure.MIN_DSCR);
        Location location = plan.locationOf(Section.LOAN);
        boolean sculpted = plan.has(Key.DSCR);
        plan.rule(values -> {
            if (!isAbove(1, values[least])) {
                return null;
            }
            double[] ratios = Ledger.read(lines, lifetime, values)[1];
            List<Integer> years = new ArrayList<>();
            for (int year = 1; year < ratios.length; year++) {
                if (isAbove(1, ratios[year])) {
                    years.add(year);
                }
            }
            return Diagnostic.warning(
                    Code.LOAN_COVER,
                    location,
                    "the loan cannot be paid from revenue less opex in " + YearList.of(years) + ": min_dscr is "
                            + Numbers.format(values[least], 3) + ", and the owners would have to pay in",
                    sculpted
                            ? "write a dscr of 1 or more, or shorten the grace"
                            : "lower the share, change the term, or write " + Key.DSCR.example()
                                    + " to fit the payments to the cash flow");
        });
        if (sculpted) {
            plan.rule(values -> {
                double[] cover = Ledger.read(lines, lifetime, values)[0];
                List<Integer> years = new ArrayList<>();
                for (int year = 1; year < cover.length && isAbove(values[term], year - 1); year++) {
                    if (cover[year] <= 0) {
                        years.add(year);
                    }
                }
                return years.isEmpty()
                        ? null
                        : Diagnostic.warning(
                                Code.LOAN_COVER,
                                location,
                                "revenue does not exceed opex in " + YearList.of(years)
                                        + ", so nothing is repaid then and interest adds to the debt",
                                "shorten the term, raise the price, or spread a large cost over the years");
            });
        }
    }
}
