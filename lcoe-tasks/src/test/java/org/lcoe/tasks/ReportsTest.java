package org.lcoe.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.dsl.Analyser;
import org.lcoe.engine.run.Options;
import org.lcoe.report.Formats;
import org.lcoe.report.console.ConsoleReport;
import org.lcoe.report.run.FileNames;

/** The reference models, from their text to their reports. */
class ReportsTest {
    private static final Path MODELS = Path.of("../lcoe-dsl/src/test/resources/compatibility/0.1")
            .toAbsolutePath()
            .normalize();

    @TempDir
    static Path output;

    private static List<AnalysedFile> sources;

    @BeforeAll
    static void evaluate() throws IOException {
        sources = Stream.of("rm5", "ugen", "affordable", "wave_forecast", "features")
                .map(name -> analysed(MODELS.resolve(name + ".lcoe")))
                .toList();
        write(sources, output);
    }

    private static AnalysedFile analysed(Path file) {
        Discretion discretion =
                new Discretion(new TaskContext(new Recorder(Phrasing.maven()), MODELS), ModelFiles.file(file));
        return AnalysedFile.of(file, Analyser.analyse(file, Options.full()), discretion, new HashSet<>());
    }

    private static void write(List<AnalysedFile> models, Path folder) throws IOException {
        FileNames names = FileNames.from(MODELS.toString());
        new Reports(OutputFolder.cleared(folder, true), Formats.ALL, names).write(models);
    }

    private static JsonNode json(String model) throws IOException {
        return new ObjectMapper().readTree(output.resolve(model + ".json").toFile());
    }

    private static void assertNumber(JsonNode json, String pointer, double expected, double percent) {
        assertThat(json.at(pointer).isNumber()).as(pointer).isTrue();
        assertThat(json.at(pointer).asDouble()).as(pointer).isCloseTo(expected, withinPercentage(percent));
    }

    private static List<String> console(int model) {
        return ConsoleReport.lines(sources.get(model).checked().evaluation()).stream()
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
    }

    @Test
    void theJsonHasEachStepInStandardUnits() throws IOException {
        JsonNode rm5 = json("rm5");

        assertThat(rm5.at("/items/lcoe/unit").asText()).isEqualTo("USD/MWh");
        assertNumber(rm5, "/items/lcoe/value", 720.8365, 1e-4);
        assertNumber(rm5, "/items/lcoe/std", 0.381828, 1e-3);
        assertNumber(rm5, "/items/lcoe/lower", 498.957, 1e-3);
        assertNumber(rm5, "/items/lcoe/upper", 1327.673, 1e-3);
        assertNumber(rm5, "/items/lcoe/mature", 665.707, 1e-3);
        assertNumber(rm5, "/items/lcoe/matureLower", 571.48, 1e-2);
        assertNumber(rm5, "/items/lcoe/matureUpper", 802.44, 1e-2);
        assertNumber(rm5, "/items/lcoe/learningRate", 0.11229, 1e-2);
        assertNumber(rm5, "/items/lcoe/mean", 1060.0, 1);
        assertNumber(rm5, "/items/lcoe/p10", 668.0, 1);
        assertNumber(rm5, "/items/lcoe/p50", 987.5, 1);
        assertNumber(rm5, "/items/lcoe/p90", 1540.6, 1);
        assertNumber(rm5, "/targets/2/limit", 165, 1e-9);
        assertThat(rm5.at("/targets").findValuesAsText("met")).containsExactly("true", "true", "false");
        assertThat(rm5.at("/targets/2/severity").asText()).isEqualTo("warning");
        assertThat(rm5.at("/passed").asBoolean()).isTrue();
        assertThat(rm5.at("/sensitivity")).hasSize(30);
    }

    @Test
    void theJsonHasScenariosSweepsCashFlowAndForecast() throws IOException {
        JsonNode ugen = json("ugen");
        assertNumber(ugen, "/scenarios/submerged/items/lcoe/value", 515.1491, 1e-4);
        assertNumber(ugen, "/results/steel_limit/value", 1883.175, 1e-4);
        assertThat(ugen.at("/sweeps/steel/units")).hasToString("[\"EUR/t\",\"EUR/MWh\",\"EUR\"]");
        assertNumber(ugen, "/sweeps/steel/rows/5/1", 843.0022, 1e-4);
        assertThat(ugen.at("/items/lcoe/mature").isNull()).isTrue();

        assertNumber(json("affordable"), "/cashFlow/25/cumulative", 363_587.95, 1e-5);

        JsonNode forecast = json("wave_forecast").at("/forecast");
        assertThat(forecast.at("/byYear/14/year").asInt()).isEqualTo(2030);
        assertNumber(forecast, "/byYear/14/mean", 337.9, 1);
        assertThat(forecast.at("/chances/0/byYear/14").asDouble()).isCloseTo(0.0177, within(0.002));
    }

    @Test
    void theManualNamesEveryFieldOfTheJson() throws IOException {
        Set<String> fields = new TreeSet<>();
        for (AnalysedFile source : sources) {
            collectFields(json(source.model()), false, fields);
        }

        assertThat(Files.readString(Path.of("../docs/json.md")))
                .contains(fields.stream().map(field -> "`" + field + "`").toList());
    }

    private static void collectFields(JsonNode node, boolean byName, Set<String> fields) {
        if (node.isArray()) {
            node.forEach(element -> collectFields(element, false, fields));
        }
        node.properties().forEach(field -> {
            if (!byName) {
                fields.add(field.getKey());
            }
            boolean named = !byName && field.getKey().matches("items|results|scenarios|sweeps|tables");
            collectFields(field.getValue(), named, fields);
        });
    }

    @Test
    void noReportHoldsThePathOfTheCheckout() throws IOException {
        for (String name : output.toFile().list((folder, file) -> !file.endsWith(".xlsx"))) {
            assertThat(Files.readString(output.resolve(name))).as(name).doesNotContain("compatibility");
        }
    }

    @Test
    void theConsoleShowsTheThreeStepsOnAboutAScreen() {
        assertThat(console(0))
                .contains("1 Estimate 0.7208 USD/kWh")
                .anyMatch(line -> line.matches("2 Uncertainty .* USD/kWh \\(P10 to P90 of the samples.*"))
                .contains("3 Mature 0.6657 USD/kWh at 1 GW")
                .anyMatch(line ->
                        line.startsWith("first order 0.499 to 1.328 USD/kWh, std 38.2%; mature 0.5715 to 0.8024"))
                .anyMatch(line -> line.startsWith("capex, MUSD 240.02 81.5% 0.5877"));
        assertThat(console(1)).anyMatch(line -> line.startsWith("submerged 515.1 -12.5%"));
        for (AnalysedFile source : sources) {
            assertThat(ConsoleReport.lines(source.checked().evaluation()))
                    .hasSizeLessThan(65)
                    .allMatch(line -> line.length() <= 113, "fit 120 columns behind [INFO]");
        }
    }

    @Test
    void aModelNamedIndexKeepsItsPage(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.lcoe"),
                Files.readString(MODELS.resolve("affordable.lcoe")).replace("model affordable", "model Index"));

        write(List.of(analysed(file), sources.get(1)), folder.resolve("out"));

        assertThat(folder.resolve("out").toFile().list())
                .contains("Index.html", "all-models.html")
                .doesNotContain("index.html");
    }
}
