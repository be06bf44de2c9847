package org.lcoe.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.report.fixture.Models;
import org.lcoe.report.json.JsonReport;
import org.lcoe.report.run.Sketch;

/** Every figure on the page can be followed back to the text. */
class TracingTest {
    private static Document tidal;

    @TempDir
    Path folder;

    @BeforeAll
    static void evaluate(@TempDir Path folder) throws IOException {
        tidal = Pages.parse(Models.firstTidal(folder));
    }

    private static Element row(Document page, String path) {
        return page.getElementById("item-" + path);
    }

    private static String cell(Element row, String title) {
        return row.select("td[data-title^=" + title + "]").text();
    }

    private List<String> idle(String text) throws IOException {
        return Pages.parse(Models.evaluate(folder, text)).select("tr:has(mark)").eachAttr("data-item");
    }

    @Test
    void anItemShowsItsFormulaWithItsInputsInTheirWrittenUnits() {
        Element row = row(tidal, "capex.installation");

        assertThat(row.select(".formula").eachText())
                .containsExactly("= n_turbines * 6 days * vessel_rate", "= 10 * 6 days * 85,000 GBP/day");
        assertThat(row.select("a").eachAttr("href")).containsExactly("#item-n_turbines", "#item-vessel_rate");
        assertThat(row.attr("data-file") + ":" + row.attr("data-line")).isEqualTo("model.lcoe:21");
        assertThat(row(tidal, "vessel_rate").text()).contains("85,000 GBP/day");
        // 5.1 MGBP × 1.0808 × 9.3679% / 63,290.5 MWh
        assertThat(cell(row, "Of the LCOE")).isEqualTo("8.2");
        assertThat(row(tidal, "opex.retrieval").text()).contains("every 5 years. The formula gives 3.4 MGBP;");
    }

    @Test
    void aClassIsGivenAsTheRangeThatItMeans() {
        // m = (1 + √(1 + 4s²))/2, and m × exp(∓1.2816 s); a factor whose rise helps has 1/m.
        assertThat(row(tidal, "capex.foundations").text()).contains("uncertainty medium (class 3): -18.1% to +29.9%");
        assertThat(row(tidal, "energy.capacity_factor").text()).contains("uncertainty low (class 2): -16.7% to +16.2%");
        assertThat(row(tidal, "vessel_rate").text()).contains("range(-20%, +20%): -20.0% to +20.0%");
    }

    @Test
    void thePartsAddUpToTheLcoe() {
        double sum = tidal.select("#breakdown tr[data-depth]:not(:has(button))").stream()
                .mapToDouble(row -> Double.parseDouble(cell(row, "Of the LCOE")))
                .sum();

        assertThat(sum).isCloseTo(142.2, within(0.3));
    }

    @Test
    void everyLinkLeadsToOnePlace() throws IOException {
        for (Document page : List.of(tidal, Pages.parse(Models.review(folder, "x")))) {
            List<String> ids = page.select("[id]").eachAttr("id");
            assertThat(ids).doesNotHaveDuplicates();
            assertThat(page.select("a").eachAttr("href"))
                    .hasSizeGreaterThan(15)
                    .allMatch(link -> ids.contains(link.substring(1)));
        }
    }

    @Test
    void onlyWhatWasGivenARateShowsOne() {
        assertThat(tidal.select("tr[data-item]").stream()
                        .filter(row -> !cell(row, "Learning").isEmpty())
                        .map(row -> row.attr("data-item")))
                .containsExactly("capex", "capex.turbines", "capex.turbines.nacelle");
    }

    @Test
    void whatHasNoEffectIsMarkedAndSoIsWhatOnlyItUses() {
        assertThat(tidal.select("tr:has(mark)").eachAttr("data-item"))
                .containsExactlyInAnyOrder("rotor_diameter", "swept_area", "energy.losses");
    }

    @Test
    void aParamThatOnlyAQuestionOrAnAttributeUsesHasAnEffect() throws IOException {
        assertThat(idle("""
                model uses
                currency EUR
                param doubt = 10%; param rate = 5%; param floor = 1 kEUR; param link = 0.3
                param goal = 200 EUR/MWh; param sites = 3; param cut = 50%; param top = 2 MEUR
                param swept = 1; param unused = 2
                capex {
                  a = 1 MEUR uncertainty doubt learning rate baseline floor
                  b = 1 MEUR uncertainty low
                }
                correlate capex.a, capex.b = link
                finance { fcr = 10% }
                energy { rated_power = 1 MW; aep = 3000 MWh/yr }
                target lcoe <= goal
                result each = capex / sites
                scenario cheap { capex.b = cut * 1 MEUR }
                sweep s { capex.a in [1 MEUR, top]; swept in [1, 2]; show lcoe }
                """)).containsExactly("swept", "unused");
    }

