package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.engine.result.Outcome;

class PlusMinusTest {
    private static List<Double> figures(String uncertainty) {
        Outcome outcome = Models.evaluate(Models.small(
                        "capex = 1 MEUR * quarter / 25% uncertainty " + uncertainty + " at least 0",
                        "param quarter = 25%",
                        "simulation { samples = 2000 }",
                        "result low = lower(capex)",
                        "result high = upper(capex)",
                        "result sampled = percentile(lcoe, 90%)"))
                .base();
        return List.of("low", "high", "sampled").stream()
                .map(name -> Models.result(outcome, name).value())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"±25%", "+/-25%", "± 25 %", "+/−25%", "±quarter", "±0.25"})
    void itIsTheRangeThatReachesEquallyFarBothWays(String written) {
        assertThat(figures(written)).isEqualTo(figures("range(-25%, +25%)")).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uncertainty ±25      | missing-percent | write 25%
            uncertainty ±100%    | out-of-range    | range(-50%, +100%)
            uncertainty ±-5%     | out-of-range    | range(-50%, +100%)
            uncertainty ±5 kEUR  | unit-mismatch   | ''
            uncertainty ±        | syntax          | write uncertainty ±25%
            ± 25%                | syntax          | write uncertainty ±25%
            +/-25%               | syntax          | write uncertainty +/-25%
            learning ±5%         | syntax          | write uncertainty ±5%
            at most ±5%          | syntax          | write uncertainty ±5%
            """)
    void aMistakeSaysWhatToWrite(String written, String code, String help) {
        assertThat(Models.analyse(Models.small("capex = 1 MEUR " + written)).diagnostics())
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.code().id()).isEqualTo(code);
                    assertThat(error.help()).contains(help);
                });
    }
}
