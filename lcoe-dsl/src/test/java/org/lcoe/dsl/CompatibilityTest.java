package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcoe.data.accepted.AcceptedReader;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.AcceptedFigures;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

/** Shows that figures stay as earlier releases gave them. That they are right is for other tests to show. */
class CompatibilityTest {
    private static final String ACCEPTED = ".accepted.json";
    private static final Options FEW_SAMPLES = new Options(false, 1000, null, 1, Monitor.NONE);

    static List<Path> acceptedFiles() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/compatibility"))) {
            return files.filter(file -> file.toString().endsWith(ACCEPTED))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("acceptedFiles")
    void anEarlierReleasesModelGivesItsAcceptedFigures(Path file) throws IOException {
        AcceptedFigures accepted = AcceptedReader.read(file);

        Analysis analysis = Analyser.analyse(file.resolveSibling(accepted.model() + ".lcoe"), FEW_SAMPLES);

        assertThat(analysis.diagnostics()).noneMatch(Diagnostic::isError);
        Evaluation evaluation = analysis.evaluation();
        assertThat(evaluation.passed()).isTrue();
        assertThat(evaluation.base().items())
                .isNotEmpty()
                .containsKeys(accepted.items().keySet().toArray(String[]::new));
        accepted.items().forEach((path, entry) -> {
            ItemFigures item = evaluation.base().items().get(path);
            assertThat(item.measure().unit()).as(path).isEqualTo(entry.unit());
            assertSame(path, item.value(), entry.figures().get("value"));
            assertSame(path, item.lower(), entry.figures().get("lower"));
            assertSame(path, item.upper(), entry.figures().get("upper"));
            assertSame(
                    path,
                    item.mature() == null ? null : item.mature().value(),
                    entry.figures().get("mature"));
        });
        if (accepted.items().containsKey("lcoe")) {
            assertThat(evaluation.change().parts()).isEmpty();
        }
    }

    private static void assertSame(String path, Double now, Double then) {
        if (then == null) {
            assertThat(now).as(path).isNull();
        } else {
            assertThat(now).as(path).isCloseTo(then, within(1e-9 * Math.abs(then)));
        }
    }
}
