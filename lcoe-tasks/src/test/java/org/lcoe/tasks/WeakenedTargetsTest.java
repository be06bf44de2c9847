package org.lcoe.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeakenedTargetsTest extends ProjectFixture {
    private List<String> warningsAfter(String before, String after) throws IOException {
        model(MODEL + before.replace("; ", "\n") + "\n");
        assertThat(new AcceptTask(context(), USUAL).run().passed())
                .as(said.log())
                .isTrue();
        model(MODEL.replace("1000 kEUR", "1100 kEUR") + after.replace("; ", "\n") + "\n");
        evaluate().formats(List.of("json")).run();
        List<String> messages = new ArrayList<>();
        for (JsonNode warning : json("b.json").get("warnings")) {
            if (warning.get("code").asText().equals("target-weakened")) {
                messages.add(warning.get("message").asText());
            }
        }
        return messages;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            target "A" lcoe <= 200 EUR/MWh | // gone | removed since the accepted figures: it was lcoe <= 200 EUR/MWh
            target "A" lcoe <= 200 EUR/MWh | target "A" lcoe <= 201 EUR/MWh | loosened
            target lcoe <= 200 EUR/MWh | target lcoe <= 0.21 EUR/kWh | loosened
            target lcoe < 200 EUR/MWh | target lcoe <= 200 EUR/MWh | loosened
            target 200 EUR/MWh >= lcoe | target 210 EUR/MWh >= lcoe | loosened
            target energy.aep >= 900 MWh/yr | target energy.aep >= 800 MWh/yr | loosened
            target lcoe <= 200 EUR/MWh | target lcoe <= 190 EUR/MWh warning | turned into a warning
            target "A" upper(lcoe) <= 200 EUR/MWh | target "A" lcoe <= 200 EUR/MWh | loosened
            target "A" mean(lcoe) <= 200 EUR/MWh | target "A" lcoe <= 200 EUR/MWh | replaced
            result g = 200 EUR/MWh; target g >= lcoe | result g = 0.25 EUR/kWh; target g >= lcoe | loosened
            param g = 200 EUR/MWh; target lcoe - g <= 0 | param g = 250 EUR/MWh; target lcoe - g <= 0 | loosened
            param g = 200 EUR/MWh; target lcoe / g <= 1 | param g = 250 EUR/MWh; target lcoe / g <= 1 | with g at 200, and is lcoe / g <= 1 with g at 250
            result room = 200 EUR/MWh - lcoe; target room >= 0 | result room = 250 EUR/MWh - lcoe; target room >= 0 | loosened
            result x = upper(lcoe); target x <= 200 EUR/MWh | result x = lcoe; target x <= 200 EUR/MWh | another formula behind its names
            result x = lcoe; target x <= 200 EUR/MWh | result x = 90% * lcoe; target x <= 200 EUR/MWh | replaced
            result p = probability(lcoe <= 200 EUR/MWh); target p >= 80% | result p = probability(lcoe <= 0.25 EUR/kWh); target p >= 80% | loosened
            param q = 90%; target percentile(lcoe, q) <= 200 EUR/MWh | param q = 50%; target percentile(lcoe, q) <= 200 EUR/MWh | loosened
            target percentile(aep, 10%) >= 900 MWh/yr | target percentile(aep, 20%) >= 900 MWh/yr | loosened
            result most = 6%/yr * capex; target opex <= most | result most = 9%/yr * capex; target opex <= most | loosened
            param draught = 8 m; target draught <= 10 m | param draught = 8 m; target draught <= 1200 cm | loosened
            target lcoe <= 200 EUR/MWh | scenario s { opex = 1 kEUR/yr; target lcoe <= 200 EUR/MWh } | has been removed
            param g = 200 EUR/MWh; scenario s { opex = 60 kEUR/yr; target lcoe <= g } | param g = 200 EUR/MWh; scenario s { g = 300 EUR/MWh; opex = 60 kEUR/yr; target lcoe <= g } | loosened
            target "A" lcoe <= 200 EUR/MWh | target "A" lcoe >= 100 EUR/MWh | replaced
            target "A" lcoe <= 200 EUR/MWh | target "A" lcoe <= 2 * lcoe | replaced
            target lcoe <= 200 EUR/MWh; target lcoe <= 300 EUR/MWh | target lcoe <= 200 EUR/MWh | "lcoe <= 300 EUR/MWh" has been removed
            param g = 200 EUR/MWh; target lcoe <= g | param g = 250 EUR/MWh; target lcoe <= g | it was lcoe <= g (200 EUR/MWh), and is lcoe <= g (250 EUR/MWh)
            param g = 200 EUR/MWh; target g >= lcoe | param g = 250 EUR/MWh; target g >= lcoe | loosened
            param k = 6%/yr; target opex <= k * capex | param k = 9%/yr; target opex <= k * capex | with k at
            target probability(lcoe <= 200 EUR/MWh) >= 80% | target probability(lcoe <= 250 EUR/MWh) >= 80% | loosened
            target probability(lcoe > 200 EUR/MWh) <= 5% | target probability(lcoe > 250 EUR/MWh) <= 5% | loosened
            param g = 200 EUR/MWh; target probability(lcoe <= g) >= 80% | param g = 250 EUR/MWh; target probability(lcoe <= g) >= 80% | loosened
            target change(lcoe) <= 2% | target change(lcoe) <= 20% | loosened
            scenario s { opex = 60 kEUR/yr; target lcoe <= 200 EUR/MWh } | target lcoe <= 200 EUR/MWh | in scenario s:
            """)
    void warnsOfATargetThatDemandsLess(String before, String after, String words) throws IOException {
        assertThat(warningsAfter(before, after)).singleElement().asString().contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            target "A" lcoe <= 200 EUR/MWh | target "B" lcoe<=0.2 EUR/kWh
            target "A" lcoe <= 200 EUR/MWh | target "A" 200 EUR/MWh ≥ /* agreed */ lcoe
            target lcoe <= 200 EUR/MWh warning | target lcoe < 190 EUR/MWh
            target lcoe <= 200 EUR/MWh | param g = 200 EUR/MWh; target lcoe <= g
            target lcoe <= 300 EUR/MWh; target lcoe <= 200 EUR/MWh | target lcoe <= 190 EUR/MWh; target lcoe <= 290 EUR/MWh
            target opex <= 6%/yr * capex | target opex <= 6%/yr * capex
            target probability(lcoe <= 200 EUR/MWh) >= 80% | target probability(lcoe <= 190 EUR/MWh) >= 90%
            target probability(lcoe <= 200 EUR/MWh) >= 80% | target probability(0.2 EUR/kWh >= lcoe) >= 0.8
            target probability(lcoe <= 200 EUR/MWh) >= 80% | param g = 190 EUR/MWh; target probability(lcoe <= g) >= 80%
            target percentile(lcoe, 90%) <= 200 EUR/MWh | target percentile(lcoe, 0.95) <= 200 EUR/MWh
            target lcoe < 200 EUR/MWh | target lcoe <= 190 EUR/MWh
            target lcoe <= 200 EUR/MWh | target upper(lcoe) <= 200 EUR/MWh
            target lcoe <= 200 EUR/MWh | result x = lcoe; target (x) <= 200.0 EUR/MWh
            target energy.aep >= 900 MWh/yr | target aep >= 0.9 GWh/yr
            target opex <= 6%/yr * capex | target opex <= capex * 0.055/yr
            result most = 6%/yr * capex; target opex <= most | result most = 6%/yr * capex; target opex <= most
            param most = 6%/yr * capex; target opex <= most | param most = 5%/yr * capex; target opex <= most
            param draught = 8 m; target draught <= 10 m | param draught = 7 m; target draught <= 10 m
            exchange 1 EUR = 1.2 USD; target lcoe <= 250 USD/MWh | exchange 1 EUR = 1.1 USD; target lcoe <= 250 USD/MWh
            // none | target lcoe <= 900 EUR/MWh warning
            """)
    void isSilentWhereNothingDemandsLess(String before, String after) throws IOException {
        assertThat(warningsAfter(before, after)).isEmpty();
    }

    @Test
    void aLimitMayScaleWithThePlant() throws IOException {
        String plant = MODEL.replace("1000 kEUR", "devices * 100 kEUR") + "target capex <= devices * 120 kEUR\n";
        model(plant + "param devices = 10\n");
        new AcceptTask(context(), USUAL).run();
        model(plant + "param devices = 12\n");

        evaluate().formats(List.of("json")).run();

        assertThat(json("b.json").get("warnings")).isEmpty();
    }

    @Test
    void aWeakenedTargetLeadsEverySummary() throws IOException {
        put("src/main/lcoe/a.lcoe", MODEL.replace("model b", "model a") + "target lcoe <= 1 EUR/MWh\n");
        warningsAfter("target lcoe <= 200 EUR/MWh", "");

        evaluate().run();

        assertThat(said.log().lines().findFirst().orElseThrow()).contains("warning[target-weakened]");
        assertThat(said.log()).containsOnlyOnce("target-weakened");
        assertThat(report("summary.md"))
                .startsWith("## The targets have been weakened")
                .containsOnlyOnce("target-weakened");
        for (String page : List.of("b.html", "index.html")) {
            assertThat(report(page)).containsSubsequence("target-weakened", "</header>", "has been removed");
        }
    }

    @Test
    void theSummaryOfManyModelsFitsACommentAndStartsWithTheMiss() throws IOException {
        String targets = "target lcoe <= 900 EUR/MWh\n".repeat(30);
        for (int i = 10; i < 50; i++) {
            put("src/main/lcoe/m" + i + ".lcoe", MODEL.replace("model b", "model m" + i) + targets);
        }
        put("src/main/lcoe/z.lcoe", MODEL.replace("model b", "model z") + "target lcoe <= 1 EUR/MWh\n");

        evaluate().formats(List.of("md")).run();

        assertThat(report("summary.md"))
                .hasSizeBetween(50_000, 65_536)
                .startsWith("## z\n\n**Failed**")
                .contains("## m49\n", "cut short");
    }

    @Test
    void aMissIsMarkedOnTheLineThatCausedIt() throws IOException {
        warningsAfter("target lcoe <= 155 EUR/MWh", "target lcoe <= 155 EUR/MWh");

        evaluate().run();

        JsonNode run = json("lcoe.sarif").at("/runs/0");
        assertThat(run.at("/results"))
                .extracting(result -> result.at("/locations/0/physicalLocation/region/startLine")
                        .asInt())
                .containsExactly(9, 4);
        assertThat(run.at("/results/1/message/text").asText())
                .startsWith("capex.hull has raised the LCOE by 10.19 EUR/MWh");
        assertThat(run.at("/tool/driver/rules/0/fullDescription/text").asText()).isNotEmpty();
        assertThat(run.at("/tool/driver/rules/0/help/text").asText()).isNotEmpty();
    }
}
