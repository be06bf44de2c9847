package org.lcoe.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.dsl.Analyser;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.run.Options;

class NotesInTheApiTest {
    @Test
    void aProgramThatFailsOnWarningsDoesNotSeeANote(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("m.lcoe"), """
                model m
                currency EUR
                capex = 1 MEUR
                opex = 0
                finance { fcr = 10% }
                energy { aep = 1000 MWh/yr }
                """);
        Evaluation evaluation = Analyser.analyse(file, Options.full()).evaluation();
        Problem note = new Problem(Diagnostic.note(Code.FIRST_ORDER, evaluation.location(), "worth knowing", ""));

        Result result = new Result(evaluation, List.of(note));

        assertThat(result.warnings()).isEmpty();
        assertThat(result.notes()).containsExactly(note);
        assertThat(note.isError()).isFalse();
        assertThat(note.toString()).endsWith(":1:7: note[first-order]: worth knowing");
    }
}
