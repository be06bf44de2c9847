package org.lcoe.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against and history, in a real repository. */
class RevisionsTest extends ProjectFixture {
    /** What 100 kEUR of capex adds: 0.08 / (1 - 1.08^-20) a year, over 1000 MWh. */
    private static final double STEP = 10.1852209;

    private static final String PRICED =
            MODEL.replace("1000 kEUR", "price") + "import \"../../../shared/prices.lcoe\"\n";

    private String git(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                "git",
                "-c",
                "user.name=Test",
                "-c",
                "user.email=test@example.org",
                "-c",
                "commit.gpgsign=false",
                "-c",
                "protocol.file.allow=always"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.strip();
    }

    private void commit(String subject) throws Exception {
        git("add", "-A");
        git("commit", "-m", subject);
    }

    private void price(int thousands) throws IOException {
        put("shared/prices.lcoe", "param price = " + thousands + " kEUR\n");
    }

    @BeforeEach
    void start() throws Exception {
        git("init");
        put(".gitignore", "target\n");
        price(1000);
        model(PRICED + "target \"Goal\" lcoe <= 160 EUR/MWh\n");
        commit("First");
        git("tag", "v1");
    }

    @Test
    void reportsTheChangeAndTheWeakenedTargetAndLeavesTheWorkTreeAlone() throws Exception {
        price(1200);
        Files.delete(folder.resolve("src/main/lcoe/b.lcoe"));
        put(
                "src/main/lcoe/wave/moved.lcoe",
                PRICED.replace("../shared", "../../shared") + "target \"Goal\" lcoe <= 180 EUR/MWh\n");
        put("src/main/lcoe/c.lcoe", MODEL.replace("model b", "model c"));
        String status = git("status", "--porcelain");

        assertThat(evaluate().against("v1").run().passed()).as(said.log()).isTrue();

        JsonNode against = json("b.json").get("against");
        assertThat(against.get("commit").asText()).isEqualTo(git("rev-parse", "HEAD"));
        assertThat(against.get("accepted").asDouble()).isCloseTo(50 + 10 * STEP, within(1e-5));
        assertThat(against.at("/parts/0/path").asText()).isEqualTo("price");
        assertThat(against.at("/parts/0/effect").asDouble()).isCloseTo(2 * STEP, within(1e-5));
        assertThat(against.at("/weakened/0/kind").asText()).isEqualTo("loosened");
        assertThat(json("c.json").at("/against/note").asText()).isEqualTo("the model is new");
        assertThat(report("summary.md"))
                .containsSubsequence("has been loosened since v1", "| Since v1 |", "+20.37")
                .doesNotContain("is gone");
        assertThat(report("b.html")).contains("Since v1, the LCOE rose from 151.9 to 172.2");
        assertThat(git("status", "--porcelain")).isEqualTo(status);
    }

    @Test
    void reportsAModelThatIsGoneAndOneThatDidNotEvaluate() throws Exception {
        put("src/main/lcoe/c.lcoe", MODEL.replace("model b", "model c").replace("1000 kEUR", "oops"));
        commit("Second");
        put("src/main/lcoe/c.lcoe", MODEL.replace("model b", "model c"));
        Files.delete(folder.resolve("src/main/lcoe/b.lcoe"));

        assertThat(evaluate().against("HEAD").run().passed()).isTrue();

        assertThat(said.log())
                .contains(
                        "warning[target-weakened]: model b is gone since HEAD",
                        "Since HEAD: the model did not evaluate (unknown-name at c.lcoe:4:10)");
    }

    @Test
    void readsAnImportAsItsSubmoduleWasPinned(@TempDir Path library) throws Exception {
        Path project = folder;
        folder = library;
        git("init");
        put("prices.lcoe", "param price = 900 kEUR\n");
        commit("Prices");
        folder = project;
        git("rm", "-r", "shared");
        git("submodule", "add", library.toString(), "shared");
        commit("Share the prices");
        price(1000);

        evaluate().against("HEAD").run();

        assertThat(json("b.json").at("/against/parts/0/effect").asDouble()).isCloseTo(STEP, within(1e-5));
    }

    @Test
    void saysWhyARevisionCannotBeHad(@TempDir Path clone) throws Exception {
        assertThat(evaluate().against("mian").run().message())
                .startsWith("--against is \"mian\", and Git knows no such revision");
        assertThat(evaluate().against("--all").run().status()).isEqualTo(TaskResult.Status.ERROR);
        price(1001);
        commit("Second");
        git("clone", "--depth", "1", folder.toUri().toString(), clone.toString());
        folder = clone;

        assertThat(evaluate().against("HEAD~1").run().message()).contains("shallow clone", "fetch-depth: 0");
        assertThat(json("b.json").get("against").isNull()).isTrue();
        assertThat(new HistoryTask(context(), USUAL).run().passed()).isTrue();
        assertThat(said.log()).contains("This clone is shallow");
    }

    private List<List<String>> history(HistoryTask task) throws IOException {
        assertThat(task.run().message()).isEmpty();
        return report("b-history.csv")
                .lines()
                .skip(1)
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }

    @Test
    void aSweepCalledHistoryKeepsItsFile() throws Exception {
        model(PRICED + "sweep history { price in [1 MEUR, 2 MEUR] }\n");
        evaluate().run();
        String sweep = report("b-history.csv");

        new HistoryTask(context(), USUAL).run();
        assertThat(report("b-history.csv")).isEqualTo(sweep);
        evaluate().run();

        assertThat(report("b-history-of-commits.csv")).contains("First");
    }

    @Test
    void chartsTheCommitsThatTouchedAModelOrItsImportsAcrossAGapAndARename() throws Exception {
        put("README", "unrelated");
        commit("Unrelated");
        git("tag", "-a", "-m", "Same", "v1.1");
        price(1100);
        commit("=Dearer");
        put("shared/prices.lcoe", "param price = \n");
        commit("Broken");
        price(800);
        commit("Mended");
        git("mv", "src/main/lcoe/b.lcoe", "src/main/lcoe/array.lcoe");
        commit("Renamed");
        git("tag", "-a", "-m", "Second", "v2");

        List<List<String>> rows = history(new HistoryTask(context(), USUAL));

        assertThat(rows)
                .extracting(row -> row.get(3))
                .containsExactly("First", "'=Dearer", "Broken", "Mended", "Renamed");
        assertThat(Double.parseDouble(rows.get(1).get(4))).isCloseTo(50 + 11 * STEP, within(1e-5));
        assertThat(rows.get(1).get(7)).isEqualTo("160");
        assertThat(rows.get(2).subList(4, 12)).containsOnly("");
        assertThat(rows.get(3).get(10)).isEqualTo("price");
        assertThat(Double.parseDouble(rows.get(3).get(11))).isCloseTo(-3 * STEP, within(1e-5));
        assertThat(report("b-history.html")).contains("data-kind=\"history\"", "from 151.9 to 131.5 EUR/MWh");

        assertThat(history(new HistoryTask(context(), USUAL).tags(true)))
                .extracting(row -> row.get(2))
                .containsExactly("v1", "v2");
        assertThat(history(new HistoryTask(context(), USUAL).revisions("2")))
                .extracting(row -> row.get(3))
                .containsExactly("Mended", "Renamed");
        evaluate().run();
        assertThat(folder.resolve("target/lcoe").toFile().list()).contains("b-history.csv", "b-history.html");
    }
}
