package org.lcoe.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.report.fixture.Models;

class HtmlReportTest {
    @TempDir
    Path folder;

    @Test
    void theFirstScreenHasTheVerdictTheMarginsAndTheThreeSteps() throws IOException {
        // (10% × 1 MEUR + 20 kEUR) / 1000 MWh = 120 EUR/MWh
        Document page = Pages.parse(Models.evaluate(folder, Models.SMALL + """
                target "Goal" lcoe <= 150 EUR/MWh
                target "Stretch" lcoe <= 100 EUR/MWh warning
                target "Yield" aep >= 1250 MWh/yr
                """));

        assertThat(page.select(".status strong").text()).endsWith("Failed");
        assertThat(page.select(".status span").text()).isEqualTo("1 of 3 targets met; 1 miss only warns.");
        assertThat(page.select(".steps h2").eachText()).containsExactly("Estimate", "Uncertainty", "Maturity");
        assertThat(page.select(".steps .figure").eachText()).containsExactly("120 EUR/MWh");
        assertThat(page.select("#targets td b").eachText()).containsExactly("✓Met", "!Missed (warning)", "✕Missed");
        assertThat(page.select("#targets td[data-title=Margin]").eachText())
                .containsExactly(
                        "30 EUR/MWh to spare 20.0% of the limit",
                        "20 EUR/MWh over 20.0% of the limit", "250 MWh/yr short 20.0% of the limit");
    }

    @Test
    void aNarrowMissDoesNotLookLikeAPass() throws IOException {
        Document page = Pages.parse(Models.evaluate(folder, Models.SMALL + "target lcoe <= 119.9999 EUR/MWh"));

        assertThat(Pages.rows(page, "#targets").get(0)).contains("120 EUR/MWh", "≤ 119.9999 EUR/MWh");
        assertThat(page.select("#targets td[data-title=Margin]").text()).startsWith("0.0001 EUR/MWh over");
    }

    @Test
    void aSectionWithNothingToShowIsLeftOut() throws IOException {
        assertThat(Pages.parse(Models.evaluate(folder, Models.SMALL))
                        .select("section")
                        .eachAttr("id"))
                .containsExactly("results", "working", "breakdown", "uncertainty", "inputs");
        assertThat(Pages.parse(Models.review(folder, "x")).select("section").eachAttr("id"))
                .containsExactly(
                        "targets",
                        "change",
                        "results",
                        "working",
                        "breakdown",
                        "uncertainty",
                        "maturity",
                        "next",
                        "forecast",
                        "cash-flow",
                        "scenarios",
                        "sweeps",
                        "tables",
                        "inputs");
    }

    @Test
    void aForecastAloneHasNoStepsAndNoBreakdown() throws IOException {
        Document page = Pages.parse(Models.evaluate(folder, """
                model outlook
                currency EUR
                forecast {
                  cost = 400 EUR/MWh; capacity = 10 MW; learning_rate = 50%
                  installed = 10 MW; first_year = 2030; last_year = 2032; growth = 100%
                }
                """));

        assertThat(page.select(".steps, #breakdown")).isEmpty();
        assertThat(Pages.rows(page, "#forecast").stream().map(row -> row.subList(0, 3)))
                .containsExactly(
                        List.of("2030", "10 MW", "400 EUR/MWh"),
                        List.of("2031", "20 MW", "200 EUR/MWh"),
                        List.of("2032", "40 MW", "100 EUR/MWh"));
    }

