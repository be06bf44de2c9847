package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Forecast;
import org.lcoe.engine.run.Options;

/** A forecast whose capacity follows a table: it doubles each year up to 2022, and then every second year. */
class ForecastPathTest {
    private static final String PATH = "Year,Capacity (MW)/2020,10/2022,40/2026,160";

    @TempDir
    Path folder;

    private Analysis analyse(String table, String keys, String more) throws IOException {
        Files.writeString(folder.resolve("path.csv"), table.replace('/', '\n'));
        String model = "model f\ncurrency EUR\ntable path from \"path.csv\" in MW\n"
                + "forecast { cost = 500 EUR/MWh; capacity = 10 MW; learning_rate = 10%; " + keys + " }\n" + more;
        return Analyser.analyse(Files.writeString(folder.resolve("f.lcoe"), model), Options.full());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                PATH,
                "2020,10/2022,40/2026,160",
                "Roadmap in GW and MW/Year;MW;Note/2026;160,0;target/2022;40/2020;10/Source: ours",
                "Year,2020,2022,2026/Installed (MW),10,40,160",
            })
    void theCapacityIsInterpolatedInTheLogarithm(String table) throws IOException {
        Analysis analysis = analyse(table, "installed = path", "result then = forecast_in(2023)");

        assertThat(analysis.diagnostics()).isEmpty();
        Forecast forecast = analysis.evaluation().base().forecast();
        double[] doublings = {0, 1, 2, 2.5, 3, 3.5, 4};
        assertThat(forecast.byYear())
                .extracting(Forecast.Point::year)
                .startsWith(2020)
                .hasSize(doublings.length);
        for (int i = 0; i < doublings.length; i++) {
            assertThat(forecast.byYear().get(i).capacity()).isCloseTo(10 * Math.pow(2, doublings[i]), within(1e-9));
            assertThat(forecast.byYear().get(i).value()).isCloseTo(500 * Math.pow(0.9, doublings[i]), within(1e-9));
        }
        assertThat(Models.result(analysis.evaluation().base(), "then").value())
                .isCloseTo(500 * Math.pow(0.9, 2.5), within(1e-9));
    }

    @Test
    void theYearsMayBeFewerAndAScenarioMayScaleThePath() throws IOException {
        Evaluation evaluation = Models.sound(analyse(
                PATH,
                "installed = path; first_year = 2021; last_year = 2024",
                "scenario slow { forecast.installed = base(forecast.installed) / 2 }"));

        assertThat(Models.value(evaluation.base(), "forecast.installed")).isCloseTo(20, within(1e-9));
        assertThat(evaluation.base().forecast().byYear()).hasSize(4);
        assertThat(evaluation.scenarios().get(0).forecast().byYear().get(3).capacity())
                .isCloseTo(40, within(1e-9));
    }

    @Test
    void aScenarioMayPutATableInPlaceOfGrowth() throws IOException {
        Evaluation evaluation = Models.sound(analyse(
                PATH,
                "installed = 10 MW; first_year = 2020; last_year = 2026; growth = 0%",
                "scenario planned { forecast.installed = path }"));

        assertThat(evaluation.base().forecast().byYear().get(6).capacity()).isCloseTo(10, within(1e-9));
        assertThat(evaluation.scenarios().get(0).forecast().byYear().get(6).capacity())
                .isCloseTo(160, within(1e-9));
    }

    @Test
    void beyondTheTableItsLastGrowthGoesOnWithAWarning() throws IOException {
        Analysis analysis = analyse(PATH, "installed = path", "result later = forecast_in(2028)");

        assertThat(analysis.diagnostics()).singleElement().matches(found -> found.isWarning());
        assertThat(Models.result(analysis.evaluation().base(), "later").value())
                .isCloseTo(500 * Math.pow(0.9, 5), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2020,10/2022,40 | installed = path; growth = 10% | growth has no effect
            2020,10/2022,40 | installed = path + 5 MW; growth = 0%; first_year = 2020; last_year = 2021 | has no value
            2020,10/2022,5 | installed = path | falls in 2022
            2020,0/2022,5 | installed = path | not a path of deployment
            2020,10 | installed = path | not a path of deployment
            1,10/2,20 | installed = path | not a path of deployment
            Year,Capacity (GW)/2020,10/2022,40 | installed = path | the table is in GW
            2020,10/2022,40/2022,50 | installed = path | stands twice
            2020,10/2021,/2022,40 | installed = path | has no value
            2020,10,12/2022,40,50 | installed = path | a second value
            2020,10/2022,40/Total,50 | installed = path | not a calendar year
            2020,10/2022,soon | installed = path | not a number
            """)
    void aSlipIsReported(String table, String keys, String message) throws IOException {
        assertThat(analyse(table, keys, "").diagnostics())
                .singleElement()
                .matches(found -> found.message().contains(message));
    }

    @Test
    void theWideBandHoldsNineteenSamplesInTwenty() {
        Forecast.Point start = Models.evaluate("model f\ncurrency EUR\n"
                        + "forecast { cost = normal(500 EUR/MWh, 50 EUR/MWh); capacity = 10 MW; learning_rate = 10% }")
                .base()
                .forecast()
                .byCapacity()
                .get(0);
        assertThat(start.band().low()).isCloseTo(500 - 1.959964 * 50, withinPercentage(0.5));
        assertThat(start.band().high()).isCloseTo(500 + 1.959964 * 50, withinPercentage(0.5));
    }
}
