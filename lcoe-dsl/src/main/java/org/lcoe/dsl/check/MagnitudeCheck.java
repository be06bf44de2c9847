package org.lcoe.dsl.check;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.lcoe.dsl.lower.LoweredPlan;
import org.lcoe.dsl.lower.ModelCheck;
import org.lcoe.dsl.lower.Notation;
import org.lcoe.dsl.lower.Trace;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.unit.Units;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.model.Exchange;
import org.lcoe.model.Quantity;

/** Figures that are out by about a thousand, or by the hours of a year: a slip of a unit. */
final class MagnitudeCheck implements ModelCheck {
    /** Each is worth between half a euro and two, so that a size in them can be judged. */
    static final Set<String> NEAR_PARITY = Set.of("EUR", "USD", "GBP", "CHF", "CAD", "AUD", "NZD", "SGD");

    private static final double DEAREST_ENERGY = 10_000;
    private static final double DEAREST_LCOE = 50_000;
    private static final double[] HOURS_OF_A_YEAR = {8760, 8766, 8784};
    private static final double[] DAYS_OF_A_YEAR = {365, 365.25, 366};

    @Override
    public void check(LoweredPlan plan) {
        for (Trace.PowerProduct product : plan.traces(Trace.PowerProduct.class)) {
            plan.rule(values -> spanAYear(product.factors(), values) && !spanAYear(product.divisors(), values)
                    ? Diagnostic.warning(
                            Code.UNIT_MISMATCH,
                            product.location(),
                            "the hours of a year are a bare number here, so this is still a power, thousands of times too large",
                            "write hours_per_year in their place")
                    : null);
        }
        plan.declarations().statements(Exchange.class).forEach(line -> exchange(plan, line));
        if (plan.hasBreakdown()) {
            lcoe(plan);
            opex(plan);
            decommissioning(plan);
            yieldOfPower(plan);
        }
        Symbol credit = plan.find(Key.PRODUCTION_CREDIT);
        if (credit != null && plan.writes(Key.PRODUCTION_CREDIT)) {
            perEnergy(plan, plan.node(credit), "the credit", credit.location());
        }
        Symbol price = plan.find(Key.PRICE);
        if (price != null) {
            perEnergy(plan, plan.node(price), "the price", price.location());
        }
    }

    /** For a price, or a limit on one. */
    static void perEnergy(LoweredPlan plan, int node, String name, Location location) {
        Unit unit = plan.standardUnit(Dimension.MONEY_PER_ENERGY);
        double most = NEAR_PARITY.contains(plan.currency()) ? DEAREST_ENERGY : Double.POSITIVE_INFINITY;
        plan.rule(
                node,
                value -> value <= 0 || (unit.express(value) >= 1 && unit.express(value) <= most),
                value -> Diagnostic.warning(
                        Code.IMPLAUSIBLE,
                        location,
                        name + " is " + unit.format(value) + ", which is unlikely",
                        unit.express(value) < 1
                                ? "if the figure is per kWh, write /kWh"
                                : "if the figure is per MWh, write /MWh; if it is in cents, divide it by 100"));
    }

    private static boolean spanAYear(int[] nodes, double[] values) {
        return holds(nodes, values, HOURS_OF_A_YEAR)
                || (holds(nodes, values, DAYS_OF_A_YEAR) && holds(nodes, values, 24));
    }

    private static boolean holds(int[] nodes, double[] values, double... wanted) {
        for (int node : nodes) {
            if (Arrays.binarySearch(wanted, values[node]) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static void lcoe(LoweredPlan plan) {
        Unit unit = plan.standardUnit(Dimension.MONEY_PER_ENERGY);
        Location location = plan.locationOf(plan.writes(Key.AEP) ? Key.AEP : Key.RATED_POWER);
        double most = NEAR_PARITY.contains(plan.currency()) ? DEAREST_LCOE : Double.POSITIVE_INFINITY;
        plan.rule(
                plan.node(ComputedFigure.LCOE),
                value -> value <= 0 || (unit.express(value) >= 1 && unit.express(value) <= most),
                value -> Diagnostic.warning(
                        Code.IMPLAUSIBLE,
                        location,
                        "the LCOE is " + unit.format(value) + ", which is unlikely",
                        unit.express(value) < 1
                                ? "check that each amount has its k or M, and that a power is multiplied by hours_per_year and not by a bare number of hours"
                                : "check kWh against MWh, each k and M, and that the energy is that of the whole array"));
    }

    private static void opex(LoweredPlan plan) {
        int capex = plan.node(Section.CAPEX);
        int opex = plan.node(Section.OPEX);
        Location location = plan.locationOf(Section.OPEX);
        plan.rule(values -> values[capex] > 0 && values[opex] > 10 * values[capex]
                ? Diagnostic.warning(
                        Code.IMPLAUSIBLE,
                        location,
                        "one year's opex is " + Unit.NONE.format(values[opex] / values[capex]) + " times the capex",
                        "check that each amount in both has its k or M")
                : null);
    }

    private static void decommissioning(LoweredPlan plan) {
        if (!plan.has(Section.DECOMMISSIONING)) {
            return;
        }
        int capex = plan.node(Section.CAPEX);
        int removal = plan.node(Section.DECOMMISSIONING);
        Location location = plan.locationOf(Section.DECOMMISSIONING);
        plan.rule(values -> values[capex] > 0 && values[removal] > 4 * values[capex]
                ? Diagnostic.warning(
                        Code.IMPLAUSIBLE,
                        location,
                        "decommissioning is " + Unit.NONE.format(values[removal] / values[capex]) + " times the capex",
                        "check that a share has its %, and each amount its k or M")
                : null);
    }

    /** A capacity factor that is written as a tiny percentage has a rule of its own. */
    private static void yieldOfPower(LoweredPlan plan) {
        if (!plan.writes(Key.AEP)) {
            return;
        }
        int energy = plan.node(Key.AEP);
        int power = plan.node(Key.RATED_POWER);
        int hours = plan.node(ComputedFigure.HOURS_PER_YEAR);
        Location location = plan.locationOf(Key.AEP);
        plan.rule(values -> {
            double share = values[energy] / (values[power] * values[hours]);
            return share > 0 && share < 0.01
                    ? Diagnostic.warning(
                            Code.IMPLAUSIBLE,
                            location,
                            "aep is only " + Unit.PERCENT.format(share) + " of what rated_power gives in a year",
                            "check kWh against MWh, and that both are for the whole array")
                    : null;
        });
    }

    /** No currency is worth five euros, so a rate that says so is upside down, or in cents. */
    private static void exchange(LoweredPlan plan, Clause<Exchange> line) {
        Quantity left = line.element().getLeft();
        Quantity right = line.element().getRight();
        boolean leftIsMore = Notation.number(left) > Notation.number(right);
        Quantity many = leftIsMore ? left : right;
        Quantity few = leftIsMore ? right : left;
        String other = Objects.toString(few.getUnit(), "");
        double rate = Notation.number(many) / Notation.number(few);
        if (NEAR_PARITY.contains(Objects.toString(many.getUnit(), ""))
                && Units.isCurrency(other)
                && !other.startsWith("X")
                && rate > 5
                && Double.isFinite(rate)) {
            plan.report(Diagnostic.warning(
                    Code.IMPLAUSIBLE,
                    line.location(),
                    "this makes 1 " + other + " worth " + Unit.NONE.format(rate) + " " + many.getUnit(),
                    NEAR_PARITY.contains(other)
                            ? "check the decimal point"
                            : "write exchange " + few.getNumber() + " " + many.getUnit() + " = " + many.getNumber()
                                    + " " + other));
        }
    }
}
