package org.lcoe.report.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.report.fixture.Models;
import org.lcoe.report.html.HtmlReport;
import org.lcoe.report.json.JsonReport;
import org.lcoe.report.markdown.MarkdownReport;
import org.lcoe.report.sarif.SarifReport;

/** A note stands in each report, apart from the warnings. */
class NotesTest {
    private static final Diagnostic NOTE = Diagnostic.note(Code.FIRST_ORDER, Sketch.TARGET, "worth knowing", "read on");
    private static final Diagnostic WARNING = Diagnostic.warning(Code.NO_EFFECT, Sketch.TARGET, "doubtful", "mend it");
    private static final List<Diagnostic> BOTH = List.of(NOTE, WARNING);

    private Evaluation evaluation;
    private CheckedFile file;

    @BeforeEach
    void evaluate(@TempDir Path folder) throws IOException {
        evaluation = Models.evaluate(folder, Models.SMALL);
        file = new CheckedFile("small", BOTH, evaluation);
    }

    @Test
    void isNoWarning() {
        assertThat(file.warnings()).containsExactly(WARNING);
        assertThat(file.notes()).containsExactly(NOTE);
        assertThat(file.errors()).isEmpty();
    }

    @Test
    void hasAListOfItsOwnInTheJson() {
        assertThat(Sketch.written(out -> JsonReport.write(evaluation, BOTH, out)))
                .containsSubsequence("\"warnings\"", "doubtful", "\"notes\"", "worth knowing")
                .containsOnlyOnce("doubtful")
                .containsOnlyOnce("worth knowing");
    }

    @Test
    void hasASectionOfItsOwnOnThePage() {
        assertThat(Sketch.written(out -> HtmlReport.write(evaluation, BOTH, out)))
                .contains("1 warning and 1 note, listed at the end")
                .containsSubsequence("id=\"warnings\"", "doubtful", "id=\"notes\"", "worth knowing")
                .containsOnlyOnce("worth knowing");
    }

    @Test
    void standsInTheSummaryAndInSarif() {
        assertThat(Sketch.written(out -> MarkdownReport.write(List.of(file), Sketch.NAMES, out)))
                .contains("note[first-order]: worth knowing");
        assertThat(Sketch.written(out -> SarifReport.write(List.of(file), Sketch.NAMES, out)))
                .containsPattern("\"level\": ?\"note\"");
    }
}
