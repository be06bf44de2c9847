package org.lcoe.report.summary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.engine.vocabulary.TaxLosses;

/** What an LCOE rests on: the figures that a reviewer asks for before believing it. */
public final class Basis {
    private static final String NOT_STATED = "not stated";
    private static final double KW_IN_A_MW = 1000;

    /** The remark qualifies the value, and may be empty. */
    public record Entry(String name, String value, String remark) {}

    private Basis() {}

    /** One that the model does not give is said to be missing, and never left out. */
    public static List<Entry> of(Evaluation evaluation) {
        Outcome base = evaluation.base();
        Integer year = base.premises().priceYear();
        List<Entry> entries = new ArrayList<>();
        entries.add(capex(base, evaluation.currency()));
        entries.add(capacityFactor(base));
        entries.add(discountRate(base));
        entries.add(new Entry("Lifetime", text(base.item(Key.LIFETIME)), ""));
        entries.add(new Entry("Price year", year == null ? NOT_STATED : year.toString(), ""));
        entries.add(new Entry("Money", "real " + evaluation.currency(), "without inflation"));
        ItemFigures tax = base.item(Key.TAX_RATE);
        if (tax != null && valueOf(base, Key.TAX_RATE) > 0) {
            entries.add(new Entry(
                    "Tax",
                    text(tax),
                    refundsLosses(base) ? "losses are refunded at once" : "losses are carried forward"));
        }
        return entries;
    }

    /** Whether a year's loss lowers other tax at once. */
    static boolean refundsLosses(Outcome outcome) {
        return outcome.premises().choices().get(Key.TAX_LOSSES) != TaxLosses.CARRIED_FORWARD;
    }

    /** Not finite without a rated power. */
    public static double capexPerKilowatt(Outcome outcome) {
        return valueOf(outcome, Section.CAPEX) / (valueOf(outcome, Key.RATED_POWER) * KW_IN_A_MW);
    }

    /** The first year's energy over that at rated power; not finite without one. */
    public static double netCapacityFactor(Outcome outcome) {
        return valueOf(outcome, Key.AEP)
                / (valueOf(outcome, Key.RATED_POWER) * valueOf(outcome, ComputedFigure.HOURS_PER_YEAR));
    }

    /** In the standard unit; NaN where the model does not have it. */
    static double valueOf(Outcome outcome, BuiltInName name) {
        ItemFigures item = outcome.item(name);
        return item == null || item.value() == null ? Double.NaN : item.value();
    }

    private static String text(@Nullable ItemFigures item) {
        return item == null ? NOT_STATED : item.measure().format(item.value());
    }

    private static Entry capex(Outcome base, String currency) {
        double capex = capexPerKilowatt(base);
        return Double.isFinite(capex)
                ? new Entry(
                        "Capex per kW",
                        new Unit(currency + "/kW", 1).format(capex),
                        "of " + text(base.item(Key.RATED_POWER)))
                : new Entry("Capex per kW", "not known", "no rated power");
    }

    /** The one that is written is before availability and losses; the one that the energy implies is net. */
    private static Entry capacityFactor(Outcome base) {
        String name = "Capacity factor";
        double gross = valueOf(base, Key.CAPACITY_FACTOR);
        double net = netCapacityFactor(base);
        if (!Double.isFinite(net)) {
            return new Entry(name, "not known", "no rated power");
        }
        String implied = Unit.PERCENT.format(net);
        if (Double.isNaN(gross)) {
            return new Entry(name, implied, "net, from the energy");
        }
        String written = Unit.PERCENT.format(gross);
        return new Entry(name, written, written.equals(implied) ? "" : implied + " net");
    }

    private static Entry discountRate(Outcome base) {
        ItemFigures rate = base.item(Key.DISCOUNT_RATE);
        return new Entry(
                "Discount rate", text(rate), rate == null ? "fixed charge rate " + text(base.item(Key.FCR)) : "real");
    }
}
