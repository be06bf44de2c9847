package org.lcoe.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Checks what the plugin wrote. The expected figures come from the papers or from separate programs, which sum year by
 * year and interpolate with NumPy; each holds to the digits shown.
 */
class ExamplesIT {
    private static JsonNode result(String model) throws IOException {
        return new ObjectMapper()
                .readTree(Path.of("target", "lcoe", model + ".json").toFile());
    }

    private static double number(JsonNode json, String pointer) {
        assertThat(json.at(pointer).isNumber()).as("a number at " + pointer).isTrue();
        return json.at(pointer).asDouble();
    }

    private static void assertRoundsTo(JsonNode json, String pointer, BigDecimal expected) {
        assertThat(number(json, pointer))
                .as(pointer)
                .isCloseTo(expected.doubleValue(), within(expected.ulp().doubleValue() / 2));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            rm5,            /items/capex/value,                         240016910
            rm5,            /items/opex/value,                          5870427
            rm5,            /items/energy.aep/value,                    44101.20
            rm5,            /items/lcoe/value,                          720.8365
            rm5,            /items/lcoe/lower,                          498.957
            rm5,            /items/lcoe/upper,                          1327.673
            rm5,            /items/lcoe/mature,                         665.707
            ugen,           /items/capex/value,                         118918026
            ugen,           /items/lcoe/value,                          588.8848
            ugen,           /results/steel_limit/value,                 1883.175
            ugen,           /scenarios/submerged/items/lcoe/value,      515.1491
            ugen,           /sweeps/steel/rows/5/1,                     843.0022
            affordable,     /items/lcoe/value,                          146.93549
            affordable,     /items/npv/value,                           363587.95
            affordable,     /items/irr/value,                           0.11548143
            affordable,     /results/limit/value,                       3266739.68
            point_absorber, /items/capex/value,                         382061856
            point_absorber, /items/energy.aep/value,                    66031.261
            point_absorber, /items/lcoe/value,                          707.1723
            point_absorber, /results/flux/value,                        0.026672934
            point_absorber, /scenarios/cautious/items/lcoe/value,       822.4306
            tidal_array,    /items/capex/value,                         102644000
            tidal_array,    /items/energy.aep/value,                    83922.198
            tidal_array,    /items/lcoe/value,                          176.1036
            tidal_array,    /items/npv/value,                           20889140
            tidal_array,    /scenarios/cheap_capital/items/lcoe/value,  149.1636
            tidal_cfd,      /items/lcoe/value,                          178.8177
            tidal_cfd,      /items/npv/value,                           6653287
            tidal_cfd,      /items/debt/value,                          28950670
            tidal_cfd,      /items/equity_npv/value,                    12221605
            weather_windows, /items/energy.availability/value,          0.94827836
            weather_windows, /items/opex.unscheduled/value,             4303037.79
            weather_windows, /items/lcoe/value,                         676.7188
            """)
    void aFigureIsTheIndependentOne(String model, String pointer, BigDecimal expected) throws IOException {
        assertRoundsTo(result(model), pointer, expected);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            iea_wave,  first,      209.372, 1007.386, 2547.256
            iea_wave,  second,     174.013,  541.263, 1028.352
            iea_wave,  commercial, 112.740,  289.591,  497.436
            iea_tidal, first,      210.517,  622.829, 1250.233
            iea_tidal, second,     181.682,  357.587,  595.487
            iea_tidal, commercial, 139.088,  245.997,  375.001
            iea_otec,  first,      462.876,  648.026,  833.176
            iea_otec,  second,     277.725,  415.969,  554.212
            iea_otec,  commercial, 143.975,  204.971,  265.967
            """)
    void aStageFollowsTheIeaReportsEquation(
            String model, String stage, BigDecimal best, BigDecimal middle, BigDecimal worst) throws IOException {
        JsonNode scenario = result(model).path("scenarios").path(stage);
        assertRoundsTo(scenario, "/results/best/value", best);
        assertRoundsTo(scenario, "/items/lcoe/value", middle);
        assertRoundsTo(scenario, "/results/worst/value", worst);
        assertThat(number(scenario, "/items/lcoe/upper"))
                .as("the report's +30%")
                .isCloseTo(1.3 * middle.doubleValue(), within(0.001));
    }

    @Test
    void theAffordableCostsAreThoseOfTheBook() throws IOException {
        double[] table = {
            2.15, 1.87, 1.65, 1.47, 2.69, 2.33, 2.06, 1.84, 3.23, 2.80, 2.47, 2.21, 3.77, 3.27, 2.88, 2.58, 4.31, 3.73,
            3.29, 2.95, 4.85, 4.20, 3.71, 3.32
        };
        JsonNode rows = result("affordable").at("/sweeps/limits/rows");
        assertThat(rows).hasSize(table.length);
        for (int i = 0; i < table.length; i++) {
            assertThat(number(rows.get(i), "/2") / 1e6).isCloseTo(table[i], within(0.005));
        }
    }

    /** Each tolerance is four standard errors of 100,000 samples, and the rounding of the expected figure. */
    @ParameterizedTest
    @CsvSource({"eu_2025, 0.0084, 0.0012", "us_2030, 0.0177, 0.0017", "mean_2030, 337.9, 1.4", "us_capacity, 15200, 600"
    })
    void theForecastAgreesWithAMuchLongerRun(String name, double expected, double tolerance) throws IOException {
        assertThat(number(result("wave_forecast"), "/results/" + name + "/value"))
                .isCloseTo(expected, within(tolerance));
    }
}
