package org.lcoe.fuzz;

import java.util.ArrayList;
import java.util.List;

/** Writes models whose names and dimensions are right, so that most reach the arithmetic. */
final class ModelGenerator {
    private final Dice dice;
    private final StringBuilder text = new StringBuilder("model fuzz\ncurrency EUR\nexchange 1 EUR = 1.1 USD\n");
    private final List<String> ratios = new ArrayList<>();
    private final List<String> costs = new ArrayList<>();
    private final List<String> uncertain = new ArrayList<>();
    private boolean discounted;
    private boolean learns;
    private boolean priced;

    private ModelGenerator(Dice dice) {
        this.dice = dice;
    }

    static String model(Dice dice) {
        return new ModelGenerator(dice).write();
    }

    private String write() {
        discounted = !dice.oneIn(5);
        learns = dice.oneIn(2);
        for (int i = dice.below(3); i >= 0; i--) {
            line("param p" + i + " = " + ratio(2) + uncertainty("p" + i));
            ratios.add("p" + i);
        }
        capex();
        opex();
        finance();
        energy();
        if (uncertain.size() > 1 && dice.oneIn(4)) {
            line("correlate " + String.join(", ", uncertain.subList(0, 2 + dice.below(uncertain.size() - 1))) + " = "
                    + dice.pick("0.5", "1", "-0.4", "-1", "0", "0.999999"));
        }
        if (dice.oneIn(6)) {
            forecast();
        }
        for (int i = dice.below(3); i > 0; i--) {
            line("result r" + i + " = " + view());
        }
        line("target " + (dice.oneIn(2) ? "lcoe" : statistic("lcoe")) + " " + dice.pick("<", "<=", ">", ">=") + " "
                + price());
        if (dice.oneIn(4)) {
            String cost = dice.pick(costs);
            line("scenario s {\n" + cost + " = base(" + cost + ") * " + ratio(1) + uncertainty(null) + "\n}");
        }
        if (dice.oneIn(5)) {
            line("sweep w {\n" + dice.pick(ratios)
                    + dice.pick(" from -1 to 2 step 1", " in [0, 1, " + dice.awkwardNumber() + "]") + "\nshow lcoe, "
                    + view() + "\n}");
        }
        return text.toString();
    }

    private void capex() {
        line("capex" + (dice.oneIn(5) ? uncertainty("capex") : "") + " {");
        for (int i = dice.below(3); i >= 0; i--) {
            boolean grouped = dice.oneIn(3);
            String path = "capex." + (grouped ? "g" + i + "." : "") + "c" + i;
            String learning = !learns
                    ? ""
                    : " learning " + dice.pick(percent(30), "evolving")
                            + maybe(" baseline " + dice.number(99) + " kEUR");
            line((grouped ? "g" + i + " {\n" : "") + "c" + i + " = " + money(2) + uncertainty(path) + learning
                    + (dice.oneIn(8) ? " at " + dice.pick("most", "least") + " " + money(0) : "")
                    + (grouped ? "\n}" : ""));
            costs.add(path);
        }
        line(dice.oneIn(4) ? "fee = " + percent(60) + " * capex" + uncertainty("capex.fee") + "\n}" : "}");
    }

    private void opex() {
        line("opex {\nupkeep = " + percent(9) + "/yr * " + dice.pick("capex", money(1)) + uncertainty("opex.upkeep")
                + (discounted ? maybe(" escalation " + dice.pick("", "-") + percent(12)) : ""));
        if (discounted && dice.oneIn(3)) {
            line("overhaul = " + money(1) + dice.pick(" every ", " after ") + dice.number(25)
                    + dice.pick(" yr", " months"));
        }
        line("}" + (discounted ? maybe("\ndecommissioning = " + dice.pick("", "-") + money(1)) : ""));
    }

    private void finance() {
        line("finance {");
        if (discounted) {
            line("discount_rate = " + dice.pick(percent(15), percent(15), "0%", "-" + percent(5))
                    + uncertainty("finance.discount_rate"));
            line("lifetime = " + dice.number(40) + dice.pick(" yr", " yr", " yr / 3")
                    + (dice.oneIn(4) ? uncertainty(null) : ""));
            line(maybe("construction = " + dice.number(40) + " months"));
            if (dice.oneIn(3)) {
                line("tax_rate = " + percent(99) + maybe("\ninflation = " + percent(9))
                        + maybe("\ndepreciation = "
                                + dice.pick(
                                        "macrs(5 yr)", "macrs(20 yr)", "straight_line(" + dice.number(30) + " yr)")));
            }
            priced = dice.oneIn(2);
            line(
                    priced
                            ? "price = " + price() + maybe(" escalation " + percent(9)) + uncertainty("finance.price")
                            : "");
        } else {
            line("fcr = " + percent(20) + uncertainty("finance.fcr"));
        }
        line("}");
    }

