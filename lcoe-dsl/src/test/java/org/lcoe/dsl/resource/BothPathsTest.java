package org.lcoe.dsl.resource;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.validation.CheckMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.dsl.Analyser;
import org.lcoe.dsl.Models;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

class BothPathsTest {
    @TempDir
    Path folder;

    static List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String root : List.of("src/test/resources", "../examples/src/main/lcoe")) {
            try (Stream<Path> all = Files.walk(Path.of(root))) {
                all.filter(file -> file.toString().endsWith(".lcoe")).sorted().forEach(files::add);
            }
        }
        return files;
    }

    @ParameterizedTest
    @MethodSource("files")
    void aFixtureOrExampleIsTheSameOnBothPaths(Path file) throws IOException {
        BothPaths.assertEqual(file, CheckMode.NORMAL_AND_FAST);
    }

    @ParameterizedTest
    @MethodSource("files")
    void aCopyOfItsTreeGivesTheSameFigures(Path file) {
        LcoeResource resource = BothPaths.load(file);
        resource.getContents().set(0, EcoreUtil.copy(resource.getContents().get(0)));
        Options options = new Options(false, 200, null, 1, Monitor.NONE);
        Evaluation expected = Analyser.analyse(file, options).evaluation();
        assertThat(Analyser.analyse(resource.file(), resource.texts(), options).evaluation())
                .usingRecursiveComparison()
                .ignoringFieldsOfTypes(org.lcoe.engine.diagnostic.Location.class)
                // These quote the text, whose spaces and signs a copy does not keep.
                .ignoringFieldsOfTypes(String.class)
                // The graph holds NaN as a constant, which == takes to differ from itself.
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/mistakes.txt", delimiter = '|', quoteCharacter = '`')
    void aMistakeIsTheSameOnBothPaths(String change) throws IOException {
        BothPaths.assertEqual(Files.writeString(folder.resolve("b.lcoe"), Models.small(change)), CheckMode.ALL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "// only a comment",
                "model",
                "}",
                "capex { a = 1 EUR",
                "= 3\nimport\n/* open",
                "import \"b.lcoe\"",
                "import \"missing.lcoe\"",
                "param a = min(b..c)",
                "param a = b.c.d + nope(1)"
            })
    void aFragmentIsTheSameOnBothPaths(String text) throws IOException {
        BothPaths.assertEqual(Files.writeString(folder.resolve("b.lcoe"), text), CheckMode.ALL);
    }

    @Test
    void theRarerRulesAreTheSameOnBothPaths() throws IOException {
        Path file = Files.writeString(folder.resolve("b.lcoe"), """
                model b
                currency EUR 2020
                table t from "t.xlsx" sheet "A" range "B2:D4" in kW
                series s "S" from "s.csv" column hs "Hs" in m column te "Te" dates dmy period_ratio 0.9
                capex "All" uncertainty class 3 { a = -2 EUR * 2^-1 uncertainty ±10% prices 2019 /* old */ }
                opex { b = 1 EUR/yr after 2 yr for 3 yr nominal source "A \\"quote\\"" }
                correlate within capex = 0.5
                scenario c { param p = 2; capex { a = p * base(a) } }
                sweep w { capex.a in [1 EUR, 2 EUR]; show lcoe, capex }
                """);
        assertThat(BothPaths.load(file).getParseResult().getSyntaxErrors()).isEmpty();
        BothPaths.assertEqual(file, CheckMode.FAST_ONLY);
    }

    @Test
    void aFilePastALimitIsTheSameOnBothPaths() throws IOException {
        for (String text : List.of("a = " + "(".repeat(200) + "1 // deep", "//" + "x".repeat(11 << 20))) {
            assertThat(BothPaths.assertEqual(Files.writeString(folder.resolve("b.lcoe"), text), CheckMode.ALL))
                    .isFalse();
        }
    }

    @Test
    void aMistakeInAnImportOrATableIsPlacedThere() throws IOException {
        Files.writeString(folder.resolve("p q.lcoe"), "\nparam a = nope\ntable t from \"t.csv\" in kW");
        Files.writeString(folder.resolve("t.csv"), "Hs/Te,5,7\n1,2,x\n2,3,4");
        Path file = Files.writeString(folder.resolve("b.lcoe"), Models.small("import \"p q.lcoe\""));
        BothPaths.assertEqual(file, CheckMode.ALL);
        assertThat(BothPaths.issues(BothPaths.load(file), CheckMode.ALL))
                .anyMatch(issue -> issue.startsWith("ERROR unknown-name p q.lcoe:2:11"))
                .anyMatch(issue -> issue.startsWith("ERROR bad-table"));
    }
}
