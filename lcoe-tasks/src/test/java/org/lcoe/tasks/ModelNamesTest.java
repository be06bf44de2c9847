package org.lcoe.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.FileNames;

class ModelNamesTest {
    private static AnalysedFile source(String file, String model) {
        CheckedFile checked = new CheckedFile(file, List.of(), null);
        return new AnalysedFile(Path.of(file), model, Location.ofFile(file), Set.of(), List.of(), checked);
    }

    private static List<String> errors(List<AnalysedFile> earlier, AnalysedFile... sources) {
        return ModelNames.check(List.of(sources), earlier, FileNames.from("/")).stream()
                .flatMap(source -> source.checked().errors().stream())
                .map(Diagnostic::message)
                .toList();
    }

    @Test
    void refusesBothModelsOfOneName() {
        assertThat(errors(List.of(), source("a", "twin"), source("b", "twin"), source("c", "other"), source("d", null)))
                .containsExactly(
                        "two models are named twin: this one and the one in b",
                        "two models are named twin: this one and the one in a");
    }

    @ParameterizedTest
    @CsvSource({"Wave, wave", "caf\u00e9, cafe\u0301", "ΟΔΟΣ, οδος"})
    void refusesNamesThatAreOneFileOnSomeDisks(String one, String other) {
        assertThat(errors(List.of(source("a", one)), source("b", other)))
                .singleElement()
                .asString()
                .contains("the same file on Windows and macOS");
    }

    @Test
    void letsAFileBeEvaluatedTwiceInOneBuild() {
        assertThat(errors(List.of(source("a", "wave")), source("a", "wave"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "/root", "a.b", "C:a", "", "NUL", "com1", "2nd"})
    void refusesANameThatIsNoPlainFileName(String name) {
        assertThat(errors(List.of(), source("a", name))).hasSize(1);
    }

    @Test
    void countsTheLengthInBytes() {
        assertThat(ModelNames.whyUnfit("é".repeat(60))).isNull();
        assertThat(ModelNames.whyUnfit("é".repeat(61))).contains("120 bytes");
    }

    @ParameterizedTest
    @CsvSource({"Wave farm (2), wave_farm_2", "2026 Größe, model_2026_größe", "aux, model_aux", "---, my_model"})
    void makesANameOfAFolder(String folder, String name) {
        assertThat(ModelNames.nearest(folder)).isEqualTo(name);
    }
}
