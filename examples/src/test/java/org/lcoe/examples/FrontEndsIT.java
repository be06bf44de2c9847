package org.lcoe.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcoe.dsl.Analyser;
import org.lcoe.dsl.Analysis;
import org.lcoe.dsl.LcoeStandaloneSetup;
import org.lcoe.dsl.load.TextSource;
import org.lcoe.engine.run.Options;
import org.lcoe.report.json.JsonReport;

/** Every example gives the figures that Maven wrote, through the command line, the EMF resource and the server too. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FrontEndsIT {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Path PROJECT = Path.of("").toAbsolutePath();
    private static final Path FROM_MAVEN = PROJECT.resolve("target/lcoe");
    private static final Pattern MODEL_LINE = Pattern.compile("(?m)^model +(\\w+)");
    private static final String NUMBER = "(-?[0-9][0-9,]*(?:\\.[0-9]+)?(?:[eE]-?[0-9]+)?)";
    private static final Map<String, String> HEADLINE = Map.of(
            "value", "LCOE " + NUMBER,
            "lower", "80% range " + NUMBER,
            "upper", "80% range \\S+ to " + NUMBER,
            "mature", "mature " + NUMBER,
            "p10", "P10 to P90 " + NUMBER,
            "p90", "P10 to P90 \\S+ to " + NUMBER);

    @TempDir
    static Path scratch;

    private static Installation installation;
    private static ServerProcess server;

    record Example(Path file, String model, int line) {
        JsonNode fromMaven() throws IOException {
            return JSON.readTree(FROM_MAVEN.resolve(model + ".json").toFile());
        }

        @Override
        public String toString() {
            return model;
        }
    }

    /** The files without a model line take part as imports. */
    static Stream<Example> examples() throws IOException {
        Stream.Builder<Example> examples = Stream.builder();
        try (Stream<Path> files = Files.walk(PROJECT.resolve("src/main/lcoe"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".lcoe")).toList()) {
                String text = Files.readString(file);
                Matcher model = MODEL_LINE.matcher(text);
                if (model.find()) {
                    int line = (int) text.substring(0, model.end()).lines().count();
                    examples.add(new Example(file, model.group(1), line));
                }
            }
        }
        return examples.build();
    }

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        installation = Installation.in(scratch);
        server = new ServerProcess(installation.command(installation.launcher(), scratch, "lsp", "--stdio"));
        LcoeStandaloneSetup.doSetup();
    }

    @AfterAll
    static void stop() throws IOException, InterruptedException {
        assertThat(server.stop()).isZero();
    }

    @Test
    void theCommandLineWritesTheSameBytes() throws IOException, InterruptedException {
        Path reports = scratch.resolve("reports");

        Installation.Ending ending =
                installation.run(PROJECT, Map.of(), "evaluate", "--output-directory", reports.toString());

        assertThat(ending.status()).as(ending.err()).isZero();
        List<String> names = namesIn(FROM_MAVEN);
        assertThat(names)
                .filteredOn(name -> name.endsWith(".json"))
                .containsExactlyInAnyOrderElementsOf(
                        examples().map(example -> example.model() + ".json").toList());
        assertThat(namesIn(reports)).isEqualTo(names);
        for (String name : names) {
            assertThat(reports.resolve(name)).hasSameBinaryContentAs(FROM_MAVEN.resolve(name));
        }
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    /** A copy of the tree has no text, so what is evaluated comes from the objects and their references alone. */
    @ParameterizedTest
    @MethodSource("examples")
    void theResourceHoldsTheSameModel(Example example) throws IOException {
        Resource resource = new ResourceSetImpl()
                .getResource(URI.createFileURI(example.file().toString()), true);
        assertThat(EcoreUtil.UnresolvedProxyCrossReferencer.find(resource)).isEmpty();
        assertThat(resource.getErrors()).isEmpty();
        EObject loaded = resource.getContents().get(0);
        assertThat(Diagnostician.INSTANCE.validate(loaded).getSeverity()).isLessThan(Diagnostic.ERROR);
        resource.getContents().set(0, EcoreUtil.copy(loaded));
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        resource.save(printed, null);

        Analysis analysis = Analyser.analyse(
                example.file(),
                file -> file.equals(example.file()) ? printed.toString(UTF_8) : TextSource.DISK.read(file),
                Options.full());

        assertThat(analysis.evaluation()).as("%s", analysis.diagnostics()).isNotNull();
        StringWriter written = new StringWriter();
        JsonReport.write(analysis.evaluation(), List.of(), written);
        assertThat(withoutPlaces(JSON.readTree(written.toString()))).isEqualTo(withoutPlaces(example.fromMaven()));
    }

    private static JsonNode withoutPlaces(JsonNode json) {
        if (json instanceof ObjectNode object) {
            object.remove(List.of("line", "column", "warnings", "notes"));
        }
        json.forEach(FrontEndsIT::withoutPlaces);
        return json;
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theServerShowsTheSameFigures(Example example) throws IOException {
        JsonNode expected = example.fromMaven();
        JsonNode lcoe = expected.at("/items/lcoe");
        server.open(example.file());

        Map<Integer, String> hints = server.hints(example.file());
        // On a busy machine the first answers may come before the samples.
        for (int tries = 0;
                tries < 20 && hints.values().stream().anyMatch(hint -> hint.contains("sampling..."));
                tries++) {
            hints = server.hints(example.file());
        }

        int compared = 0;
        for (Map.Entry<String, String> part : HEADLINE.entrySet()) {
            Matcher shown = Pattern.compile(part.getValue()).matcher(hints.get(example.line()));
            if (shown.find()) {
                assertShows(shown.group(1), lcoe.path(part.getKey()));
                compared++;
            } else {
                assertThat(part.getKey().equals("value") && lcoe.has("value"))
                        .as("%s", hints)
                        .isFalse();
            }
        }
        List<String> lines = Files.readAllLines(example.file());
        for (int line = 1; line <= lines.size(); line++) {
            Matcher name = Pattern.compile("^result +(\\w+)").matcher(lines.get(line - 1));
            JsonNode value =
                    name.find() ? expected.path("results").path(name.group(1)).path("value") : null;
            if (value != null && value.isNumber()) {
                Matcher shown = Pattern.compile("^= " + NUMBER).matcher(hints.get(line));
                assertThat(shown.find()).as(hints.get(line)).isTrue();
                assertShows(shown.group(1), value);
                compared++;
            }
        }
        assertThat(compared).isPositive();
    }

    /** A hint is in the model's units, which are the JSON's but for a prefix or a percent sign. */
    private static void assertShows(String text, JsonNode exact) {
        assertThat(exact.isNumber()).as(text).isTrue();
        BigDecimal shown = new BigDecimal(text.replace(",", ""));
        double scale =
                shown.signum() == 0 ? 1 : Math.pow(10, Math.round(Math.log10(shown.doubleValue() / exact.asDouble())));
        assertThat(shown.doubleValue())
                .isCloseTo(exact.asDouble() * scale, within(shown.ulp().doubleValue() * 0.5001));
    }
}
