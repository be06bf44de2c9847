package org.lcoe.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.tasks.TaskResult.Status;

class TasksTest extends ProjectFixture {
    @Test
    void tellsAPassAMissAndAnErrorApart() throws IOException {
        model(MODEL + "target lcoe <= 152 EUR/MWh\n");
        assertThat(evaluate().run().status()).isEqualTo(Status.PASSED);

        model(MODEL + "target lcoe <= 151 EUR/MWh\n");
        assertThat(evaluate().run().status()).isEqualTo(Status.MISSED);
        assertThat(evaluate().failOnMiss(false).run().status()).isEqualTo(Status.PASSED);
        assertThat(said.log()).contains("because --fail-on-miss is false");

        model(MODEL + "target lcoe <= nothing\n");
        assertThat(evaluate().failOnMiss(false).run().status()).isEqualTo(Status.ERROR);
    }

    @Test
    void speaksEachFrontEndsWordsAndWritesTheSameFiles() throws IOException {
        model(MODEL + "target change(lcoe) <= 2%\n");
        assertThat(evaluate().run().message()).contains("run lcoe accept");
        assertThat(said.log()).contains("run lcoe accept").doesNotContain("mvn");
        String summary = report("summary.md");

        said = new Recorder(Phrasing.maven());
        assertThat(evaluate().run().message()).contains("run mvn lcoe:accept");
        assertThat(report("summary.md")).isEqualTo(summary);
    }

    @ParameterizedTest
    @CsvSource({
        "name it with -Dlcoe.column=B, name it with --column B",
        "with -Dlcoe.outputDirectory; then mvn lcoe:evaluate, with --output-directory; then lcoe evaluate",
        "mvn lcoe:import -Dlcoe.from=$a.xlsx, lcoe import $a.xlsx"
    })
    void rewordsMavensWords(String maven, String commandLine) {
        assertThat(Phrasing.commandLine().reword(maven)).isEqualTo(commandLine);
        assertThat(Phrasing.maven().reword(maven)).isEqualTo(maven);
    }

    @Test
    void takesAFileOnceThatIsNamedTwice() throws IOException {
        Path file = model(MODEL);
        ModelFiles both = ModelFiles.of(List.of(file, folder), List.of(), List.of());

        assertThat(new AcceptTask(context(), both).run().written())
                .containsExactly(file.resolveSibling("b.accepted.json"));
    }

    @Test
    void previewsAnImportWithoutWriting() throws IOException, TaskFailure {
        Path sheet = put("costs.csv", "Item,Cost (EUR)\nHull,600000\nCable,200000\n");
        ImportTask task = new ImportTask(context(), new NewModel(folder, null, false), sheet);

        String text = task.preview().text();
        assertThat(folder.toFile().list()).containsExactly("costs.csv");
        assertThat(said.log()).isEmpty();

        assertThat(task.run().written())
                .singleElement()
                .satisfies(file -> assertThat(file).hasContent(text));
    }

    @Test
    void anExportRemovesNothingAndJudgesNothing() throws IOException {
        model(MODEL + "target lcoe <= 1 EUR/MWh\n");
        put("target/lcoe/other.html", "kept");

        TaskResult result = evaluate()
                .formats(List.of("html"))
                .exportTo(Path.of("target/lcoe"))
                .run();

        assertThat(result.passed()).isTrue();
        assertThat(folder.resolve("target/lcoe").toFile().list()).containsExactlyInAnyOrder("b.html", "other.html");
    }

    @Test
    void aStarterIsTidyAndPasses() {
        assertThat(new InitTask(context(), new NewModel(Path.of(ModelFiles.USUAL_FOLDER), "first", false))
                        .run()
                        .written())
                .hasSize(1);

        assertThat(new FormatTask(context(), USUAL).check(true).run().passed()).isTrue();
        assertThat(evaluate().failOnWarning(true).run().passed()).as(said.log()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "true,true",
        "YES,true",
        "1,true",
        "On,true",
        "False,false",
        "no,false",
        "0,false",
        "off,false",
        "ture,",
        "'',",
        "2,"
    })
    void aSwitchTakesTheUsualWordsAndNoOthers(String word, Boolean meant) {
        assertThat(Switches.parse(word)).isEqualTo(Optional.ofNullable(meant));
    }
}
