package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.Vocabulary;

/** A word that the first release did not have is, as a user's name, no different from any other name. */
class LaterWordsTest {
    private static final String NEUTRAL = "zebra";
    private static final String KEYWORDS = "pi for nominal prices series benchmark within range index period_ratio "
            + "iea_oes wave tidal refunded carried_forward annuity equal_principal computed sheet";
    private static final String PRICED =
            "finance { discount_rate = 8%; lifetime = 20 yr; price = 200 EUR/MWh; tax_rate = 25%; inflation = 2%; ";

    private static List<String> laterWords() {
        List<String> old = Vocabulary.names().stream()
                .filter(name -> !name.yields())
                .map(BuiltInName::word)
                .toList();
        return Stream.of(
                        Vocabulary.names().stream().map(BuiltInName::word),
                        Arrays.stream(BuiltInFunction.values()).map(BuiltInFunction::word),
                        Arrays.stream(KEYWORDS.split(" ")))
                .flatMap(words -> words)
                // A unit, which the first release had too.
                .filter(word -> !old.contains(word) && !word.equals("min"))
                .distinct()
                .toList();
    }

    private static List<String> figures(String template, String word) {
        Analysis analysis = Models.analyse(Models.small(template).replace("@", word), Options.instant(Monitor.NONE));
        List<String> said = new ArrayList<>();
        analysis.diagnostics().stream()
                .filter(diagnostic -> diagnostic.severity() != Severity.NOTE)
                .forEach(diagnostic -> said.add(diagnostic.message().replace(word, "@")));
        if (analysis.evaluation() != null) {
            List<Outcome> outcomes = new ArrayList<>(analysis.evaluation().scenarios());
            outcomes.add(analysis.evaluation().base());
            for (Outcome outcome : outcomes) {
                for (String path : List.of("lcoe", "npv", "irr", "capex", "opex", "energy.aep")) {
                    if (outcome.items().containsKey(path)) {
                        said.add(path + " " + Models.value(outcome, path));
                    }
                }
                outcome.results().forEach(result -> said.add("result " + result.value()));
                outcome.targets().forEach(target -> said.add("target " + target.actual()));
            }
        }
        return said;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "param @ = 3 ## capex = @ * 400 kEUR ## result r = @ * 2 ## scenario s { @ = base(@) * 2 }",
                "param @ = 3",
                "param @ { a = 1 MEUR; b = 2 kEUR } ## capex = @ + @.b ## scenario s { @.b = 5 kEUR }",
                "param @ { rate = 5%; term = 2 } ## capex = @.term * @.rate * 9 MEUR ## scenario s { @.rate = 1% }",
                "capex {\n a = 1 MEUR\n @ = -5 kEUR\n b = 2% * @\n} ## result r = capex.@",
                "capex {\n a = 1 MEUR uncertainty low\n @ \"Label\" {\n x = -5 kEUR\n }\n}",
                "capex {\n a = 1 MEUR\n @ uncertainty low {\n x = -5 kEUR\n }\n}",
                "opex {\n a = 50 kEUR/yr\n @ = -5 kEUR/yr\n} ## scenario s {\n opex.a = 1 kEUR/yr\n opex.@ = -1 kEUR/yr\n}",
                "result @ = capex / 2 ## result r = @ * 3 ## target @ <= 1 MEUR ## " + PRICED + "}",
                PRICED + "param @ = 3 } ## capex = finance.@ * 400 kEUR ## scenario s { finance.@ = 4 }",
                PRICED + "} ## param @ = 3 ## capex = @ * 400 kEUR ## target @ <= 4 ## scenario s { @ = 4 }",
                PRICED + "} ## scenario s { param @ = 3; capex = @ * 400 kEUR }",
                PRICED + "} ## scenario s { capex = 2 MEUR; result @ = capex / 2; target @ <= 5 MEUR }",
                "finance { discount_rate { @ = 3%; other = 5% }; lifetime = 20 yr; price = 200 EUR/MWh }",
                "energy { rated_power = 1 MW; param @ = 4%; capacity_factor = 30% * (1 - @) } ## scenario s { energy.@ = 8% }",
                "energy { rated_power = 1 MW; param @ = 4%; aep = 1 GWh/yr * (1 - energy.@) }",
                "energy { rated_power = 1 MW; capacity_factor = 30% * (1 - @) } ## param @ = 4%",
                "scenario @ { capex = 2 MEUR } ## sweep @ { capex in [1 MEUR, 2 MEUR] }",
                "param @ = 3 uncertainty low ## param k = 2 uncertainty low ## capex = @ * k * 1 MEUR ## correlate @, k = 0.5",
                "param @ = 3 ## capex = 1 MEUR/@ ## sweep w {\n @ from 1 to 3 step 1\n show lcoe, @\n}",
                "param @ = 2% ## opex = 50 kEUR/yr escalation @ ## capex = 1 MEUR uncertainty @ learning @"
            })
    void aLaterWordIsANameLikeAnyOther(String template) {
        List<String> expected = figures(template, NEUTRAL);
        assertThat(expected).anyMatch(line -> line.startsWith("lcoe "));
        List<String> different = new ArrayList<>();
        for (String word : laterWords()) {
            List<String> actual = figures(template, word);
            if (!actual.equals(expected)) {
                actual.removeAll(expected);
                different.add(word + ": " + actual);
            }
        }
        assertThat(different).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"grant, 100 kEUR, finance", "losses, 4%, energy", "equity_return, 12%, finance"})
    void anUnusedParamWithTheNameOfALaterKeyGetsANote(String word, String value, String section) {
        String model = Models.small("param " + word + " = " + value);

        assertThat(Models.analyse(model).diagnostics()).singleElement().satisfies(note -> {
            assertThat(note.severity()).isEqualTo(Severity.NOTE);
            assertThat(note.help()).startsWith("move it into " + section + " { ... }");
        });
        assertThat(Models.analyse(model + "\nresult r = " + word).diagnostics()).isEmpty();
    }
}