    private void energy() {
        line("energy {\nrated_power = " + dice.number(900) + " kW + 300 kW");
        if (dice.oneIn(4)) {
            line("aep = mean_power(power, sea" + maybe(", " + dice.number(3) + " m") + ")" + uncertainty("energy.aep")
                    + "\n}");
            line("table power from \"power.csv\" in kW\ntable sea from \"sea.csv\" in " + dice.pick("%", "count", "h"));
        } else {
            line("capacity_factor = " + percent(100) + uncertainty("energy.capacity_factor")
                    + (learns ? maybe(" learning -" + percent(20)) : "")
                    + maybe("\navailability = " + percent(100) + uncertainty("energy.availability"))
                    + (discounted ? maybe("\ndegradation = " + percent(10)) : "") + "\n}");
        }
        line(learns ? maybe("deployment { final = " + dice.number(900) + " MW }") : "");
    }

    private void forecast() {
        line("forecast {\ncapacity = " + dice.number(50) + " MW\nlearning_rate = normal(" + percent(30) + ", "
                + percent(9) + ")");
        line("installed = " + dice.number(9) + " MW\nfirst_year = 2020\nlast_year = 2020 + " + dice.number(9));
        line("growth = " + percent(60) + "\n}\nresult later = "
                + statistic(dice.pick("forecast_in(2025)", "forecast_at(1 GW)")));
    }

    private String view() {
        String subject = dice.pick(
                "lcoe",
                "capex",
                "aep",
                dice.pick(ratios),
                dice.pick(costs),
                priced ? dice.pick("npv", "irr", "payback", "profitability_index") : "opex");
        return switch (dice.below(6)) {
            case 0 ->
                "solve(" + dice.pick(dice.oneIn(2) ? ratios : costs) + ", " + dice.pick("lcoe", statistic("lcoe"))
                        + " = " + price() + ")";
            case 1 -> "probability(lcoe <= " + price() + ")";
            case 2 -> learns ? dice.pick("learning_rate(", "mature(") + subject + ")" : "std(" + subject + ")";
            case 3 -> learns ? "upper(mature(" + subject + "))" : subject;
            default -> statistic(subject);
        };
    }

    private String statistic(String subject) {
        return dice.oneIn(3)
                ? "percentile(" + subject + ", " + percent(99) + ")"
                : dice.pick("lower(", "upper(", "mean(") + subject + ")";
    }

    private String ratio(int depth) {
        if (depth == 0 || dice.oneIn(3)) {
            return !ratios.isEmpty() && dice.oneIn(2)
                    ? dice.pick(ratios)
                    : dice.oneIn(2) ? dice.number(9) : percent(150);
        }
        String a = ratio(depth - 1);
        String b = ratio(depth - 1);
        return switch (dice.below(6)) {
            case 0 -> dice.pick("abs", "sqrt", "ln", "log2", "exp", "ceil", "floor", "round") + "(" + a + ")";
            case 1 -> dice.pick("min", "max", "mixture") + "(" + a + ", " + b + ")";
            case 2 -> "if(" + a + " < " + b + ", " + ratio(depth - 1) + ", " + dice.number(5) + ")";
            case 3 ->
                dice.pick(
                        "normal(" + a + ", " + percent(30) + ")",
                        "uniform(" + a + ", " + a + " + " + dice.number(3) + ")",
                        dice.pick("triangular", "split_normal") + "(0.5, " + dice.pick("0.5", "1", "1", "2") + ", 1 + "
                                + dice.number(4) + ")");
            default -> "(" + a + dice.pick(" + ", " - ", " * ", " / ", "^") + b + ")";
        };
    }

    private String money(int depth) {
        if (depth == 0 || dice.oneIn(3)) {
            return !costs.isEmpty() && dice.oneIn(4)
                    ? dice.pick(costs)
                    : dice.number(900) + dice.pick(" kEUR", " kUSD", " EUR/kW * rated_power");
        }
        return dice.oneIn(4)
                ? "(" + money(depth - 1) + dice.pick(" + ", " - ") + money(depth - 1) + ")"
                : money(depth - 1) + " * " + ratio(depth - 1);
    }

    private String uncertainty(String path) {
        if (dice.oneIn(2)) {
            return "";
        }
        if (path != null) {
            uncertain.add(path);
        }
        return " uncertainty "
                + dice.pick(
                        "low",
                        "very_high",
                        "class 3",
                        "none",
                        percent(60),
                        "range(-" + percent(60) + ", +" + percent(200) + ")",
                        "epri(goal, pilot)");
    }

    private String price() {
        return dice.number(900) + " EUR/MWh";
    }

    private String percent(int most) {
        return dice.number(most) + "%";
    }

    private String maybe(String part) {
        return dice.oneIn(3) ? part : "";
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
