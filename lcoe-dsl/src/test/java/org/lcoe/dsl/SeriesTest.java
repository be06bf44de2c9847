package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lcoe.dsl.Models.assertPrints;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.NamedSeries;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.run.Options;

class SeriesTest {
    private static final String SEA = "series sea from \"sea.csv\" period_ratio 0.8";
    private static final String POWER = "table power from \"power.csv\" in kW";

    @TempDir
    Path folder;

    /** A year in steps of 6 h, with a Tp of 10 s: three days of 1 m, then two of 3 m. The power is 10 × Hs × Te. */
    @BeforeEach
    void writeFiles() throws IOException {
        StringBuilder text = new StringBuilder("time,Hs,Tp\n");
        for (int i = 0; i < 365 * 4; i++) {
            text.append(LocalDateTime.of(2021, 1, 1, 0, 0).plusHours(6L * i))
                    .append(i % 20 < 12 ? ",1,10\n" : ",3,10\n");
        }
        Files.writeString(folder.resolve("sea.csv"), text);
        Files.writeString(folder.resolve("te.csv"), text.toString().replace("Tp", "Te"));
        Files.writeString(folder.resolve("week.csv"), "time,speed\n2021-01-01,1\n2021-01-02,2\n");
        Files.writeString(folder.resolve("power.csv"), "Hs/Te,6,12\n0.5,30,60\n4,240,480\n");
    }

    private Analysis analyse(String... lines) {
        return Analyser.analyse(folder.resolve("b.lcoe"), file -> Models.small(lines), Options.full());
    }

    private Evaluation quiet(String... lines) {
        Analysis analysis = analyse(lines);
        assertThat(analysis.diagnostics()).isEmpty();
        return analysis.evaluation();
    }

    @Test
    void theFunctionsTakeASeries() {
        Outcome base = quiet(
                        SEA,
                        POWER,
                        "result all = mean_power(power, sea) / 1 kW",
                        "result calm = mean_power(power, sea, 2 m) / 1 kW",
                        "result flux = wave_flux(sea) / (1 kW/m)",
                        "result open = access(sea, 1 m, 1 day)",
                        "result wait = waiting_time(sea, 150 cm, 24 h)")
                .base();

        assertPrints(Models.result(base, "all").value(), "144.000000");
        assertPrints(Models.result(base, "calm").value(), "48.000000");
        // 0.490605 × (0.6 × 1 + 0.4 × 9) × 8
        assertPrints(Models.result(base, "flux").value(), "16.4843");
        // Of 20 records 9 start a window, and the others wait 1 to 11 steps.
        assertPrints(Models.result(base, "open").value(), "45.000000%");
        assertPrints(Models.result(base, "wait").value(), "19.800000");
    }

    @Test
    void theEvaluationHasTheScatterAndTheEnergyByMonthAndYear() {
        NamedSeries sea = quiet(SEA, POWER, "energy { aep = mean_power(power, sea, 2 m) }")
                .series()
                .get(0);
        NamedSeries.Energy energy = sea.energy().get(0);

        assertThat(sea.counts().used()).isEqualTo(1460);
        assertThat(sea.scatter().columns()).containsExactly(8.5);
        assertThat(sea.scatter().cells()[2][0]).isCloseTo(0.6, within(1e-12));
        assertThat(sea.scatter().cells()[6][0]).isCloseTo(0.4, within(1e-12));
        assertThat(energy.years().get(0).energy()).isCloseTo(0.048 * 8760, within(1e-9));
        // January has 19 days of 80 kW.
        assertThat(energy.months().get(0).meanPower()).isCloseTo(0.08 * 19 / 31, within(1e-12));
        assertThat(energy.months()).hasSize(12);
    }

