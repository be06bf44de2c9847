package org.lcoe.report.sarif;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.Sketch;

class SarifReportTest {
    private static JsonNode sarif(CheckedFile... files) throws IOException {
        return new ObjectMapper().readTree(Sketch.written(out -> SarifReport.write(List.of(files), Sketch.NAMES, out)));
    }

    @Test
    void placesAMissAtItsLineUnderTheRepositorysRoot() throws IOException {
        JsonNode sarif = sarif(Sketch.file(
                "", Sketch.target("A", 100, Severity.ERROR), Sketch.target("[B](x)", 200, Severity.WARNING)));

        assertThat(sarif.at("/version").asText()).isEqualTo("2.1.0");
        assertThat(sarif.at("/runs/0/tool/driver/rules/0/id").asText()).isEqualTo("target-missed");
        assertThat(sarif.at("/runs/0/results")).hasSize(1);
        JsonNode result = sarif.at("/runs/0/results/0");
        assertThat(result.at("/level").asText()).isEqualTo("warning");
        assertThat(result.at("/message/text").asText()).contains("\\[B\\](x)", "200 EUR/MWh");
        assertThat(result.at("/locations/0/physicalLocation/artifactLocation/uri")
                        .asText())
                .isEqualTo("wave%20farm/%C3%A9.lcoe");
        assertThat(result.at("/locations/0/physicalLocation/region"))
                .hasToString("{\"startLine\":2,\"startColumn\":8,\"endLine\":2,\"endColumn\":27}");
    }

    @Test
    void describesEveryRuleInTheManualsWords() throws IOException {
        RuleTexts texts = new RuleTexts(Files.readString(Path.of("../docs/errors.md")));

        assertThat(texts.plain(Code.DIVISION_BY_ZERO)).isEqualTo("A divisor is 0.");
        assertThat(Code.values())
                .allSatisfy(code -> assertThat(texts.plain(code))
                        .doesNotContain("lcoe found", "](", "`")
                        .doesNotStartWith("The same"));
    }

    @Test
    void offersTheFixOfAnError() throws IOException {
        Location unit = Sketch.at("x = 5 kwh", "kwh");
        Diagnostic error = Diagnostic.error(Code.UNKNOWN_UNIT, unit, "no unit kwh", "write kWh")
                .withFix(unit, "kWh");

        JsonNode result = sarif(new CheckedFile("a", List.of(error), null)).at("/runs/0/results/0");
        assertThat(result.at("/ruleId").asText()).isEqualTo("unknown-unit");
        assertThat(result.at("/fixes/0/artifactChanges/0/replacements/0/insertedContent/text")
                        .asText())
                .isEqualTo("kWh");
    }

    @Test
    void hasAnEmptyListOfResultsAfterACleanRun() throws IOException {
        assertThat(sarif(Sketch.file("")).at("/runs/0/results")).hasToString("[]");
    }
}
