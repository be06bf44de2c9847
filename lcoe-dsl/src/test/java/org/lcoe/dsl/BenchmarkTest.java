package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcoe.dsl.Models.assertPrints;
import static org.lcoe.dsl.Models.small;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Standing;
import org.lcoe.engine.result.Standing.Position;
import org.lcoe.engine.unit.Numbers;

class BenchmarkTest {
    private static final String RATE = "exchange 1 EUR = 1.33 USD";
    private static final String WAVE = "benchmark iea_oes(wave, second_array)";

    private static List<Standing.Row> rows(Analysis analysis) {
        return Models.sound(analysis).benchmarks().get(0).rows();
    }

    @Test
    void figuresAreInDollarsAndOnlyABetterOneGetsANote() {
        Analysis analysis = Models.analyse(small(
                RATE,
                WAVE,
                "capex = 5 MEUR",
                "energy { rated_power = 1 MW; capacity_factor = 30%; availability = 80% }"));
        List<Standing.Row> rows = rows(analysis);

        assertPrints(rows.get(0).value(), "6650.000");
        assertPrints(rows.get(1).value(), "66.500");
        assertPrints(rows.get(2).value(), "80.000%");
        assertPrints(rows.get(3).value(), "30.000%");
        assertPrints(rows.get(4).value(), "353.79");
        assertThat(rows)
                .extracting(Standing.Row::position)
                .containsExactly(Position.WITHIN, Position.BETTER, Position.WORSE, Position.WITHIN, Position.WITHIN);
        assertThat(analysis.diagnostics()).singleElement().satisfies(note -> {
            assertThat(note.isNote()).isTrue();
            assertThat(note.message()).contains("opex is 66.5 USD/kW/yr", "100 to 500 USD/kW/yr", "2014");
        });
    }

    @Test
    void aGivenEnergyHasACapacityFactorAndNoAvailability() {
        List<Standing.Row> rows = rows(Models.analyse(small(RATE, WAVE)));
        assertThat(rows.get(2).value()).isNull();
        assertPrints(rows.get(3).value(), "11.4155%");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wave, first_array   | 4,000 18,100; 140 1,500
            tidal, first_array  | 5,100 14,600; 160 1,160
            otec, first_array   | 25,000 45,000; 800 1,440
            wave, second_array  | 3,600 15,300; 100 500; 85 98; 30 35; 210 670
            tidal, second_array | 4,300 8,700; 150 530; 85 98; 35 42; 210 470
            otec, second_array  | 15,000 30,000; 480 950; 95 95; 97 97; 350 650
            wave, commercial    | 2,700 9,100; 70 380; 95 98; 35 40; 120 470
            tidal, commercial   | 3,300 5,600; 90 400; 92 98; 35 40; 130 280
            otec, commercial    | 7,000 13,000; 340 620; 95 95; 97 97; 150 280
            """)
    void theRangesAreThoseOfTableOne(String arguments, String printed) {
        assertThat(rows(Models.analyse(small(RATE, "benchmark iea_oes(" + arguments + ")"))).stream()
                        .map(row -> Numbers.format(row.indicator().unit().express(row.low()), 5) + " "
                                + Numbers.format(row.indicator().unit().express(row.high()), 5))
                        .collect(Collectors.joining("; ")))
                .isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            benchmark iea_oes(wind, commercial) | UNKNOWN_NAME | wave, tidal, otec
            benchmark iea_oes(wave, second_aray) | UNKNOWN_NAME | write second_array
            benchmark iea_oes(wave) | BAD_ARGUMENT | iea_oes(wave, second_array)
            benchmark irena(wave, commercial) | BAD_ARGUMENT | iea_oes(wave, second_array)
            benchmark iea_oes(wave, commercial) ## benchmark iea_oes(wave, commercial) | DUPLICATE | remove one
            benchmark iea_oes(wave, commercial) ## energy { aep = 1 GWh/yr } | MISSING_KEY | rated_power
            scenario s { benchmark iea_oes(wave, commercial) } | MISPLACED | top level
            """)
    void aSlipSaysWhatToWrite(String lines, Code code, String help) {
        assertThat(Models.analyse(small(RATE, lines)).diagnostics())
                .filteredOn(found -> !found.isNote())
                .singleElement()
                .matches(found -> found.code() == code && found.help().contains(help));
    }

    @Test
    void itNeedsARateToTheDollar() {
        assertThat(Models.analyse(small(WAVE)).diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly(Code.MISSING_EXCHANGE);
    }
}