    @Test
    void anUncertainWindowMovesTheWait() {
        Outcome base = quiet(
                        SEA,
                        "param job = uniform(18 h, 30 h)",
                        "param wait = waiting_time(sea, 2 m, job)",
                        "result average = mean(wait)",
                        "result high = upper(wait)")
                .base();

        // Windows of 4 and 5 records, equally often, wait 19.8 and 23.4 h.
        assertThat(Models.result(base, "average").value()).isCloseTo(21.6, within(0.03));
        assertThat(Models.result(base, "high").value()).isGreaterThan(21);
    }

    @Test
    void anUncertainCutOutReachesTheBounds() {
        Outcome base = quiet(
                        SEA,
                        POWER,
                        "param output = mean_power(power, sea, normal(3.1 m, 0.1 m))",
                        "result spread = std(output)")
                .base();

        // The 96 kW of the 3 m waves, over 0.62 m, times 0.1 m, as a part of 144 kW.
        assertThat(Models.result(base, "spread").value()).isCloseTo(96 / 0.62 * 0.1 / 144, within(0.001));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            series s from "sea.csv" ## result r = mean_power(power, s) | error bad-series | period_ratio 0.9 on the line of s
            series s from "sea.csv" ## result r = wave_flux(s) | error bad-series | has the period Tp
            series s from "te.csv" period_ratio 0.9 ## result r = mean_power(power, s) | warning bad-series | remove period_ratio
            series s from "week.csv" | warning table-coverage | covers only 2 days
            series s from "none.csv" ## result r = wave_flux(s) | error bad-series | does not exist
            series s from "sea.csv" column hieght "Hs" | error unknown-name | height, period
            series s from "sea.csv" column height "H" | error bad-series | "time", "Hs", "Tp"
            series s from "sea.csv" column height "Hs" column speed "Tp" | error duplicate | keep one
            series s from "sea.csv" column height "Hs" in kW | error bad-series | m, cm
            series s from "sea.csv" dates dmy | error unknown-name | day_first
            series s from "sea.csv" period_ratio 90 | error out-of-range | period_ratio 0.9
            table s "Site" from "sea.csv" in % | error bad-table | write series s "Site" from "sea.csv"
            result r = mean_power(sea, sea) | error bad-argument | not a table of power
            result r = access(power, 2 m, 24 h) | error bad-argument | series sea from
            result r = access(sea, 2, 24 h) | error unit-mismatch | wave height
            param r = waiting_time(sea, 2 m, 4 days) | error out-of-range | the calmest one reaches 3 m
            result r = waiting_time(sea, 0.5 m, 6 h) | error out-of-range | the calmest one reaches 1 m
            result r = access(sea, 150 m, 24 h) | warning out-of-range | always open
            result r = access(sea, 2 m, 400 days) | error out-of-range | 8,760 h
            """)
    void aMistakeGetsOneDiagnostic(String lines, String kind, String words) {
        assertThat(analyse(SEA, POWER, lines).diagnostics()).singleElement().satisfies(found -> {
            assertThat((found.isError() ? "error " : "warning ") + found.code().id())
                    .isEqualTo(kind);
            assertThat(found.message() + " " + found.help()).contains(words);
        });
    }

    @Test
    void energyFromBeyondACurvesOuterPointsGetsAWarning() throws IOException {
        Files.writeString(folder.resolve("curve.csv"), "Speed,Power\n1,66\n1.5,223\n2,528\n");
        Files.writeString(folder.resolve("ended.csv"), "Speed,Power\n0.5,0\n1,66\n1.5,223\n2,528\n");
        Files.writeString(folder.resolve("site.csv"), "Speed,Share\n0.8,50\n1.5,50\n");
        String use = "table s from \"site.csv\" in % ## result r = mean_power(p, s)";

        // 66 of 66 + 223
        assertThat(analyse("table p from \"curve.csv\" in kW", use).diagnostics())
                .extracting(Diagnostic::message)
                .singleElement()
                .asString()
                .startsWith("22.84% of the energy comes from beyond the outer points of p");
        quiet("table p from \"ended.csv\" in kW", use);
    }
}
