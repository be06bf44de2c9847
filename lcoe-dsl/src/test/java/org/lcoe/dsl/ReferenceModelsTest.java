package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lcoe.dsl.Models.assertPrints;
import static org.lcoe.dsl.Models.assertSampled;
import static org.lcoe.dsl.Models.result;
import static org.lcoe.dsl.Models.value;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.result.Verdict;

/** The expected figures come from the papers, and from a separate program that follows the language by other means. */
class ReferenceModelsTest {
    private static final Analysis RM5 =
            Models.analyse(Models.resource("rm5.lcoe") + "\nresult chance = probability(lcoe <= 750 USD/MWh)");

    // The upper fcr lies on the edge of rounding at the 7 digits of the reference, so it is given from a 50-digit sum.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            capex       | 240,016,910 | 11.4120% | 210,026,733 | 281,388,448 | 223,045,159 | 3.930%  | 263.0e6 | 226.1e6 | 260.1e6 | 303.5e6
            opex        | 5,870,427   | 9.0342%  | 5,270,964   | 6,644,361   | 5,271,943   | 3.913%  | 6.176e6 | 5.470e6 | 6.147e6 | 6.918e6
            finance.fcr | 0.1079896   | 12.1146% | 0.0937980   | 0.1279517501| 0.1079896   |         | 0.1158  | 0.0979  | 0.1140  | 0.1361
            energy.aep  | 44,101.20   | 35.6511% | 31,113.23   | 77,587.57   | 44,101.20   | -6.204% | 37,671  | 24,519  | 36,798  | 51,852
            lcoe        | 720.8365    | 38.1828% | 498.957     | 1327.673    | 665.707     | 11.229% | 1060.0  | 668.0   | 987.5   | 1540.6
            """)
    void rm5(
            String path,
            String value,
            String std,
            String lower,
            String upper,
            String mature,
            String rate,
            String mean,
            String p10,
            String p50,
            String p90) {
        ItemFigures item = Models.sound(RM5).base().items().get(path);
        assertPrints(item.value(), value);
        assertPrints(item.std(), std);
        assertPrints(item.lower(), lower);
        assertPrints(item.upper(), upper);
        assertPrints(item.mature().value(), mature);
        if (rate != null) {
            assertPrints(item.mature().learningRate(), rate);
        }
        Sampled sampled = item.sampled();
        assertSampled(sampled.mean().value(), sampled.mean().standardError(), mean);
        assertSampled(sampled.p10().value(), sampled.p10().standardError(), p10);
        assertSampled(sampled.p50().value(), sampled.p50().standardError(), p50);
        assertSampled(sampled.p90().value(), sampled.p90().standardError(), p90);
    }

    @Test
    void rm5MeetsTwoTargetsAndWarnsOfTheThird() {
        Outcome base = Models.sound(RM5).base();
        assertThat(RM5.diagnostics())
                .filteredOn(found -> found.severity() == Severity.WARNING)
                .singleElement()
                .matches(warning -> warning.message().startsWith("first order meets this target, but the sampled P90"));
        assertThat(base.targets()).extracting(Verdict::met).containsExactly(true, true, false);
        assertThat(RM5.evaluation().passed()).isTrue();
        assertThat(base.targets().get(2).limit()).isCloseTo(165, within(1e-9));
        assertPrints(base.lcoe().mature().lower(), "571.48");
        assertPrints(base.lcoe().mature().upper(), "802.44");
        assertThat(base.maturity().trajectory()).isEqualTo("balanced");
        assertSampled(result(base, "chance").value(), result(base, "chance").standardError(), "18.7%");
        assertThat(base.items().get("capex").share() + base.items().get("opex").share())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void rm5MatchesThePapersCostRows() throws IOException {
        List<CSVRecord> rows =
                CSVParser.parse(
                                Models.resource("rm5-tables.csv"),
                                CSVFormat.DEFAULT.builder().setHeader().get())
                        .stream()
                        .filter(row -> row.get("id").matches("[12].*"))
                        .toList();
        List<ItemFigures> items = Models.sound(RM5).base().items().values().stream()
                .filter(item -> item.path().matches("(capex|opex).*"))
                .toList();
        assertThat(rows).hasSameSizeAs(items).hasSizeGreaterThanOrEqualTo(47);
        for (int i = 0; i < rows.size(); i++) {
            CSVRecord row = rows.get(i);
            ItemFigures item = items.get(i);
            Map<String, Double> ours = Map.of(
                    "value",
                    item.value(),
                    "lower",
                    item.lower(),
                    "upper",
                    item.upper(),
                    "projection",
                    item.mature().value());
            ours.forEach((column, figure) -> assertThat(figure)
                    .as(item.path() + " " + column)
                    .isCloseTo(Double.parseDouble(row.get(column)), withinPercentage(0.1)));
            // The paper names a class for two rows of 0, which the model leaves without one.
            double std = item.value() == 0 ? 0 : Double.parseDouble(row.get("std_percent"));
            assertThat(100 * item.std()).as(item.path()).isCloseTo(std, within(0.06));
        }
    }

    @Test
    void waveForecast() {
        Analysis analysis = Models.analyse(Models.resource("wave_forecast.lcoe"));
        Outcome base = Models.sound(analysis).base();
        assertThat(analysis.diagnostics()).isEmpty();
        Map.of("eu_2025", "0.84%", "us_2030", "1.77%", "mean_2030", "337.9", "us_capacity", "15.2e3")
                .forEach((name, printed) -> assertSampled(
                        result(base, name).value(), result(base, name).standardError(), printed));
        assertThat(base.forecast().byYear()).hasSize(25);
        assertThat(base.forecast().chances())
                .singleElement()
                .satisfies(chance -> assertThat(chance.byYear().get(14))
                        .isEqualTo(result(base, "us_2030").value()));
    }

    @Test
    void ugen() {
        Analysis analysis = Models.analyse(Models.resource("ugen.lcoe"));
        Evaluation ugen = Models.sound(analysis);
        assertThat(analysis.diagnostics()).isEmpty();
        assertPrints(value(ugen.base(), "capex"), "118,918,026");
        assertPrints(ugen.base().lcoe().value(), "588.8848");
        assertPrints(ugen.base().lcoe().lower(), "412.219");
        assertPrints(ugen.base().lcoe().upper(), "765.550");
        assertPrints(ugen.scenarios().get(0).lcoe().value(), "515.1491");
        assertPrints(result(ugen.base(), "steel_limit").value(), "1883.175");
        assertPrints(result(ugen.scenarios().get(0), "steel_limit").value(), "2690.251");
        List<String> sweep = List.of("426.4163", "509.7335", "593.0507", "676.3679", "759.6850", "843.0022");
        assertThat(ugen.sweeps().get(0).rows()).hasSameSizeAs(sweep);
        assertThat(ugen.sweeps().get(0).measures())
                .extracting(Measure::unit)
                .containsExactly("EUR/t", "EUR/MWh", "EUR");
        for (int i = 0; i < sweep.size(); i++) {
            assertThat(ugen.sweeps().get(0).rows().get(i).get(0)).isEqualTo(1000.0 * (i + 1));
            assertPrints(ugen.sweeps().get(0).rows().get(i).get(1), sweep.get(i));
        }
    }

    @Test
    void affordable() {
        Analysis analysis = Models.analyse(Models.resource("affordable.lcoe"));
        Evaluation affordable = Models.sound(analysis);
        assertThat(analysis.diagnostics()).isEmpty();
        assertPrints(value(affordable.base(), "lcoe"), "146.93549");
        assertPrints(value(affordable.base(), "npv"), "363,587.95");
        assertPrints(value(affordable.base(), "irr"), "11.548143%");
        assertPrints(result(affordable.base(), "limit").value(), "3,266,739.68");
        String[] table =
                "2.15 1.87 1.65 1.47 2.69 2.33 2.06 1.84 3.23 2.80 2.47 2.21 3.77 3.27 2.88 2.58 4.31 3.73 3.29 2.95 4.85 4.20 3.71 3.32"
                        .split(" ");
        assertThat(affordable.sweeps().get(0).rows()).hasSize(table.length);
        for (int i = 0; i < table.length; i++) {
            assertPrints(affordable.sweeps().get(0).rows().get(i).get(2), table[i] + "e6");
        }
    }
}
