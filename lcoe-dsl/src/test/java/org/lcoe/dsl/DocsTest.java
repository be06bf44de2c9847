package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.vocabulary.Vocabulary;

class DocsTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern MODEL = Pattern.compile("(?ms)^```lcoe\\n(.*?)^```");

    static List<String> models() throws IOException {
        List<String> models = new ArrayList<>();
        try (Stream<Path> pages =
                Stream.concat(Stream.of(ROOT.resolve("README.md")), Files.list(ROOT.resolve("docs")))) {
            for (Path page : pages.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                MODEL.matcher(Files.readString(page)).results().forEach(match -> models.add(match.group(1)));
            }
        }
        return models;
    }

    /** A model in the docs may name the tables of the examples. */
    @ParameterizedTest(name = "model {index}")
    @MethodSource("models")
    void everyModelShownEvaluates(String text) {
        Analysis analysis = Analyser.analyse(
                ROOT.resolve("examples/src/main/lcoe/shown.lcoe"),
                file -> text,
                Options.full().ignoringAccepted());
        assertThat(analysis.diagnostics()).isEmpty();
        assertThat(analysis.evaluation()).isNotNull();
    }

    @Test
    void everyCodeAndWordIsDocumented() throws IOException {
        assertThat(Files.readString(ROOT.resolve("docs/errors.md")))
                .contains(Arrays.stream(Code.values())
                        .map(code -> "| `" + code.id() + "` |")
                        .toList());
        String pages = Files.readString(ROOT.resolve("docs/language.md"))
                + Files.readString(ROOT.resolve("docs/method.md"))
                + Files.readString(ROOT.resolve("docs/finance.md"))
                + Files.readString(ROOT.resolve("docs/tables.md"));
        assertThat(Vocabulary.all())
                .filteredOn(word -> !Pattern.compile("`(\\w+\\.|in )?" + Pattern.quote(word.word()) + "[`(]")
                        .matcher(pages)
                        .find())
                .as("the words that the manual does not have")
                .isEmpty();
    }
}
