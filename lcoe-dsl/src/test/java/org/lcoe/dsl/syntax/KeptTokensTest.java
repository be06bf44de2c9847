package org.lcoe.dsl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcoe.engine.diagnostic.SourceText;

class KeptTokensTest {
    @Test
    void tokensThatGaveWayAreReadAgainAsTheParserHadThem() {
        ParsedFile file = ParsedFile.parse(new SourceText("a.lcoe", """
                model a // a comment
                capex { hull = max(2 MEUR, b.c) uncertainty high; cable = £3 +
                }
                """));
        List<Token> parsed = List.copyOf(file.tokens());

        ((KeptTokens) file.tokens()).forget();

        assertThat(file.tokens()).isNotEmpty().containsExactlyElementsOf(parsed);
        assertThat(file.tokens().get(0)).isNotSameAs(parsed.get(0));
    }
}
