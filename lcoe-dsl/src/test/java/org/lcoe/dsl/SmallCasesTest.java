package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lcoe.dsl.Models.assertPrints;
import static org.lcoe.dsl.Models.assertSampled;
import static org.lcoe.dsl.Models.result;
import static org.lcoe.dsl.Models.small;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.run.Options;

/** The small cases of the reference figures. Lines that are changed together are joined by ##. */
class SmallCasesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model b | lcoe | 151.852209
            finance { discount_rate = 0%; lifetime = 20 yr } | lcoe | 100.000000
            finance { discount_rate = -1%; lifetime = 20 yr } | lcoe | 94.916974
            finance { discount_rate = 8%/yr; lifetime = 240 months } | lcoe | 151.852209
            exchange 1 EUR = 1.33 USD ## capex = 1330 kUSD | lcoe | 151.852209
            opex = 50 EUR/kW/yr * rated_power | lcoe | 151.852209
            opex = 50 EUR/MWh * aep | lcoe | 151.852209
            param hull = 2 MEUR ## capex { hull = 50% * hull } | lcoe | 151.852209
            capex { hull = 900 kEUR uncertainty 20%; fee = 10% * capex } | capex | 1,000,000.000
            capex { hull = 900 kEUR uncertainty 20%; fee = 10% * capex } | std(capex) | 20.000000%
            param x = 100 kEUR uncertainty 10% ## capex { a = 5 * x; b = 5 * x } | std(capex) | 10.000000%
            capex { a = 500 kEUR uncertainty 20%; b = 500 kEUR uncertainty 20% } ## correlate capex.a, capex.b = 0.5 | std(capex) | 17.3205%
            capex { a = 500 kEUR uncertainty none; b = 500 kEUR uncertainty 20% } ## correlate capex.a, capex.b = 0.5 | std(capex) | 10.000000%
            capex = 1 MEUR uncertainty range(-30%, +80%) ## opex = 5%/yr * capex | lower(lcoe) | 106.296546
            capex = 1 MEUR uncertainty range(-30%, +80%) ## opex = 5%/yr * capex | upper(lcoe) | 273.333976
            capex = 1 MEUR uncertainty high learning 10% | upper(capex) | 1,509,885.9
            capex = 1 MEUR uncertainty class 4 learning 10% | mature(capex) | 528,366.0
            capex = 1 MEUR uncertainty high learning 10% baseline 800 kEUR | mature(capex) | 800,000.0
            capex = 1 MEUR uncertainty high learning 10% baseline 800 kEUR | learning_rate(capex) | 6.17472%
            model b | solve(capex, lcoe = 100 EUR/MWh) | 490,907.37
            finance { discount_rate = 5%; lifetime = 20 yr } ## opex = 50_000 EUR/yr escalation 5% | lcoe | 156.664099
            finance { discount_rate = 8%; lifetime = 20 yr; construction = 2 yr } | lcoe | 160.081837
            finance { discount_rate = 8%; lifetime = 20 yr; construction = 2 yr } | investment | 1,080,799.7
            opex { a = 50 kEUR/yr; b = 100 kEUR every 5 yr } | lcoe | 166.712633
            opex { a = 50 kEUR/yr; b = 300 kEUR after 10 yr } | lcoe | 166.005393
            energy { rated_power = 1 MW; aep = 1000 MWh/yr; degradation = 1% } | lcoe | 162.739217
            decommissioning = 200 kEUR | lcoe | 156.222651
            finance { discount_rate = 8%; lifetime = 20 yr; tax_rate = 25%; inflation = 2.5%; depreciation = macrs(5 yr) } | lcoe | 159.978702
            finance { discount_rate = 8%; lifetime = 20 yr; price = 200 EUR/MWh } | npv | 472,722.11
            finance { discount_rate = 8%; lifetime = 20 yr; price = 200 EUR/MWh } | irr | 13.886640%
            finance { discount_rate = 8%; lifetime = 20 yr; price = 200 EUR/MWh } | payback | 9.906271
            finance { discount_rate = 8%; lifetime = 20 yr; price = 200 EUR/MWh } | profitability_index | 1.47272211
            finance { discount_rate = 8%; lifetime = 20 yr; price = 80 EUR/MWh } | npv | -705,455.58
            finance { discount_rate = 8%; lifetime = 20 yr; price = 80 EUR/MWh } | irr | -4.439216%
            finance { discount_rate = 8%; lifetime = 20 yr; price = 200 EUR/MWh } ## decommissioning = 2 MEUR | irr | 9.383906%
            """)
    void exact(String changes, String formula, String expected) {
        assertPrints(
                result(Models.estimate(small(changes, "result r = " + formula)), "r")
                        .value(),
                expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            capex = 1 MEUR uncertainty high | percentile(capex, 90%) | 1,509,886
            capex = 1 MEUR uncertainty high | mean(capex) | 1.1079e6
            capex = triangular(800 kEUR, 1 MEUR, 1.5 MEUR) | probability(lcoe <= 160 EUR/MWh) | 49.60%
            capex = 1 MEUR uncertainty high | probability(capex <= upper(capex)) | 90.00%
            param x = normal(0, 10) ## param y = x^2 | mean(y) | 100.0
            """)
    void sampled(String changes, String formula, String expected) {
        ResultFigure figure =
                result(Models.evaluate(small(changes, "result r = " + formula)).base(), "r");
        assertSampled(figure.value(), figure.standardError(), expected);
    }

    @Test
    void aSourceUsedTwiceCancelsInEverySample() {
        Outcome outcome = Models.evaluate(
                        small("param x = normal(100, 10)", "param a = x", "param b = x", "result r = mean(abs(a - b))"))
                .base();
        assertThat(result(outcome, "r").value()).isZero();
    }

    @Test
    void aNarrowMissIsPrintedAsOne() {
        Evaluation evaluation = Models.evaluate(small("target lcoe <= 151.85 EUR/MWh"));
        assertThat(evaluation.passed()).isFalse();
        assertThat(evaluation.base().targets().get(0).asDiagnostic().message())
                .endsWith("151.852 EUR/MWh is not <= 151.85 EUR/MWh");
    }

    @Test
    void aValueWithinRoundingOfItsLimitEqualsIt() {
        Outcome outcome = Models.estimate(
                small("target 0.1 + 0.2 <= 0.3", "target 0.1 + 0.2 > 0.3", "target 152 EUR/MWh >= lcoe"));
        assertThat(outcome.targets()).extracting(Verdict::met).containsExactly(true, false, true);
    }

    @Test
    void whatDoesNotExistIsNullAndMissesAnyTarget() {
        Outcome poor = Models.estimate(small(
                "finance { discount_rate = 8%; lifetime = 20 yr; price = 80 EUR/MWh }",
                "target payback >= 1 yr", "target payback <= 50 yr"));
        assertThat(poor.items().get("payback").value()).isNull();
        assertThat(poor.targets()).extracting(Verdict::met).containsExactly(false, false);
        Outcome late = Models.estimate(small(
                "finance { discount_rate = 8%; lifetime = 20 yr; price = 200 EUR/MWh }",
                "decommissioning = 2.5 MEUR", "target irr <= 50%"));
        assertThat(late.items().get("irr").value()).isNull();
        assertThat(late.targets().get(0).met()).isFalse();
    }

    @Test
    void samplesWithoutAPaybackRankAsTheWorstAndAreCounted() {
        // The project pays back exactly when the price is above the LCOE of 151.852: in 51.852 of the 200.
        Outcome outcome = Models.evaluate(small(
                        "finance { discount_rate = 8%; lifetime = 20 yr; price = uniform(100 EUR/MWh, 300 EUR/MWh) }",
                        "simulation { samples = 20_000 }"))
                .base();
        Sampled payback = outcome.items().get("payback").sampled();
        assertSampled(payback.absentShare(), Math.sqrt(0.26 * 0.74 / 20_000), "25.926%");
        assertThat(payback.p90()).isNull();
        assertThat(payback.mean()).isNull();
        assertSampled(payback.p50().value(), payback.p50().standardError(), "9.906");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Hs/Te,5,6\\n1,100,100\\n2,100,100 | Hs/Te,5,6\\n1,1000,920\\n2,500,500 | count | 876
            Hs/Te,5,6\\n1,100,100\\n2,100,100 | Hs/Te,5,6\\n1,4000,760\\n2,2000,2000 | count | 876
            Hs/Te,5,6\\n1,100,100\\n2,100,100 | Hs/Te,5,6\\n1,4000,760\\n2,2000,2000 | h | 876
            speed,power\\n1,0\\n2,100\\n3,200 | speed,time\\n2,50\\n3,50 | % | 1314
            """)
    void tables(String power, String sea, String unit, double aep, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("power.csv"), power.replace("\\n", "\n"));
        Files.writeString(folder.resolve("sea.csv"), sea.replace("\\n", "\n"));
        Path model = Files.writeString(
                folder.resolve("b.lcoe"),
                small(
                        "table power from \"power.csv\" in kW",
                        "table sea from \"sea.csv\" in " + unit,
                        "energy { aep = mean_power(power, sea) }"));
        assertThat(Models.value(
                        Models.sound(Analyser.analyse(model, Options.full())).base(), "energy.aep"))
                .isCloseTo(aep, within(1e-9));
    }
}
