package org.lcoe.dsl.check;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.TimingLowering;
import org.lcoe.dsl.lower.Trace;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.engine.yearly.Ledger;
import org.lcoe.engine.yearly.Yearly;
import org.lcoe.model.Attribute;
import org.lcoe.model.AttributeKind;

/** The attributes of time stand where they have a meaning, a timed cost falls due, and every year has a price. */
final class TimingCheck implements ModelCheck {
    @Override
    public void check(LoweredPlan plan) {
        boolean priceHasWindow = false;
        for (Symbol item : plan.items()) {
            if (item.attributes().isEmpty()) {
                continue;
            }
            if (plan.isTimed(item)) {
                oneSchedule(plan, item);
            } else {
                misplaced(plan, item);
            }
            if (plan.isTimed(item) || TimingLowering.isTariff(item)) {
                nominal(plan, item);
            }
            priceHasWindow |= item.total().key() == Key.PRICE && TimingLowering.hasWindow(item);
        }
        for (Trace.Payments payments : plan.traces(Trace.Payments.class)) {
            plan.rule(
                    payments.count(),
                    count -> count > 0,
                    count -> Diagnostic.warning(
                            Code.NEVER_DUE,
                            payments.location(),
                            payments.path() + " never falls due within the lifetime, and counts as 0",
                            Section.isCost(payments.path())
                                    ? "shorten the time; a cost at the end of life belongs in decommissioning"
                                    : "shorten the time, or remove it"));
        }
        if (priceHasWindow) {
            unpricedYears(plan);
        }
    }

    private static void oneSchedule(LoweredPlan plan, Symbol item) {
        Clause<Attribute> after = item.attributes().get(AttributeKind.AFTER);
        if (after != null && item.attributes().containsKey(AttributeKind.EVERY)) {
            plan.report(Diagnostic.error(
                    Code.DUPLICATE,
                    after.file().locate(after.element().getValue()),
                    item.name() + " has both every and after",
                    "keep one, or write one item for each"));
        }
    }

    private static void misplaced(LoweredPlan plan, Symbol item) {
        for (AttributeKind kind : TimingLowering.KINDS) {
            Clause<Attribute> clause = item.attributes().get(kind);
            boolean suitsTariff = kind != AttributeKind.EVERY;
            if (clause != null && !(suitsTariff && TimingLowering.isTariff(item))) {
                Location word = clause.file().locateToken(clause.element(), 0);
                plan.report(Diagnostic.error(
                        Code.MISPLACED,
                        word,
                        word.text() + " stands only on an item of opex"
                                + (suitsTariff ? " or on the price or the production credit" : ""),
                        item.costs() == Section.OPEX
                                ? "write it on each member of the group"
                                : "move this cost to opex, or remove " + word.text()));
            }
        }
    }

    private static void nominal(LoweredPlan plan, Symbol item) {
        Clause<Attribute> nominal = item.attributes().get(AttributeKind.NOMINAL);
        if (nominal == null) {
            return;
        }
        if (!plan.has(Key.INFLATION) && !plan.isDoubtful(Key.INFLATION)) {
            plan.report(Diagnostic.warning(
                    Code.NO_EFFECT,
                    nominal.location(),
                    "nominal has no effect without inflation",
                    "write " + Key.INFLATION.example() + " in finance, or remove nominal"));
        }
        for (Symbol group = item.parent(); group != null && TimingLowering.isTariff(group); group = group.parent()) {
            if (group.attributes().containsKey(AttributeKind.NOMINAL)) {
                plan.report(Diagnostic.error(
                        Code.DUPLICATE,
                        nominal.location(),
                        group.name() + " is already nominal, so inflation would come off " + item.name() + " twice",
                        "remove one of the two"));
            }
        }
    }

    private static void unpricedYears(LoweredPlan plan) {
        List<Yearly> price = List.of(plan.yearly(Key.PRICE));
        int lifetime = plan.node(Key.LIFETIME);
        Location location = plan.locationOf(Key.PRICE);
        String example = "70 " + plan.currency() + "/MWh";
        plan.rule(values -> {
            double[] years = Ledger.read(price, lifetime, values)[0];
            List<Integer> without = new ArrayList<>();
            for (int year = 1; year < years.length; year++) {
                if (years[year] == 0) {
                    without.add(year);
                }
            }
            return without.isEmpty()
                    ? null
                    : Diagnostic.warning(
                            Code.UNPRICED_YEARS,
                            location,
                            "the energy has no price in " + YearList.of(without) + ", and earns nothing then",
                            "make price a group with a part for that time, such as market = " + example
                                    + (without.get(0) == 1
                                            ? " for " + without.size()
                                            : " after " + (without.get(0) - 1))
                                    + " yr");
        });
    }
}
