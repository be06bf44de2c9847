package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lcoe.dsl.Models.assertPrints;
import static org.lcoe.dsl.Models.assertSampled;
import static org.lcoe.dsl.Models.small;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

/** Which way the samples lean, the later distributions, and what is read from the samples. */
class HonestSamplesTest {
    private static final String YEAR = "hours_per_year";

    private static void assertStatistic(Sampled.Statistic statistic, String printed) {
        assertSampled(statistic.value(), statistic.standardError(), printed);
    }

    private static List<Code> codes(String... changes) {
        return Models.analyse(small(changes)).diagnostics().stream()
                .map(Diagnostic::code)
                .toList();
    }

    private static Map<String, Double> sobol(Outcome outcome) {
        return outcome.sobol().stream()
                .collect(Collectors.toMap(Outcome.VarianceShare::path, Outcome.VarianceShare::share));
    }

    @Test
    void doubtAboutEnergyDoesNotPay() {
        ItemFigures lcoe = Models.evaluate(
                        small(YEAR, "energy { rated_power = 400 kW; capacity_factor = 30% uncertainty very_high }"))
                .base()
                .lcoe();
        assertStatistic(lcoe.sampled().mean(), "183.6");
        assertStatistic(lcoe.sampled().p10(), "96.4");
        assertStatistic(lcoe.sampled().p50(), "167.4");
        assertStatistic(lcoe.sampled().p90(), "290.2");
        assertStatistic(lcoe.sampled().p10(), String.valueOf(lcoe.lower()));
        assertStatistic(lcoe.sampled().p90(), String.valueOf(lcoe.upper()));
    }

    @ParameterizedTest
    @CsvSource({"very_high", "doubt"})
    void doubtAboutThePriceDoesNotPay(String size) {
        Outcome base = Models.evaluate(small(
                        "param doubt = uniform(42.999%, 43.001%)",
                        "finance { discount_rate = 8%; lifetime = 20 yr; price = 145 EUR/MWh uncertainty " + size
                                + " }",
                        "target probability(npv >= 0 EUR) >= 55%"))
                .base();
        assertStatistic(base.items().get("npv").sampled().mean(), "-144e3");
        assertSampled(base.targets().get(0).actual(), base.targets().get(0).standardError(), "32.6%");
    }

    @Test
    void doubtAboutANegativeCostDoesNotPay() {
        Sampled lcoe = Models.evaluate(small("capex { a = 1500 kEUR; grant = -500 kEUR uncertainty very_high }"))
                .base()
                .lcoe()
                .sampled();
        assertStatistic(lcoe.p10(), "126.6");
        assertStatistic(lcoe.p90(), "177.5");
    }

    @Test
    void aRangeStaysAsWritten() {
        Sampled aep = Models.evaluate(small("energy { aep = 1000 MWh/yr uncertainty range(-10%, +50%) }"))
                .base()
                .items()
                .get("energy.aep")
                .sampled();
        assertStatistic(aep.p10(), "900");
        assertStatistic(aep.p90(), "1500");
    }

    @Test
    void energyStopsAtRatedPower() {
        Outcome base = Models.evaluate(small(
                        YEAR,
                        "energy { rated_power = 400 kW; aep = 1000 MWh/yr learning emerging }",
                        "target mature(lcoe) <= 40 EUR/MWh"))
                .base();
        assertPrints(base.targets().get(0).actual(), "43.31");

        ItemFigures aep = Models.evaluate(small("energy { rated_power = 125 kW; aep = 1000 MWh/yr uncertainty ±50% }"))
                .base()
                .items()
                .get("energy.aep");
        assertPrints(aep.upper(), "1095.000");
        assertPrints(aep.sampled().p90().value(), "1095.000");
    }

