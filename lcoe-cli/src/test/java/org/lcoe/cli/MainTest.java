package org.lcoe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private static final String ESCAPE = "\u001b";

    @TempDir
    Path folder;

    private String out;
    private String err;

    /** Without discounting, 1,000,000 EUR over ten years of 1,000 MWh is 100 EUR/MWh. */
    private static String model(String name, String target) {
        return """
                model %s
                currency EUR
                capex { hull = 1000000 EUR }
                opex { crew = 0 EUR/yr }
                finance { discount_rate = 0%%; lifetime = 10 yr }
                energy { aep = 1000 MWh/yr }
                target lcoe <= %s
                """.formatted(name, target);
    }

    @BeforeEach
    void writeModels() throws IOException {
        write("good/cheap.lcoe", model("cheap", "150 EUR/MWh"));
        write("dear.lcoe", model("dear", "50 EUR/MWh"));
        write("wary.lcoe", model("wary", "50 EUR/MWh warning"));
        write("broken.lcoe", model("broken", "50 kg"));
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private int run(String... words) {
        return runOn("", Map.of(), words);
    }

    private int runOn(String terminals, Map<String, String> environment, String... words) {
        ByteArrayOutputStream outBytes = new ByteArrayOutputStream();
        ByteArrayOutputStream errBytes = new ByteArrayOutputStream();
        int status =
                Main.run(folder, new Screen(outBytes, errBytes, UTF_8, terminals, environment, Restart.never()), words);
        out = outBytes.toString(UTF_8);
        err = errBytes.toString(UTF_8);
        return status;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | evaluate good                                      | 100 EUR/MWh
            0 | evaluate --file good/cheap.lcoe                    | Reports: target/lcoe/cheap.html
            0 | evaluate --source-directory=good                   | met
            0 | evaluate --includes good/**,wary.lcoe              | missed (warning)
            0 | evaluate --excludes dear.lcoe --excludes broken.*  | cheap
            1 | evaluate good dear.lcoe                            | lcoe: dear.lcoe:7
            1 | evaluate dear.lcoe --source-directory good         | cheap
            0 | evaluate --no-fail-on-miss dear.lcoe               | MISSED
            0 | evaluate --fail-on-miss=off dear.lcoe              | MISSED
            0 | evaluate --fail-on-miss false dear.lcoe            | MISSED
            1 | evaluate --fail-on-miss dear.lcoe                  | MISSED
            1 | evaluate --no-fail-on-miss=false dear.lcoe         | MISSED
            2 | evaluate --fail-on-miss=maybe dear.lcoe            | --fail-on-miss is "maybe", and not true or false
            2 | evaluate dear.lcoe --fail-on-miss=                 | --fail-on-miss is ""
            1 | evaluate --fail-on-warning wary.lcoe               | --fail-on-warning is set
            2 | evaluate dear.lcoe broken.lcoe                     | 1 error in broken.lcoe
            2 | evaluate                                           | 1 error in broken.lcoe
            2 | evaluate gone.lcoe                                 | does not exist
            2 | evaluate good --samples 100.000                    | --samples is "100.000"
            0 | evaluate good --seed -5 --samples 1e3 --threads 1  | met
            2 | evaluate good --samples                            | --samples
            2 | evaluate good --formats pdf                        | --formats has no format "pdf"
            2 | evaluate good --smaples 5                          | has no option --smaples
            2 | evaluate good --output-dir x                       | Did you mean --output-directory
            2 | evaluate good --color blue                         | not always, never or auto
            0 | evaluate --skip broken.lcoe                        | Skipped
            2 | evalute                                            | There is no command evalute. Did you mean evaluate
            2 | dear.lcoe                                          | Write lcoe evaluate dear.lcoe
            2 | accept                                             | Nothing was accepted
            2 | import                                             | lcoe import costs.xlsx
            2 | import a.csv b.csv                                 | b.csv is one argument too many
            2 | import a.csv --from b.csv                          | Name one file
            2 | init dear.lcoe                                     | --overwrite
            0 | --help                                             | 1 for a missed target
            0 | help                                               | 1 for a missed target
            0 | help import                                        | --sheet
            0 | evaluate broken.lcoe -h                            | --output-directory
            0 | --version                                          | lcoe
            """)
    void aCommandEndsWithItsStatusAndSaysWhy(int status, String command, String said) {
        assertThat(run(command.split(" "))).as(() -> out + err).isEqualTo(status);
        assertThat(out + err).contains(said).doesNotContain("mvn ", "-Dlcoe", "Exception", ESCAPE);
    }

    @Test
    void withoutACommandItShowsHelpAndDoesNotPass() {
        assertThat(run()).isEqualTo(2);
        assertThat(out).contains("evaluate", "accept", "init", "import", "format", "lsp");
    }

    @Test
    void anEmptyPathIsNotTheWholeFolder() {
        assertThat(run("format", "")).isEqualTo(2);
        assertThat(err).contains("A path is empty");
    }

    @Test
    void figuresAndDiagnosticsGoToDifferentStreams() {
        run("evaluate", "good", "broken.lcoe");

        assertThat(out).contains("100 EUR/MWh").doesNotContain("error[");
        assertThat(err).contains("broken.lcoe:7:", "error[").doesNotContain("Estimate");
    }

    @Test
    void theOptionsReachTheReports() throws IOException {
        write("a b/wide.lcoe", model("wide", "150 EUR/MWh").replace("00 EUR }", "00 EUR  uncertainty high }"));

        run("evaluate", "a b", "--output-directory", "out", "--formats", "json", "--samples", "1234", "--seed", "77");

        assertThat(folder.resolve("out/wide.json")).content().contains("\"samples\": 1234", "\"seed\": 77");
        assertThat(folder.resolve("out/wide.html")).doesNotExist();
        assertThat(run("evaluate", "--skip", "--output-directory", "out")).isZero();
        assertThat(folder.resolve("out/wide.json")).doesNotExist();
    }

    @Test
    void aMavenProjectsFolderIsTakenWhereThereIsOne() throws IOException {
        write("src/main/lcoe/usual.lcoe", model("usual", "150 EUR/MWh"));

        assertThat(run("evaluate")).isZero();
        assertThat(run("init", "--model", "second")).isZero();

        assertThat(folder.resolve("target/lcoe/usual.json")).exists();
        assertThat(folder.resolve("src/main/lcoe/second.lcoe")).exists();
    }

    @ParameterizedTest
    @CsvSource({"farm, farm/farm.lcoe", "new/array.lcoe, new/array.lcoe"})
    void aNewModelPassesAndNeedsNoPom(String typed, String file) {
        assertThat(run("init", typed)).isZero();

        assertThat(folder.resolve(file).getParent()).isDirectoryNotContaining("glob:**/pom.xml");
        assertThat(run("evaluate", file, "--samples", "1000")).isZero();
    }

    @Test
    void acceptRecordsAModelThatMisses() {
        assertThat(run("accept", "dear.lcoe")).isZero();
        assertThat(folder.resolve("dear.accepted.json")).exists();
    }

    @Test
    void importWritesAModelOfTheSheet() throws IOException {
        write("costs.csv", "CBS,Item,Cost\n1,Capital expenditure,300\n1.1,Hull,100\n1.2,Mooring,200\n");

        assertThat(run("import", "costs.csv", "--currency", "GBP", "--model", "buoy"))
                .as(() -> err)
                .isZero();

        assertThat(folder.resolve("buoy.lcoe")).content().contains("model buoy", "100 GBP", "200 GBP");
    }

    @Test
    void formatChecksAndThenMends() throws IOException {
        write("untidy.lcoe", "param a=1");

        assertThat(run("format", "--check", "untidy.lcoe")).isEqualTo(1);
        assertThat(folder.resolve("untidy.lcoe")).hasContent("param a=1");
        assertThat(run("format", "untidy.lcoe")).isZero();
        assertThat(folder.resolve("untidy.lcoe")).hasContent("param a = 1\n");
    }

    @Test
    void colourIsForATerminalAndChangesNoWord() {
        String[] command = {"evaluate", "--formats=none"};
        run(command);
        String plainOut = out;
        String plainErr = err;

        runOn("out,err", Map.of("TERM", "xterm"), command);
        assertThat(out).contains(Paint.in(Paint.RED, "MISSED"));
        assertThat(err).contains(ESCAPE + "[1;31merror[", ESCAPE + "[1;31m^");
        assertThat(out.replaceAll(ESCAPE + "\\[[0-9;]+m", "")).isEqualTo(plainOut);
        assertThat(err.replaceAll(ESCAPE + "\\[[0-9;]+m|\r[^\n]*\r", "")).isEqualTo(plainErr);

        runOn("err", Map.of("TERM", "xterm"), command);
        assertThat(out).isEqualTo(plainOut);
        runOn("out,err", Map.of("TERM", "xterm", "NO_COLOR", "1"), command);
        assertThat(out + err).doesNotContain(ESCAPE);
        runOn("out,err", Map.of("TERM", "dumb"), command);
        assertThat(out + err).doesNotContain(ESCAPE);
        run("evaluate", "good", "--color=always");
        assertThat(out).contains(ESCAPE);
    }
}
