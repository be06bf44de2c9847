package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lcoe.dsl.Models.assertPrints;
import static org.lcoe.dsl.Models.small;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

class FilesTest {
    private static final String PASTED = small("capex { größe “Côté – 1” = 2\u00A0×\t600 kEUR − 200 kEUR }");

    @TempDir
    Path folder;

    private Analysis analyse(String... namesAndTexts) throws IOException {
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            Files.createDirectories(folder.resolve(namesAndTexts[i]).getParent());
            Files.writeString(folder.resolve(namesAndTexts[i]), namesAndTexts[i + 1]);
        }
        return Analyser.analyse(folder.resolve(namesAndTexts[0]), Options.instant(Monitor.NONE));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false,LF", "UTF-8,true,CRLF", "UTF-16LE,true,CRLF", "UTF-16BE,true,CR", "windows-1252,false,CRLF"
    })
    void everyEncodingAndLineEndGivesTheSameFigures(String charset, boolean mark, String lineEnd) throws IOException {
        String text = (mark ? "\uFEFF" : "")
                + PASTED.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
        Path file = Files.write(
                folder.resolve("b.lcoe"),
                (charset.startsWith("UTF") ? text : text.replace('−', '–')).getBytes(charset));
        Outcome outcome = Models.sound(Analyser.analyse(file, Options.instant(Monitor.NONE)))
                .base();
        assertPrints(outcome.lcoe().value(), "151.852209");
        assertThat(outcome.items().get("capex.größe").label()).isEqualTo("Côté – 1");
        assertThat(outcome.items().get("opex").location().line()).isEqualTo(5);
    }

    @Test
    void importsAreRelativeToTheImportingFileAndReadOnce() throws IOException {
        Analysis analysis = analyse(
                "b.lcoe",
                small("import \"my lib\\prices.lcoe\"", "import \"base.lcoe\"", "capex = steel * 2"),
                "my lib/prices.lcoe",
                "import \"../base.lcoe\"\nparam steel = unit * 500",
                "base.lcoe",
                "param unit = 1 kEUR");
        assertPrints(Models.sound(analysis).base().lcoe().value(), "151.852209");
        assertThat(analysis.inputs()).contains(folder.resolve("base.lcoe"));
    }

    @Test
    void aFileForImportIsCheckedOnItsOwnButMayUseTheModelsNames() throws IOException {
        Analysis analysis = analyse("lib.lcoe", "param a = devices * 5 USD\nparam b = 1 t + 1 m");
        assertThat(analysis.model()).isNull();
        assertThat(analysis.diagnostics()).extracting(Diagnostic::code).containsExactly(Code.UNIT_MISMATCH);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            import "b.lcoe"         | BAD_IMPORT | form a cycle: b.lcoe -> lib.lcoe -> b.lcoe
            import "gone.lcoe"      | BAD_IMPORT | there is no such file
            import "."              | BAD_IMPORT | not a regular file
            import "//host/x.lcoe"  | BAD_IMPORT | no network share
            model other             | BAD_IMPORT | has a model line
            capex = 1 EUR           | MISPLACED  | capex cannot stand in a file with no model line
            target 1 < 2            | MISPLACED  | target cannot stand in a file with no model line
            """)
    void whatCannotBeImportedIsRefused(String library, Code code, String message) throws IOException {
        assertThat(analyse("b.lcoe", small("import \"lib.lcoe\""), "lib.lcoe", library)
                        .diagnostics())
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.code()).isEqualTo(code);
                    assertThat(error.message()).contains(message);
                });
    }

    @ParameterizedTest
    @CsvSource({"60,42,ERROR", "60,30,WARNING"})
    void occurrenceMustAddUpToAboutAYear(int first, int second, Severity severity) throws IOException {
        Analysis analysis = analyse(
                "b.lcoe",
                small("table sea from \"sea.csv\" in %"),
                "sea.csv",
                "speed,time\n2," + first + "\n3," + second);
        assertThat(analysis.diagnostics()).singleElement().satisfies(found -> {
            assertThat(found.severity()).isEqualTo(severity);
            assertThat(found.message()).contains((first + second) + "% of the year");
        });
    }

    @Test
    void aCutOutEndsThePowerAndTimeOutsideTheTableIsReported() throws IOException {
        String model = small(
                "table power from \"power.csv\" in kW",
                "table sea from \"sea.csv\" in %",
                "result cut = mean_power(power, sea, 2 m/s)",
                "result all = mean_power(power, sea)");
        Analysis analysis = analyse(
                "b.lcoe",
                model,
                "power.csv",
                "speed,power\n1,0\n2,100\n3,200",
                "sea.csv",
                "speed,time\n2,50\n3,40\n4,10");
        assertThat(Models.result(analysis.evaluation().base(), "cut").value()).isCloseTo(0.05, within(1e-12));
        assertThat(Models.result(analysis.evaluation().base(), "all").value()).isCloseTo(0.13, within(1e-12));
        assertThat(analysis.diagnostics())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).startsWith("for 10% of the time"));
    }
}
