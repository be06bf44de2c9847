package org.lcoe.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.dsl.syntax.Lexer;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.vocabulary.Vocabulary;

/** While a text has errors, the figures that do not depend on them are shown, and no others. */
class UnfinishedTest {
    /** It has what a broken line could silently change: defaults, hidden names, rates, correlation, lines that go on. */
    private static final String RICH = """
            model m
            currency EUR
            exchange 1 EUR = 2 USD
            hours_per_year 8700
            param n = 10
            capex {
              wec uncertainty low {
                param n = 4
                hull = n * 600 kEUR  uncertainty high  learning 5%
                pto = 800 kUSD +
                  n * 1 kEUR  uncertainty medium
              }
              grid = n * 20 kEUR; fee = 2% * capex
              correlate wec.hull, wec.pto = 0.8
            }
            opex {
              crew = 200 kEUR/yr
                escalation 2%
            }
            decommissioning = 5% * capex.wec
            finance { discount_rate = 8%; lifetime = 20 yr; tax_rate = 20%; price = 90 EUR/MWh }
            energy {
              rated_power = n * 400 kW
              capacity_factor = 30%  uncertainty low
              availability = 90%
            }
            deployment { final = 2 GW }
            result unit = capex / rated_power
            result top = upper(unit)
            scenario s { n = 20; capex.grid = 1 kEUR }
            """;

    @Test
    void aRightCapexBlockInANewFileHasItsFigures() {
        String capex = "capex {\n  hull = 4 * 600 kUSD  uncertainty range(-10%, +10%)\n  grid = 100 kUSD\n}\n";

        assertThat(figures("model m\ncurrency USD\n" + capex))
                .containsExactly("No LCOE while the text has an error", "= 2,500 kUSD", "= 2,400 kUSD");
        assertThat(figures("model m\n" + capex)).contains("= 2,500 kUSD");
        assertThat(figures(capex)).containsExactly("= 2,500 kUSD", "= 2,400 kUSD");
        assertThat(figures(capex.replace("100 kUSD", "100 kGBP"))).containsExactly("= 2,400 kUSD");
        assertThat(new Texts("model m\ncurrency USD\n" + capex)
                        .instant()
                        .outcome("")
                        .items()
                        .get("capex.hull")
                        .upper())
                .isCloseTo(2_640_000, withinPercentage(1e-6));
    }

