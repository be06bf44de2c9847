package org.lcoe.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lcoe.dsl.lower.Function;
import org.lcoe.dsl.lower.UncertaintyClasses;
import org.lcoe.dsl.names.Key;
import org.lcoe.dsl.syntax.Keywords;
import org.lcoe.dsl.syntax.Lexer;

/** The glossary knows the words that the analyser knows, and no others. */
class GlossaryTest {
    @Test
    void keywords() {
        assertThat(names("statement")).containsExactlyInAnyOrderElementsOf(Keywords.STATEMENTS);
        assertThat(names("attribute").map(name -> name.replaceAll(" .*", "")).distinct())
                .containsExactlyInAnyOrderElementsOf(Keywords.ATTRIBUTES);
    }

    @Test
    void sectionsAndKeysWithTheirDimensions() {
        assertThat(names("section"))
                .containsExactlyElementsOf(Stream.concat(Key.COST_SECTIONS.stream(), Key.SECTIONS.stream())
                        .toList());
        Key.SECTIONS.forEach(section -> assertThat(names(section)).containsExactlyElementsOf(Key.wordsOf(section)));
        Stream.of(Key.values())
                .filter(key -> key != Key.COST && key != Key.DEPRECIATION)
                .forEach(key ->
                        assertThat(Scope.required(key.path())).as(key.path()).isEqualTo(key.dimension()));
    }

    @Test
    void functions() {
        assertThat(Stream.of("function", "view", "scenario function", "depreciation", "uncertainty")
                        .flatMap(group -> Glossary.group(group).stream())
                        .filter(word -> word.detail().startsWith("("))
                        .map(Glossary.Word::name))
                .containsExactlyInAnyOrderElementsOf(Function.words());
    }

    @Test
    void classesWithTheirPercentages() {
        UncertaintyClasses.SIGMAS.forEach((name, sigma) ->
                assertThat(Glossary.find(name, "uncertainty").detail()).isEqualTo(Wording.percent(sigma)));
        UncertaintyClasses.LEARNING_RATES.forEach((name, rate) ->
                assertThat(Glossary.find(name, "learning").detail()).isEqualTo(Wording.percent(rate)));
        for (int number = 1; number <= 5; number++) {
            assertThat(Glossary.find("class " + number, "uncertainty").detail())
                    .isEqualTo(Glossary.find(UncertaintyClasses.NUMBERED.get(number - 1), "uncertainty")
                            .detail());
        }
        assertThat(names("epri effort")).containsExactlyElementsOf(UncertaintyClasses.EPRI_EFFORTS);
        assertThat(names("epri status")).containsExactlyElementsOf(UncertaintyClasses.EPRI_STAGES);
    }

    @Test
    void everyUnitOnOfferIsReadAsOneUnit() {
        assertThat(UnitChoices.all(List.of("USD"))).allSatisfy(unit -> {
            assertThat(Lexer.tokens("a = 1 " + unit).get(3).text()).isEqualTo(unit);
            assertThat(UnitChoices.dimensionOf(unit)).isNotNull();
        });
    }

    private static Stream<String> names(String group) {
        return Glossary.group(group).stream().map(Glossary.Word::name);
    }
}
