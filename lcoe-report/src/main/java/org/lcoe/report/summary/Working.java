package org.lcoe.report.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;

/** The LCOE worked out line by line, with digits enough that a calculator gives the same. */
public final class Working {
    public static final int DIGITS = 7;

    /**
     * One line.
     *
     * @param how in words and letters
     * @param sum the same in numbers, which give {@code number} in {@code unit}; empty for a figure that is given
     * @param item null for a step that has no name in the model
     */
    public record Line(
            String letter,
            String title,
            String how,
            String sum,
            String number,
            String unit,
            @Nullable ItemFigures item) {}

    private final Outcome outcome;
    private final String currency;
    private final List<Line> lines = new ArrayList<>();

    private Working(Outcome outcome, String currency) {
        this.outcome = outcome;
        this.currency = currency;
    }

    /** Empty for a model without an LCOE. Money is in whole units of the currency, so that no line needs converting. */
    public static List<Line> of(Outcome outcome, String currency) {
        Outcome.Weights weights = outcome.weights();
        ItemFigures lcoe = outcome.lcoe();
        Working working = new Working(outcome, currency);
        if (weights != null && lcoe != null && lcoe.value() != null) {
            working.lcoe(working.yearlyCost(weights), working.energy(weights), lcoe);
        }
        return working.lines;
    }

    private double valueOf(BuiltInName name) {
        return Basis.valueOf(outcome, name);
    }

    private static String number(double value) {
        return Numbers.format(value, DIGITS);
    }

    private static String operand(double value) {
        return value < 0 ? "(" + number(value) + ")" : number(value);
    }

    private Line add(String title, String how, String sum, double value, String unit, @Nullable BuiltInName name) {
        String letter = Character.toString('A' + lines.size());
        Line line = new Line(letter, title, how, sum, number(value), unit, name == null ? null : outcome.item(name));
        lines.add(line);
        return line;
    }

    private Line combine(
            String title, String sign, List<Line> parts, double value, String unit, @Nullable BuiltInName name) {
        return add(
                title,
                parts.stream().map(Line::letter).collect(Collectors.joining(sign)),
                parts.stream()
                        .map(part -> part.number().startsWith("-") ? "(" + part.number() + ")" : part.number())
                        .collect(Collectors.joining(sign)),
                value,
                unit,
                name);
    }

    private Line yearlyCost(Outcome.Weights weights) {
        String yearly = currency + "/yr";
        Line investment = investment(weights.construction());
        double total = weights.fcr() * weights.construction() * valueOf(Section.CAPEX);
        List<Line> costs = new ArrayList<>();
        costs.add(
                combine("Capital charge", " × ", List.of(investment, chargeRate(weights.fcr())), total, yearly, null));
        double opex = valueOf(Section.OPEX);
        if (!Double.isNaN(opex)) {
            costs.add(add("Opex", "from the breakdown, as a level yearly amount", "", opex, yearly, Section.OPEX));
            total += opex;
        }
        double removal = valueOf(Section.DECOMMISSIONING);
        if (!Double.isNaN(removal)) {
            Line cost = add(
                    "Decommissioning",
                    "from the breakdown, at the end of life",
                    "",
                    removal,
                    currency,
                    Section.DECOMMISSIONING);
            Line factor = add(
                    "Sinking fund factor",
                    isDiscounted() ? "d / ((1 + d)^n − 1)" : "1 / n",
                    isDiscounted() ? rate() + " / (" + growth() + "^" + life() + " − 1)" : "1 / " + life(),
                    weights.sinkingFund(),
                    "/yr",
                    null);
            double saved = removal * weights.sinkingFund();
            costs.add(combine("Set aside for decommissioning", " × ", List.of(cost, factor), saved, yearly, null));
            total += saved;
        }
        return costs.size() == 1 ? costs.get(0) : combine("Yearly cost", " + ", costs, total, yearly, null);
    }

    private boolean isDiscounted() {
        return valueOf(Key.DISCOUNT_RATE) != 0;
    }

    private String rate() {
        return operand(valueOf(Key.DISCOUNT_RATE));
    }

    private String growth() {
        return Numbers.format(1 + valueOf(Key.DISCOUNT_RATE), DIGITS + 2);
    }

    private String life() {
        return number(valueOf(Key.LIFETIME));
    }

