package org.lcoe.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lcoe.dsl.syntax.Keywords;
import org.lcoe.dsl.syntax.Lexer;
import org.lcoe.dsl.syntax.UnitText;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Word;

/** The glossary knows the words that the analyser knows, and no others. */
class GlossaryTest {
    @Test
    void keywords() {
        assertThat(names("statement")).containsExactlyInAnyOrderElementsOf(Keywords.STATEMENTS);
        assertThat(names("attribute").map(name -> name.replaceAll(" .*", "")).distinct())
                .containsExactlyInAnyOrderElementsOf(Keywords.ATTRIBUTES);
    }

    @Test
    void everyFunctionAndKeyOfTheVocabularyIsExplained() {
        for (BuiltInFunction function : BuiltInFunction.values()) {
            assertThat(hover("param p = |" + function.signature())).contains(function.help());
        }
        for (Key key : Key.values()) {
            assertThat(hover("model m\n" + key.section().word() + " { |" + key.example() + " }"))
                    .contains(key.help());
        }
    }

    private static String hover(String marked) {
        Texts texts = new Texts(marked);
        return Hover.at(texts.instant(), texts.caret, "").text();
    }

    @Test
    void everyUnitOnOfferIsReadAsOneUnit() {
        assertThat(UnitChoices.all(List.of("USD"))).allSatisfy(unit -> {
            assertThat(Lexer.tokens("a = 1 " + unit).get(3).text()).isEqualTo(unit);
            assertThat(UnitText.dimensionOf(unit)).isNotNull();
        });
    }

    private static Stream<String> names(String group) {
        return Glossary.group(group).stream().map(Word::word);
    }
}
