package org.lcoe.report.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.report.fixture.Models;

class OverlapTest {
    @ParameterizedTest
    @CsvSource({"0, false", "0.3, true"})
    void sharesThatSumPastAllAreExplained(double correlation, boolean explained, @TempDir Path folder)
            throws IOException {
        String model = """
                model m
                currency EUR
                capex { a = 1 MEUR uncertainty low; b = 1 MEUR uncertainty low }
                opex = 0
                finance { fcr = 10%/yr }
                energy { aep = 1000 MWh/yr }
                simulation { samples = 100_000 }
                """ + "correlate within capex = " + correlation;
        String console = String.join("\n", ConsoleReport.lines(Models.evaluate(folder, model)));
        assertThat(console.contains("correlated sources overlap")).isEqualTo(explained);
    }
}
