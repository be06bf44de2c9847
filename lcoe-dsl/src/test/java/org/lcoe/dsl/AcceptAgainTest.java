package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.data.accepted.AcceptedFile;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.run.Options;

/** Figures that the first release accepted, against samples that now lean towards harm. */
class AcceptAgainTest {
    private static final String TARGETS = """

            target change(percentile(lcoe, 90%)) <= 50%
            target change(mean(aep)) <= 50%
            target abs(change(mean(capex))) <= 1%
            target change(upper(lcoe)) <= 0.001%
            """;

    @TempDir
    Path folder;

    private Evaluation evaluate() {
        return Models.sound(Analyser.analyse(folder.resolve("rm5.lcoe"), Options.full()));
    }

    private static List<Verdict> changes(Evaluation evaluation) {
        return evaluation.base().targets().stream()
                .filter(target -> target.condition().contains("change("))
                .toList();
    }

    @Test
    void onlyWhatTheCorrectionMovesMustBeAcceptedAgain() throws IOException {
        Path release = Path.of("src/test/resources/compatibility/0.1");
        Path accepted = Files.copy(release.resolve("rm5.accepted.json"), folder.resolve("rm5.accepted.json"));
        Files.writeString(folder.resolve("rm5.lcoe"), Files.readString(release.resolve("rm5.lcoe")) + TARGETS);

        Evaluation first = evaluate();
        assertThat(changes(first)).extracting(Verdict::met).containsExactly(false, false, true, true);
        assertThat(changes(first).subList(0, 2))
                .allMatch(target -> target.note().contains("lcoe:accept to accept it again"));

        StringWriter again = new StringWriter();
        AcceptedFile.write(first, again);
        Files.writeString(accepted, again.toString());
        assertThat(changes(evaluate())).extracting(Verdict::actual).containsOnly(0.0);
    }
}
