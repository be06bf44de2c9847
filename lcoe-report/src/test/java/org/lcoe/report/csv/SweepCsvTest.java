package org.lcoe.report.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.SweepTable;
import org.lcoe.report.run.Sketch;

class SweepCsvTest {
    private static String csv(String axis, String shown) {
        SweepTable sweep = new SweepTable(
                "s",
                "",
                Sketch.TARGET,
                1,
                List.of(axis, shown),
                List.of(Measure.RATIO, Sketch.EUR),
                List.of(List.of(0.07, -1234567.125), Arrays.asList(0.35, null)));
        return Sketch.written(out -> SweepCsv.write(sweep, out));
    }

    @Test
    void writesPlainNumbersInTheUnitsOfTheHeadings() {
        assertThat(csv("rate", "percentile(npv, 10%)"))
                .isEqualTo("rate [%],\"percentile(npv, 10%) [EUR]\"\r\n7,-1234567.125\r\n35,\r\n");
    }

    @Test
    void keepsAHeadingFromBecomingAFormula() {
        assertThat(csv("=1+1", "-npv")).startsWith("'=1+1 [%],'-npv [EUR]\r\n");
    }

    @Test
    void tellsExcelOfAccents() {
        assertThat(csv("größe", "npv")).startsWith("\uFEFFgröße [%],");
    }
}
