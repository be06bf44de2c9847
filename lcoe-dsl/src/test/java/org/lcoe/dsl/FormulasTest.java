package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lcoe.dsl.Models.small;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

/** The expected values are worked out by hand, or in the test by another method than the engine's. */
class FormulasTest {
    private static final double Z = 1.2815516;
    private static final double DOUBLINGS = Math.log(1000) / Math.log(2);

    private static double upperFactor(double s) {
        return (1 + Math.sqrt(1 + 4 * s * s)) / 2 * Math.exp(Z * s);
    }

    private static ResultFigure figure(String formula, String... changes) {
        return Models.result(
                Models.evaluate(small(changes) + "\nresult r = " + formula).base(), "r");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -2^2                                       | -4      |
            2^3^2                                      | 512     |
            2^-1^2                                     | 0.5     |
            8 / 4 / 2 - 1 - 1                          | -1      |
            1.2e3 + 1_200                              | 2400    |
            round(-2.5) + floor(2.9) + log2(8)         | 2       |
            ceil(410 t / 10 t) + ceil(0.07 * 100)      | 48      |
            if(1 > 2, 1 / 0, 3)                        | 3       |
            0.5 * 1025 kg/m³ * 10 m^2 * (2 m/s)^3      | 0.041   | MW
            1 kN * 3600 km                             | 1       | MWh
            3.6 GJ + 0                                 | 1       | MWh
            sqrt(1 ha)                                 | 100     | m
            2000 L * 1025 kg/m^3                       | 2.05    | t
            2 weeks + 90 min                           | 337.5   | h
            18 months                                  | 1.5     | yr
            208 EUR/kW/yr                              | 208000  | EUR/MW/yr
            5 EUR/(kW*h)                               | 5000    | EUR/MWh
            2 MW * hours_per_year                      | 17520   | MWh/yr
            3 × 2 − 1                                  | 5       |
            1 / fcr                                    | 9.818147407449294 | yr
            """)
    void arithmeticAndUnits(String formula, double value, String unit) {
        ResultFigure figure = figure(formula);
        assertThat(figure.value()).isCloseTo(value, withinPercentage(1e-10));
        assertThat(figure.measure().unit()).isEqualTo(unit == null ? "" : unit);
    }

    @ParameterizedTest
    @CsvSource({"30,900", "5,900", "30,280", "100,280"})
    void theFixedPointHoldsInStepThreeWithACapAndABaseline(int baseline, int cap) {
        double hull = 900e3 * upperFactor(0.27) * Math.pow(0.93, DOUBLINGS);
        double capex = 0;
        for (int i = 0; i < 500; i++) {
            capex = hull
                    + Math.max(0.1 * capex * Math.pow(0.8, DOUBLINGS), baseline * 1e3)
                    + Math.min(0.2 * capex * upperFactor(0.27), cap * 1e3)
                    + 0.05 * capex;
        }
        String model = "capex { hull = 900 kEUR uncertainty high learning 7%; a = 10% * capex learning 20% baseline "
                + baseline + " kEUR; b = 20% * capex uncertainty high at most " + cap + " kEUR; c = 5% * capex }";
        assertThat(Models.estimate(small(model)).items().get("capex").mature().value())
                .isCloseTo(capex, withinPercentage(1e-9));
    }

    @Test
    void theFixedPointHoldsInEverySample() {
        String model = "capex { hull = 900 kEUR uncertainty high; fee = 10% * capex uncertainty low at most 110 kEUR }";
        assertThat(figure("probability(capex.fee = 110 kEUR)", model).value()).isBetween(0.3, 0.7);
        assertThat(figure(
                                "mean(abs(capex.fee / capex - 10%))",
                                "capex { hull = 900 kEUR uncertainty high; fee = 10% * capex }")
                        .value())
                .isCloseTo(0, within(1e-14));
    }

    @Test
    void twoTotalsMayFeedEachOther() {
        // capex = 1 M + 2 yr × opex, and opex = 50 k + 5% × capex.
        assertThat(figure(
                                "capex",
                                "capex { a = 1 MEUR; spares = 2 yr * opex }",
                                "opex { a = 50 kEUR/yr; b = 5%/yr * capex }")
                        .value())
                .isCloseTo(1.1e6 / 0.9, withinPercentage(1e-10));
        // g = 1 + 0.2 g + 0.1 capex, and capex = g + 0.1 capex.
        assertThat(figure("capex", "capex { g { a = 1 EUR; b = 20% * g; c = 10% * capex }; d = 10% * capex }")
                        .value())
                .isCloseTo(1 / 0.62, withinPercentage(1e-10));
    }

    @Test
    void aGroupsAttributesDoNotShowInItsMembers() {
        Outcome outcome = Models.estimate(small("capex uncertainty 30% { a = 1 MEUR uncertainty 40% }"));
        assertThat(outcome.items().get("capex").std()).isCloseTo(0.5, within(1e-12));
        assertThat(outcome.items().get("capex.a").std()).isCloseTo(0.4, within(1e-12));
    }

    @Test
    void aDifferenceHasSymmetricBoundsAndCapsHoldBounds() {
        assertThat(figure("lower(x - 90)", "param x = 100 uncertainty 20%").value())
                .isCloseTo(10 - Z * 20, within(1e-9));
        assertThat(figure("upper(x)", "param x = 95% uncertainty high at most 100%")
                        .value())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            normal(10, 2)                          | 10 | 2           | 12.5631032
            uniform(4, 10)                         | 7  | 1.732050808 | 9.4
            triangular(8, 10, 15)                  | 10 | 1.471960144 | 13.12917131
            split_normal(8, 10, 16)                | 10 | 2.088870563 | 13.8446548
            mixture(normal(10, 1), normal(20, 1))  | 15 | 5.099019514 | 20.84162123
            """)
    void distributionsInEachStep(String distribution, double centre, double sigma, double p90) {
        ItemFigures x = Models.estimate(small("param x = " + distribution, "capex = x * 1 MEUR learning 1%"))
                .items()
                .get("x");
        assertThat(x.value()).isEqualTo(centre);
        assertThat(x.std() * centre).isCloseTo(sigma, within(1e-8));
        assertThat(x.mature().value()).isCloseTo(p90, within(1e-6));
    }

