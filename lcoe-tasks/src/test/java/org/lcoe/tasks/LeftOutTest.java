package org.lcoe.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run does not read, it reports; what is not the project's, it does not quote. */
class LeftOutTest extends ProjectFixture {
    @TempDir
    Path elsewhere;

    @Test
    void reportsAModelThatIsGoneWhileItsAcceptedFileStays() throws IOException {
        model(MODEL);
        Path other = put("src/main/lcoe/other.lcoe", MODEL.replace("model b", "model c"));
        new AcceptTask(context(), USUAL).run();
        new EvaluateTask(context(), ModelFiles.inFolder(other.getParent(), List.of("b.lcoe"), List.of())).run();
        assertThat(said.log()).doesNotContain("target-weakened");

        Files.delete(other);

        assertThat(evaluate().failOnWarning(true).run().status()).isEqualTo(TaskResult.Status.MISSED);
        assertThat(said.log())
                .startsWith("[WARNING] src/main/lcoe/c.accepted.json: warning[target-weakened]: model c is gone");
        assertThat(report("summary.md")).containsSubsequence("model c is gone", "## b");
    }

    @Test
    void reportsAPatternThatMatchesNothingBesideOneThatDoes() throws IOException {
        model(MODEL);
        ModelFiles files = ModelFiles.inFolder(Path.of("src/main/lcoe"), List.of("b.*", "tidle/**"), List.of());

        assertThat(new EvaluateTask(context(), files).run().passed()).isTrue();
        assertThat(said.log()).contains("warning[not-evaluated]: no .lcoe file here matches the includes \"tidle/**\"");
        assertThat(report("summary.md")).contains("tidle/**");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "src/main/loce",
                "src/main/lcoes/wave",
                "src/lcoe",
                "src/mian/lcoe",
                "src/main",
                "src/main/resources/lcoe"
            })
    void reportsAFileInAFolderThatIsNearlyTheUsualOne(String near) throws IOException {
        put(near + "/c.lcoe", MODEL);
        String warning = near + "/c.lcoe: warning[not-evaluated]";

        assertThat(new EvaluateTask(context(), USUAL.whenAbsent(ModelFiles.WhenAbsent.PASS))
                        .run()
                        .passed())
                .isTrue();
        assertThat(said.log()).contains(warning);
        assertThat(evaluate().run().message()).startsWith("No model found");
        assertThat(said.log()).contains(warning);
        model(MODEL);
        assertThat(evaluate().run().passed()).isTrue();
        assertThat(said.log()).containsOnlyOnce(warning);
    }

    @Test
    void isSilentOnFilesThatAreImportedOrMeantToBeElsewhere() throws IOException {
        put("src/lcoe/prices.lcoe", "param steel = 2 EUR/kg\n");
        put("src/test/lcoe/t.lcoe", MODEL);
        put("src/main/lcoe2/u.lcoe", MODEL);
        put("pom.xml", "<sourceDirectory>src/main/lcoe2</sourceDirectory>");
        model(MODEL + "import \"../../lcoe/prices.lcoe\"\n");

        assertThat(evaluate().run().passed()).isTrue();
        assertThat(said.log()).doesNotContain("not-evaluated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"import \"%s\"", "table power from \"%s\" in kW"})
    void quotesNothingFromOutsideTheProject(String line) throws IOException {
        String text = "marmalade_1 = marmalade_2\nspeed,marmalade_3\n1,2\n2,marmalade_4\n3,4\n\"marmalade_5\" ?\n";
        Path outside = Files.writeString(elsewhere.resolve("notes.txt"), text);
        List<Path> files = new ArrayList<>(List.of(outside, put(".git/notes", text)));
        if (File.separatorChar == '/') {
            files.add(Files.createSymbolicLink(folder.resolve("link.lcoe"), outside));
        }
        for (Path file : files) {
            model(MODEL + line.formatted(file.toString().replace('\\', '/')) + "\nparam x = marmalade\n");

            assertThat(evaluate().run().status()).isEqualTo(TaskResult.Status.ERROR);
            for (String output :
                    List.of(said.log(), report("summary.md"), report("TEST-lcoe.xml"), report("lcoe.sarif"))) {
                assertThat(output).contains("outside the project").doesNotContain("marmalade_");
            }
        }

        put("notes.txt", text);
        model(MODEL + line.formatted("../../../notes.txt") + "\n");
        evaluate().run();
        assertThat(said.log()).contains("marmalade_");
    }

    @Test
    void aSoundFileOutsideTheProjectStillWorks() throws IOException {
        Path prices = Files.writeString(elsewhere.resolve("prices.lcoe"), "param price = 1100 kEUR\n");
        model(MODEL.replace("1000 kEUR", "price") + "import \""
                + prices.toString().replace('\\', '/') + "\"\n");

        assertThat(evaluate().run().passed()).isTrue();
        assertThat(json("b.json").at("/items/capex/value").asInt()).isEqualTo(1_100_000);
    }

    @Test
    void theTopProjectGathersItsModulesThoughTheirModelsShareAName() throws IOException {
        SharedRun run = new SharedRun();
        put("two/src/main/lcoe/b.lcoe", MODEL + "target lcoe <= 1 EUR/MWh\n");
        put("one/src/main/lcoe/b.lcoe", MODEL);
        for (String name : List.of("two", "one")) {
            Path module = folder.resolve(name);
            new EvaluateTask(
                            new TaskContext(
                                    said, folder, module, module.resolve("target"), folder.resolve("target"), run),
                            USUAL)
                    .run();
        }

        assertThat(report("summary.md"))
                .startsWith("## b (two/src/main/lcoe/b.lcoe)\n\n**Failed**")
                .contains("## b\n");
        assertThat(report("b.json")).isEqualTo(Files.readString(folder.resolve("one/target/lcoe/b.json")));
    }
}