    @Test
    void whatChangedNamesChangedAddedAndRemovedInputs() throws IOException {
        List<List<String>> rows = Pages.rows(Pages.parse(Models.review(folder, "Steel")), "#change");

        assertThat(rows.stream().map(row -> row.subList(1, 3)))
                .contains(List.of("2,500 EUR/t", "3,000 EUR/t"), List.of("added since", "2 MEUR"))
                .anyMatch(sides -> sides.get(1).equals("removed"));
        double[] effects = rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(3).replace(" EUR/MWh", "")))
                .toArray();
        assertThat(Arrays.stream(effects, 0, effects.length - 1).sum())
                .isCloseTo(effects[effects.length - 1], within(0.03));
    }

    @Test
    void aParamAmongTheCostsIsInNoSumAndStandsWithTheAssumptions() throws IOException {
        Document page = Pages.parse(Models.review(folder, "x"));

        assertThat(page.select("#breakdown [data-item=capex.spare]")).isEmpty();
        assertThat(Pages.rows(page, "#inputs").stream().map(row -> row.subList(0, 3)))
                .contains(List.of("spare no effect on any figure", "7", "MEUR"));
    }

    @Test
    void workIsRankedByItsEffectOnTheLcoe() throws IOException {
        String costs = """
                capex {
                  small = 100 kEUR  uncertainty range(-10%, +50%)
                  large = 900 kEUR  uncertainty range(-10%, +10%)
                }""";
        Document page = Pages.parse(Models.evaluate(folder, Models.SMALL.replace("capex = 1 MEUR", costs)));

        // 90 kEUR and 50 kEUR more, × 10% / 1000 MWh
        assertThat(Pages.rows(page, "#next")).containsExactly(List.of("large", "9"), List.of("small", "5"));
    }

    @Test
    void aLargeBreakdownKeepsItsHeaviestItemsAndSumsTheRest() throws IOException {
        String items =
                IntStream.range(0, 5000).mapToObj(i -> "i" + i + " = 100 EUR\n").collect(Collectors.joining());
        String costs = "capex {\n" + items + "heavy = 500_000 EUR\n}";
        Document page = Pages.parse(Models.evaluate(folder, Models.SMALL.replace("capex = 1 MEUR", costs)));

        // Of 2,000 rows, capex, opex and heavy take three.
        assertThat(Pages.rows(page, "#breakdown").stream().map(row -> row.subList(0, 2)))
                .hasSize(2001)
                .contains(List.of("heavy", "0.500"), List.of("3,003 other items", "0.300"));
        assertThat(page.select("#breakdown .tree .caption").text()).contains("1,999 of 5,002 items");
    }

    @Test
    void aLargeSweepSaysWhatItLeavesOut() throws IOException {
        Document page = Pages.parse(Models.evaluate(folder, Models.SMALL + """
                sweep grid {
                  opex in [10 kEUR/yr, 20 kEUR/yr, 30 kEUR/yr]
                  fcr from 1% to 20% step 1%
                  capex from 100 kEUR to 3 MEUR step 100 kEUR
                  show lcoe
                }
                """));

        // From (1% × 100 kEUR + 10 kEUR) to (20% × 3 MEUR + 30 kEUR), over 1000 MWh
        assertThat(page.select("#sweeps .heat .caption").text())
                .contains("opex = 20 kEUR/yr", "325 of 1,800 points", "11 – 630 EUR/MWh");
        List<List<String>> heat = Pages.rows(page, "#sweeps .heat");
        assertThat(heat.get(0).get(1)).isEqualTo("21");
        assertThat(heat.get(24).get(13)).isEqualTo("620");
        assertThat(page.select("#sweeps .closed .caption").text()).contains("200 of 1,800 points");
    }

    @Test
    void labelsStayText() throws IOException {
        int elements =
                Pages.parse(Models.review(folder, "plain")).getAllElements().size();
        for (String label : Models.HOSTILE) {
            Document page = Pages.parse(Models.review(Files.createTempDirectory(folder, "model"), label));

            assertThat(page.title()).isEqualTo(label);
            assertThat(page.select("h1").text()).isEqualTo(label);
            assertThat(page.select("#breakdown td").eachText()).anyMatch(cell -> cell.endsWith("Source: " + label));
            assertThat(page.getAllElements()).hasSize(elements);
        }
    }

    @Test
    void warningsAreListedWithoutThePathOfTheCheckout() throws IOException {
        Evaluation evaluation = Models.evaluate(folder, Models.SMALL);
        StringWriter out = new StringWriter();
        HtmlReport.write(
                evaluation,
                List.of(Diagnostic.warning(Code.NEVER_DUE, evaluation.location(), "<b>late", "move it")),
                out);

        assertThat(Pages.rows(Jsoup.parse(out.toString()), "#warnings"))
                .containsExactly(List.of("<b>late move it", "model.lcoe:1:7 never-due"));
    }

    @Test
    void theBytesDependOnNeitherFolderNorLocale() throws IOException {
        String first = Pages.text(Models.review(Files.createDirectory(folder.resolve("a")), "x"));
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        try {
            String second = Pages.text(Models.review(Files.createDirectory(folder.resolve("b")), "x"));
            assertThat(Arrays.mismatch(first.toCharArray(), second.toCharArray()))
                    .isEqualTo(-1);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void theIndexLinksEachModelWithItsVerdict() throws IOException {
        Evaluation failing = Models.evaluate(folder, Models.SMALL.replace("small", "våg") + "target lcoe < 9 EUR/MWh");
        Evaluation plain = Models.evaluate(folder, Models.SMALL.replace("small", "small \"</a>\""));
        StringWriter out = new StringWriter();
        HtmlReport.writeIndex(List.of(failing, plain), out);
        Document page = Jsoup.parse(out.toString());

        assertThat(page.select("a").eachAttr("href")).containsExactly("small.html", "v%C3%A5g.html");
        assertThat(Pages.rows(page, "#models"))
                .containsExactly(
                        List.of("small </a>", "No targets", "120 EUR/MWh"),
                        List.of("våg", "✕Failed 0 of 1 target met.", "120 EUR/MWh"));
    }

    @Test
    void aWriterThatFailsIsAnIoException() throws IOException {
        Evaluation evaluation = Models.evaluate(folder, Models.SMALL);
        Writer closed = Writer.nullWriter();
        closed.close();

        assertThatIOException().isThrownBy(() -> HtmlReport.write(evaluation, List.of(), closed));
    }
}