    private Line investment(double factor) {
        double capex = valueOf(Section.CAPEX);
        Line spent = add("Capex", "from the breakdown", "", capex, currency, Section.CAPEX);
        if (Numbers.same(factor, 1)) {
            return spent;
        }
        String years = number(valueOf(Key.CONSTRUCTION));
        Line interest = add(
                "Interest during construction",
                spent.letter()
                        + " × ((1 + d)^0.5 × ((1 + d)^c − 1) / (d × c) − 1), for capex spent evenly over c years",
                operand(capex) + " × (" + growth() + "^0.5 × (" + growth() + "^" + years + " − 1) / (" + rate() + " × "
                        + years + ") − 1)",
                capex * (factor - 1),
                currency,
                null);
        return combine(
                "Investment", " + ", List.of(spent, interest), capex * factor, currency, ComputedFigure.INVESTMENT);
    }

    private Line chargeRate(double fcr) {
        String title = "Fixed charge rate";
        ItemFigures item = outcome.item(Key.FCR);
        if (item == null || item.kind() != ItemFigures.Kind.COMPUTED) {
            return add(title, "given", "", fcr, "/yr", Key.FCR);
        }
        String how = isDiscounted() ? "d / (1 − (1 + d)^−n)" : "1 / n";
        String sum = isDiscounted() ? rate() + " / (1 − " + growth() + "^−" + life() + ")" : "1 / " + life();
        double tax = valueOf(Key.TAX_RATE);
        if (!(tax > 0)) {
            return add(title, how, sum, fcr, "/yr", Key.FCR);
        }
        double rate = valueOf(Key.DISCOUNT_RATE);
        double life = valueOf(Key.LIFETIME);
        double recovery = isDiscounted() ? rate / -Math.expm1(-life * Math.log1p(rate)) : 1 / life;
        Line untaxed = add("Capital recovery factor", how, sum, recovery, "/yr", null);
        Line relief = add(
                "Present value of depreciation",
                Basis.refundsLosses(outcome)
                        ? "what the write-offs are worth today, for 1 invested"
                        : "what the write-offs are worth today, for 1 invested, less what carrying losses forward costs",
                "",
                (1 - fcr / recovery * (1 - tax)) / tax,
                "",
                null);
        return add(
                title,
                untaxed.letter() + " × (1 − tax rate × " + relief.letter() + ") / (1 − tax rate)",
                untaxed.number() + " × (1 − " + number(tax) + " × " + relief.number() + ") / (1 − " + number(tax) + ")",
                fcr,
                "/yr",
                Key.FCR);
    }

    private Line energy(Outcome.Weights weights) {
        double first = valueOf(Key.AEP);
        boolean level = Numbers.same(first, weights.levelisedAep());
        Line energy = firstYear(level ? "Energy" : "Energy in the first year", first);
        if (level) {
            return energy;
        }
        double kept = 1 - valueOf(Key.DEGRADATION);
        String share = Numbers.format(kept, DIGITS + 2);
        Line factor = add(
                "Effect of degradation",
                "the present value of a yield that falls by " + Unit.PERCENT.format(1 - kept)
                        + " a year, over that of a steady one",
                (Numbers.same(kept, 1 + valueOf(Key.DISCOUNT_RATE))
                                ? life() + " / " + share
                                : "(1 − (" + share + " / " + growth() + ")^" + life() + ") / (" + growth() + " − "
                                        + share + ")")
                        + (isDiscounted()
                                ? " × " + rate() + " / (1 − " + growth() + "^−" + life() + ")"
                                : " / " + life()),
                weights.levelisedAep() / first,
                "",
                null);
        return combine(
                "Levelised energy",
                " × ",
                List.of(energy, factor),
                weights.levelisedAep(),
                "MWh/yr",
                ComputedFigure.LEVELISED_AEP);
    }

    private Line firstYear(String title, double energy) {
        ItemFigures item = outcome.item(Key.AEP);
        if (item == null || item.kind() != ItemFigures.Kind.COMPUTED) {
            return add(title, "from the assumptions", "", energy, "MWh/yr", Key.AEP);
        }
        String how = "rated power in MW × hours in a year × capacity factor × availability";
        String sum = Stream.<BuiltInName>of(
                        Key.RATED_POWER, ComputedFigure.HOURS_PER_YEAR, Key.CAPACITY_FACTOR, Key.AVAILABILITY)
                .map(name -> number(valueOf(name)))
                .collect(Collectors.joining(" × "));
        double losses = valueOf(Key.LOSSES);
        return Double.isNaN(losses)
                ? add(title, how, sum, energy, "MWh/yr", Key.AEP)
                : add(
                        title,
                        how + " × (1 − losses)",
                        sum + " × (1 − " + operand(losses) + ")",
                        energy,
                        "MWh/yr",
                        Key.AEP);
    }

    private void lcoe(Line cost, Line energy, ItemFigures lcoe) {
        combine(
                "LCOE",
                " / ",
                List.of(cost, energy),
                valueOf(ComputedFigure.LCOE),
                lcoe.measure().unit(),
                ComputedFigure.LCOE);
    }
}