    @Test
    void aRatedPowerThatFollowsFromTheEnergyIsNoLimit() {
        assertThat(codes("energy { aep = 1000 MWh/yr uncertainty low; rated_power = aep / hours_per_year / 30% }"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1", "'uniform(0.999999, 1.000001)'"})
    void pert(String low) {
        ItemFigures x = Models.evaluate(small("param x = pert(" + low + ", 2, 5)", "capex = x * 1 MEUR"))
                .base()
                .items()
                .get("x");
        assertPrints(x.value(), "2.000000");
        assertPrints(x.std() * 2, "0.712697");
        assertStatistic(x.sampled().mean(), "2.333333");
        assertStatistic(x.sampled().p10(), "1.448940");
        assertStatistic(x.sampled().p50(), "2.255241");
        assertStatistic(x.sampled().p90(), "3.335562");
    }

    @Test
    void stepThreeTakesThePercentileOfAPertAndTheMeanOfAnEvent() {
        Outcome base = Models.estimate(
                small("capex { a = pert(1, 2, 5) * 1 MEUR; b = event(30%, 4 MEUR); c = 1 EUR learning 5% }"));
        assertPrints(base.items().get("capex.a").mature().value(), "3.335562e6");
        assertPrints(base.items().get("capex.b").mature().value(), "1,200,000");
    }

    @ParameterizedTest
    @CsvSource({"30%", "'uniform(29.99999%, 30.00001%)'"})
    void event(String chance) {
        Analysis analysis = Models.analyse(small("capex { a = 5 MEUR; loss = event(" + chance + ", 4 MEUR) }"));
        ItemFigures loss = Models.sound(analysis).base().items().get("capex.loss");

        assertThat(analysis.diagnostics()).isEmpty();
        assertPrints(loss.value(), "1,200,000");
        assertPrints(loss.std() * loss.value(), "1,833,030");
        assertPrints(loss.upper(), "4,000,000");
        assertStatistic(loss.sampled().mean(), "1.2000e6");
        assertThat(loss.sampled().p50().value()).isZero();
        assertThat(loss.sampled().p90().value()).isEqualTo(4e6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            event(30, 4 MEUR) | MISSING_PERCENT
            event(-5%, 4 MEUR) | OUT_OF_RANGE
            event(4 MEUR, 30%) | UNIT_MISMATCH
            pert(2 MEUR, 1 MEUR, 5 MEUR) | BAD_ARGUMENT
            """)
    void wrongArgumentsAreErrors(String formula, Code code) {
        assertThat(codes("capex = " + formula)).contains(code);
    }

    @Test
    void sobolIndicesOfRm5SeeItsCaps() {
        Map<String, Double> shares =
                sobol(Models.evaluate(Models.resource("rm5.lcoe")).base());
        assertThat(shares.get("energy.availability")).isCloseTo(0.356, within(0.01));
        assertThat(shares.get("energy.capture")).isCloseTo(0.267, within(0.01));
        assertThat(shares.get("energy.conversion")).isCloseTo(0.130, within(0.01));
    }

    /** The second input has no slope at the estimate, and twelve small costs have. */
    @Test
    void sobolIndicesOfIshigamisFunctionAreFoundAmongOtherSources() {
        String sine = "X * (1 - X^2/6 * (1 - X^2/20 * (1 - X^2/42 * (1 - X^2/72 * (1 - X^2/110 * (1 - X^2/156))))))";
        String model = small(
                "param x = uniform(-3.14159265, 3.14159265)",
                "param y = uniform(-3.14159265, 3.14159265)",
                "param z = uniform(-3.14159265, 3.14159265)",
                "param sx = " + sine.replace('X', 'x'),
                "param sy = " + sine.replace('X', 'y'),
                IntStream.range(0, 12)
                        .mapToObj(i -> "; c" + i + " = 1 EUR uncertainty low")
                        .collect(Collectors.joining(
                                "", "capex { f = (100 + sx + 7 * sy^2 + 0.1 * z^4 * sx) * 10 kEUR", " }")));
        Outcome base = Models.evaluate(model).base();
        Map<String, Double> shares = sobol(base);

        assertThat(shares.get("x")).isCloseTo(0.313905, within(0.01));
        assertThat(shares.get("y")).isCloseTo(0.442411, within(0.01));
        assertThat(shares.getOrDefault("z", 0.0)).isCloseTo(0, within(0.01));
        assertThat(Models.analyse(model, new Options(false, null, null, 5, Monitor.NONE))
                        .evaluation()
                        .base()
                        .sobol())
                .isEqualTo(base.sobol());
    }

    @Test
    void theSobolIndexOfACorrelatedSourceHoldsWhatItTellsOfTheOthers() {
        Map<String, Double> shares = sobol(Models.evaluate(small(
                        "capex { a = normal(500 kEUR, 50 kEUR); b = normal(500 kEUR, 50 kEUR) }",
                        "correlate within capex = 0.5"))
                .base());
        assertThat(shares.get("capex.a")).isCloseTo((1 + 0.5) / 2, within(0.01));
        assertThat(Models.evaluate(small()).base().sobol()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            target percentile(aep, 90%) >= 1100 MWh/yr | true
            target 1100 MWh/yr <= percentile(aep, 75%) | true
            result p90 = percentile(aep, 90%) ## target p90 / aep >= 1.1 | true
            target percentile(lcoe, 10%) <= 150 EUR/MWh | true
            target lower(lcoe) <= 150 EUR/MWh | true
            target upper(aep) > 900 MWh/yr | true
            target percentile(aep, 10%) >= 700 MWh/yr | false
            target percentile(aep, 50%) >= 700 MWh/yr | false
            target aep - percentile(aep, 10%) <= 700 MWh/yr | false
            target 200 EUR/MWh >= upper(lcoe) | false
            target percentile(lcoe, 90%) / percentile(lcoe, 10%) <= 2 | false
            """)
    void aTargetOnTheFavourableTailWarns(String lines, boolean warns) {
        assertThat(codes("energy { aep = 1000 MWh/yr uncertainty medium }", lines)
                        .contains(Code.FAVOURABLE_TAIL))
                .isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            probability(lcoe <= 250 EUR/MWh) >= 99% | 50 | true
            probability(lcoe > 250 EUR/MWh) <= 1% | 50 | true
            percentile(lcoe, 99%) <= 300 EUR/MWh | 50 | true
            mean(lcoe) <= 300 EUR/MWh | 4 | true
            probability(lcoe <= 250 EUR/MWh) >= 80% | 50 | false
            probability(lcoe <= 400 EUR/MWh) >= 99% | 100000 | false
            probability(opex <= 60 kEUR/yr) >= 100% | 50 | false
            """)
    void fewSamplesCannotCallATail(String condition, int samples, boolean warns) {
        assertThat(codes(
                        "capex = 1 MEUR uncertainty medium",
                        "target " + condition,
                        "simulation { samples = " + samples + " }"))
                .isEqualTo(warns ? List.of(Code.TOO_CLOSE) : List.of());
    }

    @Test
    void eachLimitOnTodaysLcoeHasItsChance() {
        List<Verdict> targets =
                Models.evaluate(Models.resource("rm5.lcoe")).base().targets();
        assertSampled(targets.get(0).chance(), 0.0013, "18.7%");
        assertThat(targets.get(1).chance()).isBetween(0.5, 0.9);
        assertThat(targets.get(2).chance()).isNull();
        Outcome mirrored = Models.evaluate(
                        small("capex = triangular(800 kEUR, 1 MEUR, 1.5 MEUR)", "target 160 EUR/MWh >= lcoe"))
                .base();
        assertSampled(mirrored.targets().get(0).chance(), 0.0016, "49.60%");
    }

    @Test
    void theWayToTheMatureCostGoesByThePessimisticBounds() {
        Outcome base = Models.estimate(small(
                "capex { g learning 10% { a = 1 MEUR uncertainty high } }", "opex = 50 kEUR/yr uncertainty ±20%"));

        assertThat(base.maturity().pessimistic()).isCloseTo(101.852209 * 1.5098859 + 60, within(1e-4));
        assertThat(base.maturity().unlearned()).containsExactly("opex");
        assertThat(base.items().get("opex").mature().learns()).isFalse();
        assertThat(base.items().get("capex").mature().learns()).isTrue();
    }
}