    @Test
    void aFormulaLosesItsCommentsAndKeepsItsMeaning() throws IOException {
        Document page = Pages.parse(Models.evaluate(folder, Models.SMALL.replace("capex = 1 MEUR", """
                param speed = 2 m/s
                param sign = -3
                capex = (sign^2 /* squared */ * 1 MEUR // and so on
                  * 1 m/s / speed)
                """)));

        assertThat(row(page, "capex").select(".formula").eachText())
                .containsExactly("= (sign^2 * 1 MEUR * 1 m/s / speed)", "= ((-3)^2 * 1 MEUR * 1 m/s / (2 m/s))");
    }

    @Test
    void aScenarioSaysWhatItChanges() throws IOException {
        Document page = Pages.parse(Models.evaluate(folder, Models.SMALL + """
                scenario dear { capex = base(capex) * 2 uncertainty low; opex uncertainty high }
                scenario linked { correlate capex, opex = 0.5; capex uncertainty low; opex uncertainty low }
                scenario same { target lcoe < 1000 EUR/MWh }
                """));

        assertThat(Pages.rows(page, "#scenarios .lines"))
                .contains(
                        List.of("dear", "capex = base(capex) * 2 uncertainty low", "1", "2", "MEUR"),
                        List.of("dear", "opex uncertainty high", "20", "20", "kEUR/yr"),
                        List.of("linked", "correlate capex, opex = 0.5", "", "", ""),
                        List.of("same", "none", "", "", ""));
    }

    @Test
    void olderPricesAndKeysThatAreNoFigureAreShown() throws IOException {
        Document page = Pages.parse(Models.evaluate(folder, """
                model dated
                currency GBP 2024
                exchange 1 USD = 0.8 GBP
                capex prices 2022 { hull = 2 MGBP }
                opex = 10 kUSD/yr
                finance { discount_rate = 8%; lifetime = 20 yr; inflation = 10%; tax_rate = 25%
                  tax_losses = carried_forward; depreciation = declining_balance(18%) }
                energy { aep = 1000 MWh/yr }
                scenario other { exchange 1 USD = 0.9 GBP; finance.depreciation = declining_balance(25%) }
                """));

        assertThat(page.select(".basis").text()).contains("Price year 2024");
        assertThat(row(page, "capex.hull").text())
                .contains("2.420", "= 2 MGBP", "multiplied by 1.21 ")
                .doesNotContain("level");
        assertThat(page.select("#inputs tr").eachText())
                .contains("tax_losses = carried_forward", "depreciation = declining_balance(18%)");
        assertThat(page.select("#scenarios .formula").eachText())
                .containsExactly("finance.depreciation = declining_balance(25%)", "exchange 1 USD = 0.9 GBP");
    }

    @Test
    void aResultShowsItsFormula() throws IOException {
        Document page = Pages.parse(Models.evaluate(folder, Models.SMALL + "result gap = upper(capex) - capex / 4"));

        assertThat(page.select("#results .formula").eachText())
                .containsExactly("= upper(capex) - capex / 4", "= upper(capex) - 1 MEUR / 4");
    }

    @Test
    void theJsonTracesAnItemToo() throws IOException {
        Evaluation evaluation = Models.evaluate(
                folder,
                Models.SMALL
                                .replace(
                                        "capex = 1 MEUR",
                                        "param n = 4; param spare = 1; capex = n * 250 kEUR uncertainty range(-10%, +30%)")
                                .replace("aep =", "rated_power = 500 kW; aep =")
                        + "scenario more { n = 5 }");
        JsonNode json =
                new ObjectMapper().readTree(Sketch.written(out -> JsonReport.write(evaluation, List.of(), out)));
        JsonNode capex = json.at("/items/capex");

        assertThat(capex.get("formula").asText()).isEqualTo("n * 250 kEUR");
        assertThat(capex.get("inputs")).hasToString("[\"n\"]");
        assertThat(capex.get("attributes")).hasToString("[\"uncertainty range(-10%, +30%)\"]");
        assertThat(capex.get("factorP90").asDouble()).isCloseTo(1.3, within(1e-12));
        assertThat(capex.get("lcoePart").asDouble()).isCloseTo(100, within(1e-9));
        assertThat(json.at("/items/spare/unused").asBoolean()).isTrue();
        assertThat(json.at("/items/n/unused").asBoolean()).isFalse();
        assertThat(json.at("/basis/capexPerKw").asDouble()).isEqualTo(2000);
        assertThat(json.at("/basis/netCapacityFactor").asDouble()).isCloseTo(2000.0 / 8766, within(1e-12));
        assertThat(json.at("/scenarios/more/changes")).hasToString("[\"n = 5\"]");
    }

    @Test
    void aColumnOfFiguresHasItsUnitInOnePlace() throws IOException {
        Document page = Pages.parse(Models.review(folder, "x"));

        assertThat(page
                        .select(
                                "#breakdown td.n, #working td.n, #inputs td.n, #results .wide td.n, #scenarios .wide td.n, "
                                        + "#uncertainty td.n")
                        .stream()
                        .map(Element::ownText))
                .hasSizeGreaterThan(100)
                .noneMatch(text -> text.matches(".*(EUR|Wh|yr).*"));
    }
}