    @Test
    void thePessimisticSideIsTheOneThatRaisesTheLcoe() {
        Outcome outcome = Models.estimate(small(
                "param boats = 2.4 uncertainty high",
                "capex { a = ceil(boats) * 1 MEUR; grant = -100 kEUR uncertainty 10% }",
                "energy { rated_power = 1 MW; capacity_factor = 30% learning evolving }"));
        assertThat(outcome.items().get("capex.a").mature().value()).isEqualTo(4e6);
        assertThat(outcome.items().get("capex.grant").mature().value())
                .isCloseTo(-100e3 * upperFactor(0.1) / Math.exp(2 * Z * 0.1), withinPercentage(1e-9));
        assertThat(outcome.items().get("energy.capacity_factor").mature().value())
                .isCloseTo(0.3 * Math.pow(1.075, DOUBLINGS), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 7, 10, 11, 13, 49})
    void whatCancelsInTheLcoeTakesItsUpperBoundWhateverTheRounding(int devices) {
        Outcome outcome = Models.estimate(small(
                "param devices = " + devices + " uncertainty low",
                "capex = devices * 1.1 MEUR learning 5%",
                "opex = 3%/yr * capex",
                "energy { rated_power = devices * 0.7 MW; capacity_factor = 31% }"));
        assertThat(outcome.items().get("devices").mature().value())
                .isCloseTo(devices * upperFactor(0.13), withinPercentage(1e-9));
    }

    @Test
    void doublingsStayFiniteWhereTheRatioOfCapacitiesDoesNot() {
        Outcome outcome = Models.estimate(
                small("capex = 1 MEUR learning 1%", "deployment { initial = 1e-300 MW; final = 1e300 MW }"));
        assertThat(outcome.maturity().doublings()).isCloseTo(600 * Math.log(10) / Math.log(2), withinPercentage(1e-9));
    }

    @Test
    void withoutLearningThereIsNoMatureValue() {
        Outcome outcome = Models.estimate(small("capex = 1 MEUR uncertainty high"));
        assertThat(outcome.lcoe().mature()).isNull();
        assertThat(outcome.maturity()).isNull();
    }

    @Test
    void sensitivityTakesBoundsOrTenPercent() {
        Outcome outcome = Models.evaluate(small("capex = 1 MEUR uncertainty range(-30%, +80%)"))
                .base();
        double charge = 0.08 / (1 - Math.pow(1.08, -20)) * 1000;
        Outcome.Swing widest = outcome.sensitivity().get(0);
        assertThat(widest.path()).isEqualTo("capex");
        assertThat(widest.lcoeAtHigh()).isCloseTo(1.8 * charge + 50, within(1e-9));
        assertThat(outcome.sensitivity())
                .filteredOn(swing -> swing.path().equals("opex"))
                .singleElement()
                .satisfies(swing -> assertThat(swing.lcoeAtLow()).isCloseTo(charge + 45, within(1e-9)));
        assertThat(outcome.levers())
                .singleElement()
                .satisfies(lever -> assertThat(lever.uncertaintyAdds()).isCloseTo(0.8 * charge, within(1e-9)));
    }

    @Test
    void theSameSeedGivesTheSameFiguresWithAnyThreadsAndBesideANewItem() {
        String rm5 = Models.resource("rm5.lcoe");
        IntFunction<List<Sampled>> run =
                threads -> Models.sound(Models.analyse(rm5, new Options(false, 30_000, 5L, threads, Monitor.NONE)))
                        .base()
                        .items()
                        .values()
                        .stream()
                        .map(ItemFigures::sampled)
                        .toList();
        assertThat(run.apply(2)).isEqualTo(run.apply(1)).isEqualTo(run.apply(7));
        Sampled before = Models.evaluate(rm5).base().items().get("capex.bop").sampled();
        assertThat(Models.evaluate(rm5.replace("capex {", "capex { first = 1 MUSD uncertainty high"))
                        .base()
                        .items()
                        .get("capex.bop")
                        .sampled())
                .isEqualTo(before);
    }
}
