package org.lcoe.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.report.console.ConsoleReport;
import org.lcoe.report.fixture.Models;
import org.lcoe.report.markdown.MarkdownReport;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.Sketch;

/** The page, the console and the summary answer a reviewer's first questions alike. */
class FirstScreenTest {
    @TempDir
    Path folder;

    /** What stands above the breakdown in each of the three. */
    private static List<String> tops(Evaluation evaluation) throws IOException {
        String console = String.join("\n", ConsoleReport.lines(evaluation));
        String summary = Sketch.written(out ->
                MarkdownReport.write(List.of(new CheckedFile("model", List.of(), evaluation)), Sketch.NAMES, out));
        return Stream.of(
                        Pages.parse(evaluation).select("header, #targets").text(),
                        console.substring(0, console.indexOf("Breakdown")),
                        Jsoup.parse(summary.substring(0, summary.indexOf("Breakdown")))
                                .text())
                .map(text -> text.replaceAll("[\\s|()]+", " "))
                .toList();
    }

    private static double number(String text, String pattern) {
        Matcher found = Pattern.compile(pattern.replace("#", "([-+]?[\\d.]+)")).matcher(text);
        assertThat(found.find()).as("%s in %s", pattern, text).isTrue();
        return Double.parseDouble(found.group(found.group(1) == null ? 2 : 1));
    }

    @Test
    void theWayFromTheEstimateToAHigherMatureCostIsShown() throws IOException {
        for (String top : tops(Models.firstTidal(folder))) {
            double up = number(top, "# with every uncertainty|pessimistic bound #");
            double down = number(top, "# by learning|Learning #");

            assertThat(top)
                    .contains(
                            "142.2",
                            "172.2",
                            "capacity_factor",
                            "installation",
                            "foundations",
                            "vessel_rate",
                            "blades");
            // The nacelles at +29.9%, after 5.64 doublings at 12%: 18.7 MGBP less, and with that contingency and
            // insurance.
            assertThat(down).isCloseTo(-18.7e6 / 0.9 * (1.0808 * 0.093679 + 0.015) / 54468, within(0.15));
            assertThat(142.2 + up + down).isCloseTo(172.2, within(1e-9));
        }
    }

    @Test
    void theBasisIsStated() throws IOException {
        // 63.694 MGBP / 20 MW; 38% × 95%
        assertThat(tops(Models.firstTidal(folder)))
                .allSatisfy(top -> assertThat(top)
                        .contains("Capex per kW 3,185 GBP/kW", "Capacity factor 38% 36.1% net", "Discount rate 8% real")
                        .contains("Lifetime 25 years", "Price year not stated", "Money real GBP"));
        assertThat(tops(Models.evaluate(folder, Models.SMALL)))
                .allSatisfy(top -> assertThat(top)
                        .contains("Capex per kW not known", "Discount rate not stated fixed charge rate 10%/yr"));
    }

    @Test
    void theSampledRangeLeadsWithTheChanceOfEachTarget() throws IOException {
        // The LCOE is uniform from 70 to 170; to first order its range would be 83 to 157.
        Evaluation evaluation =
                Models.evaluate(folder, Models.SMALL.replace("1 MEUR", "uniform(0.5 MEUR, 1.5 MEUR)") + """
                target lcoe <= 145 EUR/MWh
                target percentile(lcoe, 90%) <= 165 EUR/MWh
                """);

        for (String top : tops(evaluation)) {
            assertThat(number(top, "Uncertainty #")).isCloseTo(80, within(0.4));
            assertThat(number(top, "Uncertainty \\S+ \\S+ #")).isCloseTo(160, within(0.4));
            assertThat(number(top, "≤ 145 EUR/MWh #%|#% of an LCOE <= 145")).isCloseTo(75, within(0.5));
            assertThat(number(top, "≤ 165 EUR/MWh #%|#% of an LCOE <= 165")).isCloseTo(95, within(0.5));
            assertThat(top).doesNotContain("first order", "standard error", "+/-");
        }
        assertThat(Pages.parse(evaluation).select("#uncertainty").text())
                .contains("standard error", "first-order range");
        assertThat(ConsoleReport.lines(evaluation))
                .anyMatch(line -> line.contains("first order"))
                .anyMatch(line -> line.contains("+/- is the standard error"));
    }

    @Test
    void aRangeThatRestsOnIndependenceSaysSo() throws IOException {
        String costs = "capex {\n" + "a b c d e ".replace(" ", " = 200 kEUR uncertainty high\n") + "}";

        assertThat(tops(Models.evaluate(folder, Models.SMALL.replace("capex = 1 MEUR", costs))))
                .allSatisfy(top -> assertThat(top).contains("5 costs", "as independent", "0.3"));
    }
}
