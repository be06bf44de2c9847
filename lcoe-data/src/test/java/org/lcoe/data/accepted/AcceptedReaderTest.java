package org.lcoe.data.accepted;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.engine.result.AcceptedFigures;
import org.lcoe.engine.result.AcceptedFigures.Entry;

class AcceptedReaderTest {
    private static final String FILE = """
            {
              "schema": 1,
              "model": "größe",
              "currency": "EUR",
              "items": {
                "capex.hull": {"unit": "EUR", "summed": true, "value": 0.30000000000000004, "p90": 2e6, "std": null}
              },
              "results": {
                "limit": {"unit": "EUR/t", "summed": false, "later": {"a": [1]}}
              }
            }
            """;
    private static final AcceptedFigures FIGURES = new AcceptedFigures(
            "größe",
            "EUR",
            Map.of("capex.hull", new Entry("EUR", true, Map.of("value", 0.1 + 0.2, "p90", 2_000_000.0))),
            Map.of("limit", new Entry("EUR/t", false, Map.of())),
            List.of(),
            1);

    @TempDir
    Path folder;

    private AcceptedFigures read(byte[] bytes) throws IOException {
        return AcceptedReader.read(Files.write(folder.resolve("a.accepted.json"), bytes));
    }

    @Test
    void readsEveryDigitAndPassesOverUnknownFields() throws IOException {
        assertThat(read(FILE.getBytes(UTF_8))).isEqualTo(FIGURES);
    }

    @Test
    void readsWhatWindowsMakesOfTheFile() throws IOException {
        assertThat(read(("\uFEFF" + FILE.replace("\n", "\r\n")).getBytes(UTF_8)))
                .isEqualTo(FIGURES);
        assertThat(read(FILE.getBytes(UTF_16))).isEqualTo(FIGURES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "schema": 1       | "schema": 2             | a later release of lcoe wrote it; this one reads schema 1
            "schema": 1       | "other": 1              | it has no "schema"
            "currency": "EUR" | <<<<<<< HEAD            | it is damaged at line 4, perhaps by a merge or an edit
            "currency": "EUR" | "model": "b"            | "model" stands twice (line 4)
            2e6               | 2e999                   | the p90 of "capex.hull" is not a number (line 6)
            2e6               | "2e6"                   | the p90 of "capex.hull" is not a number (line 6)
            "p90"             | "value"                 | the value of "capex.hull" stands twice (line 6)
            "summed": true    | "summed": 1             | "capex.hull" has no "summed" (line 6)
            "limit": {        | "limit": 5, "other": {  | "limit" does not start with { (line 9)
            """)
    void saysWhatIsWrong(String good, String bad, String message) {
        assertThatIOException()
                .isThrownBy(() -> read(FILE.replace(good, bad).getBytes(UTF_8)))
                .withMessage(message);
    }

    @Test
    void refusesAFileThatIsCutShortAnywhere() {
        for (int length = 0; length < FILE.strip().length(); length++) {
            byte[] start = FILE.substring(0, length).getBytes(UTF_8);
            assertThatIOException().isThrownBy(() -> read(start)).withMessageMatching("it is (empty|damaged).*");
        }
    }

    @Test
    void refusesAFolder() {
        assertThatIOException().isThrownBy(() -> AcceptedReader.read(folder)).withMessage("it is not a regular file");
    }
}
