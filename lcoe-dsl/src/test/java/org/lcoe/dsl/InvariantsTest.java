package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lcoe.dsl.Models.small;
import static org.lcoe.dsl.Models.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;

class InvariantsTest {
    private static double between(Random random, double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private static void assertSameFigures(Outcome a, Outcome b, double factor) {
        for (ToDoubleFunction<ItemFigures> figure : List.<ToDoubleFunction<ItemFigures>>of(
                ItemFigures::value,
                ItemFigures::lower,
                ItemFigures::upper,
                item -> item.mature().value())) {
            assertThat(figure.applyAsDouble(a.lcoe()) * factor)
                    .isCloseTo(figure.applyAsDouble(b.lcoe()), withinPercentage(1e-9));
        }
    }

    @Property(tries = 50, seed = "1")
    void unitsAndCurrencyLeaveTheLcoeAlone(@ForAll long seed) {
        Random random = new Random(seed);
        double mass = between(random, 1, 900);
        double rate = between(random, 0.5, 150);
        double power = between(random, 0.1, 50);
        String form =
                "capex { a = %s * %s uncertainty high learning 8%%; b = 3%% * capex } ## opex = %s ## energy { rated_power = %s; capacity_factor = 30%% } ## finance { discount_rate = 8%%; lifetime = %s } ## exchange 1 EUR = "
                        + rate + " JPY";
        String plain = small(form.formatted(mass + " t", "3000 EUR/t", "24000 EUR/yr", power + " MW", "20 yr"));
        String other = small(form.formatted(
                mass * 1000 + " kg", 3 * rate + " JPY/kg", "2 kEUR/month", power * 1000 + " kW", "240 months"));
        assertSameFigures(Models.estimate(plain), Models.estimate(other), 1);
        assertSameFigures(Models.estimate(plain), Models.estimate(plain.replace("currency EUR", "currency JPY")), rate);
    }

    @Property(tries = 50, seed = "2")
    void orderLeavesTheLcoeAlone(@ForAll long seed) {
        List<String> members = new ArrayList<>(List.of(
                "a = x * 2 uncertainty high learning 5%",
                "b = 4% * capex",
                "c = a / 3 uncertainty low",
                "param x = 1 MEUR uncertainty medium",
                "g { d = 5% * (capex - b) }",
                "correlate a, c = 0.4"));
        Outcome ordered = Models.estimate(small("capex { " + String.join("; ", members) + " }"));
        Collections.shuffle(members, new Random(seed));
        List<String> lines = new ArrayList<>(
                small("capex { " + String.join("; ", members) + " }").lines().toList());
        Collections.shuffle(lines, new Random(seed));
        assertSameFigures(ordered, Models.estimate(String.join("\n", lines)), 1);
    }

    @Property(tries = 150, seed = "3")
    void gradientsAgreeWithFiniteDifferences(@ForAll long seed) {
        Random random = new Random(seed);
        String[] uses = {
            "capex { a = x * 1 MEUR; b = 5% * x * capex }",
            "capex = (x^1.7 + 2^x + sqrt(x) + ln(x + 1) + log2(x + 2) + exp(x) + abs(-x) + max(x, 0.1) / min(x, 9) + if(x > 0, x, 1)) * 100 kEUR",
            "opex { a = 30 kEUR/yr escalation x * 2%; b = 90 kEUR after x * 7 yr }",
            "decommissioning = x * 90 kEUR",
            "energy { aep = x * 1000 MWh/yr; degradation = x * 1% }",
            "model b"
        };
        String[] keys = {
            "discount_rate = x * 8%; lifetime = 20 yr",
            "discount_rate = (x - x0) * 8%; lifetime = x * 20 yr",
            "discount_rate = 6%; lifetime = 20 yr; construction = x * 2 yr; tax_rate = x * 20%; inflation = x * 2%; depreciation = straight_line(x * 9 yr)"
        };
        double x = between(random, 0.7, 1.4);
        String use = uses[random.nextInt(uses.length)];
        String finance = "finance { " + keys[random.nextInt(keys.length)] + "; price = 900 EUR/MWh }";
        Function<String, Outcome> at =
                text -> Models.estimate(small("param x0 = " + x, "param x = " + text, use, finance));
        Outcome centre = at.apply(x + " uncertainty 1%");
        Outcome above = at.apply(String.valueOf(x * (1 + 1e-5)));
        Outcome below = at.apply(String.valueOf(x * (1 - 1e-5)));
        for (String path : List.of("lcoe", "npv", "irr")) {
            double elasticity = Math.abs((value(above, path) - value(below, path)) / 2e-5 / value(centre, path));
            assertThat(centre.items().get(path).std())
                    .as(path)
                    .isCloseTo(0.01 * elasticity, within(1e-8 * (1 + elasticity)));
        }
    }

    /** A project drawn at random, which can write itself as a model and sum itself year by year. */
    private record Project(
            double rate,
            int life,
            int building,
            double escalation,
            int interval,
            int once,
            double decay,
            double removal) {
        static Project draw(Random random) {
            double rate = random.nextInt(5) == 0 ? 0 : between(random, -0.02, 0.2);
            return new Project(
                    rate,
                    8 + random.nextInt(30),
                    random.nextInt(4),
                    random.nextBoolean() ? rate : between(random, -0.03, 0.06),
                    1 + random.nextInt(7),
                    1 + random.nextInt(8),
                    between(random, 0, 0.03),
                    between(random, -1e5, 3e5));
        }

        String model(String moreFinance) {
            return small(
                    "finance { discount_rate = %s; lifetime = %d yr; construction = %d yr; %s }"
                            .formatted(rate, life, building, moreFinance),
                    "opex { a = 20 kEUR/yr; g { b = 30 kEUR/yr escalation %s; c = 80 kEUR every %d yr escalation 1%% }; d = 50 kEUR after %d yr }"
                            .formatted(escalation, interval, once),
                    "decommissioning = " + removal + " EUR",
                    "energy { aep = 1000 MWh/yr; degradation = " + decay + " }");
        }

        double cost(int year) {
            double overhaul = year % interval == 0 && year < life ? 80e3 * Math.pow(1.01, year - 1) : 0;
            return 20e3
                    + 30e3 * Math.pow(1 + escalation, year - 1)
                    + overhaul
                    + (year == once ? 50e3 : 0)
                    + (year == life ? removal : 0);
        }

        double energy(int year) {
            return 1000 * Math.pow(1 - decay, year - 1);
        }

        double investment(double at) {
            return 1e6
                    * IntStream.rangeClosed(1, building)
                            .mapToDouble(year -> Math.pow(1 + at, year - 0.5))
                            .average()
                            .orElse(1);
        }

        double discounted(IntToDoubleFunction yearly, double at) {
            return IntStream.rangeClosed(1, life)
                    .mapToDouble(year -> yearly.applyAsDouble(year) / Math.pow(1 + at, year))
                    .sum();
        }
    }

    @Property(tries = 150, seed = "4")
    void theLcoeIsDiscountedCostOverDiscountedEnergy(@ForAll long seed) {
        Project project = Project.draw(new Random(seed));
        Outcome outcome = Models.estimate(project.model("price = 400 EUR/MWh escalation 1%"));
        double cost = project.investment(project.rate) + project.discounted(project::cost, project.rate);
        assertThat(value(outcome, "lcoe"))
                .isCloseTo(cost / project.discounted(project::energy, project.rate), withinPercentage(1e-9));
        IntToDoubleFunction net = year -> 400 * Math.pow(1.01, year - 1) * project.energy(year) - project.cost(year);
        Double irr = outcome.items().get("irr").value();
        if (irr != null) {
            assertThat(project.discounted(net, irr)).isCloseTo(project.investment(irr), withinPercentage(1e-8));
        }
        DoublePredicate pays = rate -> project.discounted(net, rate) > project.investment(rate);
        assertThat(IntStream.range(1, 400)
                        .mapToDouble(step -> (irr == null ? -0.99 : irr) + step * 0.005)
                        .filter(pays))
                .as("higher rates that still pay")
                .isEmpty();
        assertThat(outcome.cashFlow()).hasSize(project.life + 1);
        for (int year = 1; year <= project.life; year++) {
            assertThat(outcome.cashFlow().get(year).net()).isCloseTo(net.applyAsDouble(year), within(1e-5));
        }
    }

    @Property(tries = 150, seed = "5")
    void sellingAtTheLcoeGivesAnNpvOfZero(@ForAll long seed) {
        Random random = new Random(seed);
        String[] schedules = {
            "",
            "; depreciation = straight_line(12.5 yr)",
            "; depreciation = macrs(3 yr)",
            "; depreciation = macrs(20 yr)"
        };
        String tax = "tax_rate = " + between(random, 0, 0.5) + "; inflation = " + between(random, 0, 0.05)
                + schedules[random.nextInt(schedules.length)];
        String model = Project.draw(random).model(tax + "; price = lcoe");
        Outcome outcome =
                Models.estimate(random.nextBoolean() ? model : model.replaceFirst("(lifetime = \\d+)", "$1.4"));
        assertThat(value(outcome, "npv")).isCloseTo(0, within(1e-5));
        assertThat(outcome.cashFlow().get(outcome.cashFlow().size() - 1).cumulative())
                .isCloseTo(0, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 7, 10, 15, 20})
    void aMacrsTableWritesOffTheWhole(int years) {
        // With nothing to discount, a full write-off undoes the tax.
        Outcome outcome = Models.estimate(
                small("finance { discount_rate = 0%; lifetime = 20 yr; tax_rate = 40%; depreciation = macrs(" + years
                        + " yr) }"));
        assertThat(value(outcome, "lcoe")).isCloseTo(100, within(1e-9));
    }

    @Property(tries = 40, seed = "6")
    void aScenarioEqualsTheSameEditInTheText(
            @ForAll @IntRange(max = 5) int choice, @ForAll @IntRange(min = 1, max = 150) int percent) {
        String model = small(
                "capex { hull = normal(900 kEUR, 50 kEUR) + 1 kEUR uncertainty low learning 5%; bop { a = 1 kEUR; b = 2 kEUR uncertainty high }; fee = 3% * capex }",
                "simulation { samples = 500 }");
        String[][] edits = {
            {
                "capex.hull = base(capex.hull) * P",
                "normal(900 kEUR, 50 kEUR) + 1 kEUR",
                "(normal(900 kEUR, 50 kEUR) + 1 kEUR) * P"
            },
            {"capex.hull uncertainty P", "uncertainty low", "uncertainty P"},
            {"capex.bop = 5 kEUR * P", "bop { a = 1 kEUR; b = 2 kEUR uncertainty high }", "bop = 5 kEUR * P"},
            {"capex.bop.b = a * P", "b = 2 kEUR", "b = a * P"},
            {"construction = 2 yr * P", "lifetime = 20 yr", "lifetime = 20 yr; construction = 2 yr * P"},
            {"opex = 1 kEUR * P every 3 yr", "opex = 50_000 EUR/yr", "opex = 1 kEUR * P every 3 yr"}
        };
        String[] edit = Arrays.stream(edits[choice])
                .map(text -> text.replace("P", percent + "%"))
                .toArray(String[]::new);
        Outcome scenario = Models.evaluate(model + "\nscenario s { " + edit[0] + " }")
                .scenarios()
                .get(0);
        Outcome edited = Models.evaluate(model.replace(edit[1], edit[2])).base();
        assertSameFigures(scenario, edited, 1);
        assertThat(scenario.items().keySet()).isEqualTo(edited.items().keySet());
        assertThat(scenario.lcoe().sampled()).isEqualTo(edited.lcoe().sampled());
    }
}
