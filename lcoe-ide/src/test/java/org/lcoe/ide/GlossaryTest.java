package org.lcoe.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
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

    @Test
    void theLaterSyntaxIsColouredOutlinedAndExplained() {
        String text = """
                series sea "Buoy" from "a.csv" sheet "s" range "A1:B2" column speed "U" in cm/s dates day_first period_ratio 0.9
                benchmark iea_oes(wave, second_array)
                correlate within capex = 0.3
                param nominal = 1 EUR/yr  for 3 yr  nominal  prices 2015
                """;
        Texts texts = new Texts(text);
        List<Span> keywords = Colouring.of(text).stream()
                .filter(run -> run.style() == Colouring.Style.KEYWORD)
                .map(Colouring.Run::span)
                .toList();

        assertThat(keywords.stream().map(texts::at).collect(Collectors.joining(" ")))
                .isEqualTo(
                        "series from sheet range column in dates period_ratio benchmark correlate within param for nominal prices");
        assertThat(keywords).allMatch(keyword -> Hover.at(texts.instant(), keyword.offset(), "") != null);
        assertThat(texts.instant().outline())
                .extracting(Outline.Entry::name)
                .containsExactly(
                        "series sea",
                        "benchmark iea_oes(wave, second_array)",
                        "correlate within capex = 0.3",
                        "param nominal");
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
