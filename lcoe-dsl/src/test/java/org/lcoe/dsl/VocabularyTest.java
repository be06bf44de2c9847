package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Vocabulary;

/** What must hold for every word, and so for each new one without a test of its own. */
class VocabularyTest {
    private static final String FINANCE = "finance { discount_rate = 8%; lifetime = 20 yr; price = 200 EUR/MWh";

    static Stream<BuiltInName> laterNames() {
        return Vocabulary.names().stream().filter(BuiltInName::yields);
    }

    @Test
    void noTwoNamesAreSpeltAlike() {
        assertThat(Vocabulary.words(Vocabulary.names())).doesNotHaveDuplicates();
        assertThat(Vocabulary.all()).allSatisfy(word -> assertThat(word.help()).endsWith("."));
    }

    @ParameterizedTest
    @EnumSource
    void aKeysExampleHasItsDimensionAndIsInItsRange(Key key) {
        String text = "model m\ncurrency EUR\n" + key.section().word() + " {\n" + key.example() + "\n}"
                + (key.is(Key.Trait.TABLE) ? "\ntable cpi from \"cpi.csv\" in index" : "");

        assertThat(Models.analyse(text).diagnostics())
                .noneMatch(found -> found.location().line() == 4 && found.code() != Code.NO_EFFECT);
    }

    @ParameterizedTest
    @MethodSource("laterNames")
    void aParamOrAGroupKeepsItsMeaningInTheBaseAndInAScenario(BuiltInName name) {
        for (String declaration : List.of("param NAME = 7", "param NAME { a = 3; b = 4 }")) {
            Evaluation model = quiet(name, FINANCE + " }", declaration, "result r = NAME", "scenario s { NAME = 9 }");

            assertThat(Models.result(model.base(), "r").value()).isEqualTo(7);
            assertThat(Models.result(model.scenarios().get(0), "r").value()).isEqualTo(9);
            assertThat(model.base().item(name))
                    .isNotEqualTo(model.base().items().get(name.word()));
        }
    }

    @ParameterizedTest
    @MethodSource("laterNames")
    void aResultKeepsItsMeaning(BuiltInName name) {
        Evaluation model = quiet(name, FINANCE + " }", "result NAME = 7", "result r = 2 * NAME");

        assertThat(Models.result(model.base(), "r").value()).isEqualTo(14);
    }

    @ParameterizedTest
    @MethodSource("laterNames")
    void aParamInASectionKeepsItsMeaning(BuiltInName name) {
        Evaluation model = quiet(
                name,
                FINANCE + "; param NAME = 7 }",
                "energy { rated_power = 1 MW; aep = 1000 MWh/yr; param NAME = 10 }",
                "param NAME = 100",
                "result r = finance.NAME + energy.NAME + NAME",
                "scenario s { finance.NAME = 8; energy { NAME = 20 } }");

        assertThat(Models.result(model.base(), "r").value()).isEqualTo(117);
        assertThat(Models.result(model.scenarios().get(0), "r").value()).isEqualTo(128);
    }

    @Test
    void aComputedFigureTakesTheFirstFreePath() {
        ComputedFigure figure = ComputedFigure.INVESTMENT;
        String own = "param NAME = 1";

        assertThat(quiet(figure).base().item(figure).path()).isEqualTo("investment");
        assertThat(quiet(figure, "result NAME = 1").base().item(figure).path()).isEqualTo("investment");
        assertThat(quiet(figure, own).base().item(figure).path()).isEqualTo("finance.investment");
        Outcome crowded = quiet(
                        figure,
                        own,
                        FINANCE + "; " + own + " }",
                        "param computed { a = 2 }",
                        "result r = finance.NAME * computed * computed.NAME")
                .base();
        assertThat(crowded.item(figure).path()).isEqualTo("computed.investment");
        assertThat(Models.result(crowded, "r").value()).isEqualTo(2e6);
    }

    private static Evaluation quiet(BuiltInName name, String... lines) {
        Analysis analysis =
                Models.analyse(Models.small(lines).replace("NAME", name.word()), Options.instant(Monitor.NONE));
        assertThat(analysis.diagnostics()).isEmpty();
        return analysis.evaluation();
    }
}
