package org.lcoe.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.dsl.syntax.Lexer;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.vocabulary.Vocabulary;

class CompletionTest {
    private static final Snapshot BEFORE = new Texts(Texts.MODEL).instant();

    /** A part of the model, what is typed in its place, what is offered first, and what is not offered. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            crew = 200 kEUR/yr # crew = 200 |                       # EUR/yr kEUR/yr MEUR/yr     # EUR MW %
            crew = 200 kEUR/yr # crew = 200 |  every 5 yr           # EUR kEUR MEUR              # EUR/yr
            crew = 200 kEUR/yr # crew = 1.5| * capex                # %/yr /yr                   # % EUR/yr
            crew = 200 kEUR/yr # crew = rated_power * 20 |          # EUR/kW/yr                  # EUR/yr
            crew = 200 kEUR/yr # crew = 200 kEUR/|                  # kEUR/yr                    # kEUR/MW
            crew = 200 kEUR/yr # crew = 1 EUR/yr  baseline 5 |      # EUR/yr                     # EUR
            crew = 200 kEUR/yr # crew = 1 EUR  every 5 |            # yr months                  # EUR h
            grid = 2000 kEUR   # grid = devices * 4 t * 20 |        # EUR/t                      # EUR
            grid = 2000 kEUR   # grid = 1 EUR + normal(5 EUR, 2 |)  # EUR kEUR MEUR              # t uncertainty
            grid = 2000 kEUR   # grid = 4 k|                        # kEUR                       # kW
            grid = 2000 kEUR   # grid = 4 kg|                       # kg                         # EUR
            grid = 2000 kEUR   # grid = 4 EUR  learning 5|          # %                          # EUR
            4 MW               # 4 |                                # kW MW GW                   # MWh EUR
            125 EUR/MWh        # 125 |                              # EUR/MWh EUR/kWh warning    # EUR
            lcoe <= 125 EUR/MWh # upper(capex) / rated_power < 5 |  # EUR/kW                     # EUR/MWh
            grid = 2000 kEUR   # grid = |                           # wec devices capex          # grid hull lcoe upper
            grid = 2000 kEUR   # grid = 2/dev|                      # devices                    # capex
            grid = 2000 kEUR   # grid = capex.wec.|                 # hull                       # devices
            grid = 2000 kEUR   # grid = 5 EUR/kW * RAT|             # rated_power                # devices
            grid = 2000 kEUR   # grid = 2 EUR  uncertainty low |    # learning baseline          # uncertainty every devices
            grid = 2000 kEUR   # grid = 2 EUR  learning |           # mature evolving emerging   # high
            grid = 2000 kEUR   # grid = 2 EUR  uncertainty epri(goal, |) # mature commercial     # goal
            grid = 2000 kEUR   # |                                  # item group param           # target lifetime
            fcr = 10%          # fcr = 10%; |                       # discount_rate lifetime     # fcr rated_power
            fcr = 10%          # depreciation = |                   # straight_line macrs        # devices
            lcoe <= 125 EUR/MWh # lc|                               # lcoe                       # capex
            lcoe <= 125 EUR/MWh # perc|                             # percentile                 # lcoe
            currency EUR       # currency N|                        # NAD                        # normal
            param devices = 10 # |                                  # decommissioning loan deployment # capex model currency
            param devices = 10 # table t from "t.csv" in |          # kW MW %                    # capex
            param devices = 10 # param p = 1; scenario s { capex.| } # wec grid                  # crew
            param devices = 10 # param p = 1; scenario s { p = ba| } # base                      # baseline
            param devices = 10 # series s |                         # from                       # sheet
            param devices = 10 # series s from "a" |                # sheet range column dates   # from in
            param devices = 10 # series s from "a" column |         # time height                # capex
            param devices = 10 # series s from "a" column time "T" | # in dates period_ratio column # sheet
            param devices = 10 # series s from "a" dates |          # day_first month_first      # capex
            param devices = 10 # table t from "a" sheet "b" |       # range in                   # sheet column
            param devices = 10 # correlate wi|                      # within                     # capex
            param devices = 10 # correlate within cap|              # capex                      # within
            param devices = 10 # scenario s { exc| }                # exchange                   # capex
            crew = 200 kEUR/yr # crew = 1 EUR/yr  for 5 |           # yr months                  # EUR
            crew = 200 kEUR/yr # crew = 1 EUR/yr  nominal f|        # for                        # floor
            fcr = 10%          # price { a = 1 EUR/MWh no| }        # nominal                    # normal
            grid = 2000 kEUR   # grid = 2 EUR |                     # uncertainty                # nominal for
            grid = 2000 kEUR   # grid = 2 EUR  uncertainty ±5|      # %                          # EUR
            param devices = 10 # sweep s { rated_power from 1 | }   # kW MW GW W to              # EUR
            """)
    void knowsItsPlace(String part, String typed, String first, String absent) {
        List<String> labels =
                propose(Texts.with(part, typed)).stream().map(Proposal::label).toList();
        assertThat(labels).startsWith(first.split(" ")).doesNotContain(absent.split(" "));
    }

    @Test
    void offersNothingInACommentALabelOrANewName() {
        assertThat(propose(Texts.MODEL + "// cap|")).isEmpty();
        assertThat(propose(Texts.with("Steel hull", "Steel 5 |"))).isEmpty();
        assertThat(propose(Texts.MODEL + "param |")).isEmpty();
    }

    @Test
    void givesClassesWithTheirPercentages() {
        assertThat(propose(Texts.with("2000 kEUR", "2000 kEUR uncertainty me|")))
                .extracting(Proposal::label, Proposal::detail)
                .containsExactly(tuple("medium", "18%"), tuple("medium_high", "22.5%"));
    }

    @Test
    void offersAttributesInTheLineBelowAnItem() {
        assertThat(propose(Texts.with("200 kEUR/yr", "200 kEUR/yr\n e|")))
                .extracting(Proposal::label)
                .containsExactly("escalation", "every");
    }

    @Test
    void whatIsTypedInFullComesFirst() {
        assertThat(propose(Texts.MODEL + "param p = 5 m|").get(0).label()).isEqualTo("m");
    }

    @Test
    void offersImportedNames() {
        Texts texts = new Texts(
                        Texts.with("param devices = 10", "import \"a.lcoe\"").replace("devices *", "dev| *"))
                .and("a.lcoe", "param devices = 10");
        assertThat(Completion.at(texts.text(), texts.caret, List.of(texts.instant())))
                .extracting(Proposal::label)
                .containsExactly("devices");
    }

    @Test
    void aUnitKeepsItsDistanceFromTheNumber() {
        assertThat(propose(Texts.with("4 MW", "4|")).get(0).edit().text()).isEqualTo(" kW");
    }

    @Test
    void aTemplateHasFieldsAndTheFilesCurrencyAndLineEnds() {
        Proposal opex = propose("model m\r\ncurrency USD\r\nop|").get(0);
        assertThat(opex.edit()).isEqualTo(new Edit(new Span(23, 2), "opex {\r\n  name = 0 USD/yr\r\n}"));
        assertThat(opex.fields()).containsExactly(new Span(10, 4), new Span(17, 1));
    }

    @Test
    void aParamOfFinanceIsOfferedInFinanceAlone() {
        String model = Texts.with("fcr = 10%", "fcr = 10%; param secret = 2");

        assertThat(propose(model.replace("2000 kEUR", "2000 kEUR * sec|"))).isEmpty();
        assertThat(propose(model.replace("10%", "5% * sec|")))
                .extracting(Proposal::label)
                .containsExactly("secret");
        assertThat(propose(model.replace("2000 kEUR", "2000 kEUR * finance.sec|")))
                .extracting(Proposal::label)
                .containsExactly("secret");
    }

    /** Each name is tried in each place, so that an offer too many and one too few both fail. */
    @Test
    void aNameIsOfferedExactlyWhereTheAnalyserFindsIt() {
        String model = """
                model m
                currency EUR
                import "a.lcoe"
                param n = 1@
                param pool { one = 1@; param two = 2@; deep { n = 3@ } }
                capex { param k = 2; wec { param n = 2@; hull = 1 EUR@  baseline 1 EUR@ }; grid = 1 EUR@ }
                opex = 1 EUR/yr@
                finance { param secret = 2@; discount_rate { debt = 5%@ }; lifetime = 20 yr; price = 1 EUR/MWh }
                energy { param gross = 1; aep = 1 MWh/yr@ }
                deployment { param hidden = 1@; initial = 1 MW }
                result r = 1@
                result q = 2
                target 1@ < 2
                correlate grid, hull = 1@
                scenario s { param extra = 2@; capex.wec.hull = 2 EUR@; finance { lifetime = 1 yr@ }; result own = 1@; target 1@ < 2 }
                sweep w { n in [1@, 2]; show 1@ }
                """;
        Set<String> names = new TreeSet<>(List.of("shared", "inner"));
        Lexer.tokens(model).stream()
                .filter(token -> token.kind() == Token.Kind.NAME)
                .forEach(token -> names.add(token.text()));
        names.addAll(Vocabulary.words(Vocabulary.names()));
        int offers = 0;
        for (int at = model.indexOf('@'); at >= 0; at = model.indexOf('@', at + 1)) {
            String marked = (model.substring(0, at) + " * #|" + model.substring(at + 1)).replace("@", "");
            for (String name : names) {
                Texts texts = new Texts(marked.replace("#", name)).and("a.lcoe", "param shared { inner = 1 }");
                Snapshot snapshot = texts.instant();
                boolean offered = Completion.at(texts.text(), texts.caret, List.of(snapshot)).stream()
                        .anyMatch(proposal -> proposal.edit().text().equals(name));
                boolean found = snapshot.occurrences().at(texts.caret) != null
                        && snapshot.diagnostics().stream()
                                .noneMatch(error -> error.code() == Code.UNKNOWN_NAME
                                        && error.location().end() == texts.caret);
                assertThat(offered).as("%s in %s", name, marked).isEqualTo(found);
                offers += offered ? 1 : 0;
            }
        }
        assertThat(offers).isGreaterThan(300);
    }

    private static List<Proposal> propose(String marked) {
        Texts texts = new Texts(marked);
        return Completion.at(texts.text(), texts.caret, List.of(texts.instant(), BEFORE));
    }
}