    /** A part of the model, what stands in its place, what still has a figure, and what has none. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            200 kEUR/yr      # 200 kEUR/yr *             # capex finance.fcr energy.aep       # opex lcoe
            2000 kEUR        # 2000 kEUR; 3rd = 1 EUR    # capex.wec opex                     # capex lcoe
            2000 kEUR        # 2000 kEUR; grid = 1 EUR   # capex.wec opex                     # capex capex.grid lcoe
            2000 kEUR        # 2000 kEUR; param p = 1 /  # capex lcoe                         # capex.p
            2000 kEUR        # 2000 kEUR; parm devices = 2 # opex devices                     # capex.wec.hull
            devices = 10     # devices = 10 / 0          # capex.grid opex                    # capex.wec capex
            fcr = 10%        # fcr = 10                  # capex opex energy.aep              # finance.fcr lcoe
            fcr = 10%        # fcr = 10%; tax_rate = 20% # capex opex                         # lcoe
            4 MW             # 4 MW; degradaton = 1%     # capex energy.aep                   # lcoe
            4 MW             # 4 MW /* open              # capex opex                         # lcoe
            125 EUR/MWh      # 125 EUR/MWh; result r = solve(devices, lcoe = # capex lcoe     # r
            125 EUR/MWh      # 125 EUR/MWh; sweep w { devices from } # capex lcoe             # w
            125 EUR/MWh      # 125 EUR/MWh; decomissioning = 1 MEUR # capex opex              # lcoe
            "A quote"        # "A quote"; extra {        # devices                            # capex capex.wec opex
            """)
    void anErrorTakesWhatDependsOnIt(String part, String typed, String kept, String lost) {
        Snapshot snapshot = new Texts(Texts.with(part, typed)).instant();

        assertThat(snapshot.evaluation()).isNull();
        assertThat(snapshot.outcome("").items()).containsKeys(kept.split(" ")).doesNotContainKeys(lost.split(" "));
    }

    @Test
    void aBrokenTargetOrScenarioTakesOnlyItself() {
        String text = Texts.MODEL + """
                target lcoe <= 3
                result sure = probability(lcoe <= 125 EUR/MWh)
                scenario bad {
                  devices = 2 * 10
                  capex.grid = lost
                }
                scenario good { capex.grid = 4 MEUR }
                """;
        Snapshot snapshot = new Texts(text).full();

        assertThat(LiveFigures.of(snapshot, "", "").stream().map(LiveFigures.Figure::text))
                .startsWith("LCOE 100 EUR/MWh · the text has an error elsewhere")
                .contains("= 6,000 kEUR · 60% of LCOE", "met by 20% · 100 EUR/MWh")
                .anyMatch(figure -> figure.startsWith("= 100%"))
                .anyMatch(figure -> figure.contains("LCOE 120 EUR/MWh"))
                .doesNotContain("= 10");
        assertThat(snapshot.outcome("").targets()).hasSize(1);
        assertThat(snapshot.outcome("bad")).isNull();
    }

    @Test
    void aLineThatWasMeantToGoOnTakesTheItemAbove() {
        assertThat(new Texts(Texts.with("2000 kEUR", "2000 kEUR\n + 5 kEUR"))
                        .instant()
                        .outcome("")
                        .items())
                .containsKey("capex.wec")
                .doesNotContainKeys("capex.grid", "capex");
    }

    /** Each word is misspelt, and each token gets a stray neighbour. No slip changes the meaning and still parses. */
    @Test
    void noSlipShowsAFigureThatTheRightTextDoesNotHave() {
        Map<String, Double> right = numbers(new Texts(RICH).instant());
        int shown = 0;
        Set<String> wrong = new TreeSet<>();
        for (Token token : Lexer.tokens(RICH)) {
            List<String> slips =
                    new ArrayList<>(List.of("?", " ) ", " ( ", " \" ", " /* ", " = ", " { ", " } ", " oops "));
            if (token.kind() == Token.Kind.KEYWORD
                    || Vocabulary.words(Vocabulary.names()).contains(token.text())) {
                slips.add("x");
            }
            for (String slip : token.length() == 0 ? List.<String>of() : slips) {
                String text = RICH.substring(0, token.end()) + slip + RICH.substring(token.end());
                Snapshot snapshot = new Texts(text).instant();
                for (Map.Entry<String, Double> figure : snapshot.errors() == 0
                        ? Set.<Map.Entry<String, Double>>of()
                        : numbers(snapshot).entrySet()) {
                    Double expected = right.get(figure.getKey());
                    shown += expected == null ? 0 : 1;
                    if (expected != null && Math.abs(figure.getValue() - expected) > 1e-9 * Math.abs(expected)) {
                        wrong.add(figure.getKey() + " with " + slip + " behind "
                                + RICH.substring(Lines.start(RICH, token.end()), token.end()));
                        break;
                    }
                }
            }
        }
        assertThat(wrong).isEmpty();
        assertThat(shown).isGreaterThan(20_000);
    }

    private static Map<String, Double> numbers(Snapshot snapshot) {
        Map<String, Double> numbers = new TreeMap<>();
        for (Outcome outcome : Stream.of("", "s")
                .map(snapshot::outcome)
                .filter(Objects::nonNull)
                .toList()) {
            String scenario = outcome.name() + ":";
            outcome.results().forEach(result -> numbers.put(scenario + result.name(), result.value()));
            outcome.items().forEach((path, item) -> {
                numbers.put(scenario + path, item.value());
                numbers.put(
                        scenario + path + " upper", Objects.equals(item.upper(), item.value()) ? null : item.upper());
                numbers.put(scenario + path + " share", item.share());
                numbers.put(
                        scenario + path + " mature",
                        item.mature() == null ? null : item.mature().value());
            });
        }
        numbers.values().removeIf(Objects::isNull);
        return numbers;
    }

    private static List<String> figures(String text) {
        return LiveFigures.of(new Texts(text).instant(), "", "").stream()
                .map(LiveFigures.Figure::text)
                .toList();
    }
}
