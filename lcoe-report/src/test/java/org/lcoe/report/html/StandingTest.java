package org.lcoe.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.report.fixture.Models;
import org.lcoe.report.json.JsonReport;

/** A model beside published ranges, and beside other models. */
class StandingTest {
    @TempDir
    Path folder;

    /** Its LCOE is a tenth of its capex in thousands. */
    private Evaluation model(String name, String currency, int lcoe, String more) throws IOException {
        return Models.evaluate(
                folder,
                "model " + name + "\ncurrency " + currency + "\ncapex = " + 10 * lcoe + " k" + currency + "\nopex = 0\n"
                        + "finance { fcr = 10%/yr }\nenergy { rated_power = 1 MW; aep = 1000 MWh/yr }\n" + more);
    }

    @Test
    void theIndexRanksInOneCurrencyAsFarAsTheRatesReach() throws IOException {
        StringWriter out = new StringWriter();
        HtmlReport.writeIndex(
                List.of(
                        model("a", "USD", 300, ""),
                        model("b", "GBP", 50, ""),
                        model("c", "EUR", 100, "exchange 1 EUR = 2 USD"),
                        model("d", "USD", 150, "")),
                out);
        Document page = Jsoup.parse(out.toString());

        assertThat(page.select("#models a").eachText()).containsExactly("d", "c", "a", "b");
        List<String> charts = page.select(".chart").eachAttr("data-figures");
        assertThat(charts).hasSize(2);
        assertThat(charts.get(0)).contains("USD/MWh", "\"name\":\"2. c\",\"value\":2E+2");
    }

    @Test
    void aBenchmarkIsInThePageAndTheJson() throws IOException {
        Evaluation evaluation = model("a", "USD", 300, "benchmark iea_oes(tidal, commercial)");
        StringWriter html = new StringWriter();
        StringWriter json = new StringWriter();
        HtmlReport.write(evaluation, List.of(), html);
        JsonReport.write(evaluation, List.of(), json);

        Document page = Jsoup.parse(html.toString());
        assertThat(page.select("#benchmark").text()).contains("USD of 2014");
        assertThat(Pages.rows(page, "#benchmark"))
                .contains(List.of("LCOE", "300 USD/MWh", "130 to 280 USD/MWh", "worse"));
        assertThat(json.toString())
                .contains(
                        "\"capex\": {\"unit\": \"USD/kW\", \"value\": 3000, \"low\": 3300, \"high\": 5600, \"position\": \"better\"}");
    }
}
