package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.dsl.syntax.Lexer;
import org.lcoe.dsl.syntax.Token;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

/** A fix removes its diagnostic and keeps the amount that was meant. Where that is not plain, there is no fix. */
class FixesTest {
    /** An amount as someone may write it, and what it is in EUR at 2 EUR to the pound and 0.5 EUR to the dollar. */
    record Prose(String text, double euros) {}

    @Property(tries = 400, seed = "12")
    void anAmountInProseKeepsItsSize(@ForAll("amounts") Prose amount, @ForAll("places") Prose place) {
        String text = Models.small(
                "capex { x = " + place.text().replace("#", amount.text()) + " }",
                "exchange 1 GBP = 2 EUR\nexchange 1 EUR = 2 USD");
        String mended = mend(text);
        Analysis analysis = analyse(mended);

        if (analysis.hasErrors()) {
            assertThat(analysis.diagnostics().get(0).help()).as(mended).matches("write \\d.*,? or \\d.*");
        } else if (!mended.equals(text)) {
            assertThat(Models.value(analysis.evaluation().base(), "capex"))
                    .as(text)
                    .isCloseTo(amount.euros() * place.euros(), withinPercentage(1e-9));
        }
    }

    @Provide
    Arbitrary<Prose> amounts() {
        Arbitrary<Prose> numbers = Combinators.combine(
                        Arbitraries.of(1, 5, 85, 250, 1200, 85_000, 999_999, 1_200_000),
                        Arbitraries.of("", "5", "25"),
                        Arbitraries.of("#.", ",.", " .", " ,", "'.", "#,", "_."))
                .as((whole, decimals, marks) -> new Prose(
                        String.format(Locale.ROOT, "%,d", whole)
                                        .replace(",", marks.substring(0, 1).replace("#", ""))
                                + (decimals.isEmpty() ? "" : marks.charAt(1) + decimals),
                        new BigDecimal(whole + "." + decimals + "0").doubleValue()));
        Arbitrary<Prose> scales = Arbitraries.of(
                new Prose("", 1),
                new Prose("k", 1e3),
                new Prose("K", 1e3),
                new Prose(" thousand", 1e3),
                new Prose("m", 1e6),
                new Prose("M", 1e6),
                new Prose(" million", 1e6),
                new Prose(" Mio", 1e6),
                new Prose("bn", 1e9),
                new Prose(" billion", 1e9));
        Arbitrary<Prose> currencies = Arbitraries.of(
                new Prose("£#", 2),
                new Prose("£ #", 2),
                new Prose("€#", 1),
                new Prose("#€", 1),
                new Prose("# €", 1),
                new Prose("$#", 0.5),
                new Prose("US$#", 0.5),
                new Prose("GBP #", 2),
                new Prose("# GBP", 2),
                new Prose("# euros", 1));
        return Combinators.combine(numbers, scales, currencies)
                .as((number, scale, currency) -> new Prose(
                        currency.text().replace("#", number.text() + scale.text()),
                        number.euros() * scale.euros() * currency.euros()));
    }

    @Provide
    Arbitrary<Prose> places() {
        return Arbitraries.of(
                new Prose("#", 1),
                new Prose("#  uncertainty high", 1),
                new Prose("10 day * #/day", 10),
                new Prose("# per t * 3 t", 3),
                new Prose("4 x #", 4),
                new Prose("10% of #", 0.1),
                new Prose("(#) / 2", 0.5));
    }

    /** A slip, and the same written rightly by hand. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            currency GBP ## opex = 20 day/yr * £85,000/day ## capex = 0 | currency GBP ## opex = 1.7 MGBP/yr ## capex = 0
            currency AUD ## opex = $2m p.a. ## capex = 0 | currency AUD ## opex = 2 MAUD/yr ## capex = 0
            capex { export cable = 2 MEUR; import duty = 1 MEUR } | capex = 3 MEUR
            capex { source term "S" = 2 MEUR; cost after tax = 1 MEUR; phase 2 = 1 MEUR } | capex = 4 MEUR
            capex { sweet water uncertainty low { a 2 MEUR, b = 1 MEUR, uncertainty = low } } | capex = 3 MEUR
            capex = 3 to 6 MEUR | capex = 4.5 MEUR
            capex = 3-6 MEUR | capex = 4.5 MEUR
            capex = €3-6m | capex = 4.5 MEUR
            capex = €6m - €2m | capex = 4 MEUR
            capex = between €500k and €1m | capex = 750 kEUR
            capex = 2 * 500 kEUR to 2 MEUR | capex = 2.5 MEUR
            capex = triangular(3, 4, 6 MEUR) | capex = 4 MEUR
            capex = 1.5 EURm | capex = 1.5 MEUR
            capex = 2 ** 3 * 1 MEUR  uncertainty -30% to +80% | capex = 8 MEUR
            opex = capex / 2 MEUR * 50 kEUR | opex = 25 kEUR/yr
            opex = (100% + 10%) * 5 kEUR | opex = 5.5 kEUR/yr
            opex = 50 kEUR per annum | opex = 50 kEUR/yr
            energy { capacity = 2 MW; cf = 25% } | energy { aep = 4380 MWh/yr }
            energy { rated_power = 2 MW; capacity_factor = 25%; loss = 4% } | energy { aep = 4204.8 MWh/yr }
            energy { rated power = 2 MW; capacity = 25% } | energy { aep = 4380 MWh/yr }
            energy { power = 2 MW; capacity_factor = 50% * eff; eff = 50% } | energy { aep = 4380 MWh/yr }
            finance { discount_rate = 8 percent; life = 20 yr; price = 0.15 } | finance { discount_rate = 8%; lifetime = 20 yr; price = 150 EUR/MWh }
            finance | opex = 50 kEUR/yr
            finance { } | opex = 50 kEUR/yr
            finance "F" { discount_rate = 8% } | opex = 50 kEUR/yr
            """)
    void aSlipIsMendedToWhatWasMeant(String slip, String meant) {
        Outcome mended = Models.estimate(mend(Models.small(slip)));
        Outcome expected = Models.estimate(Models.small(meant));

        for (String figure : List.of("lcoe", "npv")) {
            if (expected.items().containsKey(figure)) {
                assertThat(Models.value(mended, figure))
                        .isCloseTo(Models.value(expected, figure), withinPercentage(1e-9));
            }
        }
    }

    /** A slip that has several readings or none, and what its help says. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            capex = €1,250m | write 1_250 MEUR or 1.250 MEUR
            capex = €1.200 | write 1_200 EUR or 1.200 EUR
            capex = €500 to 1m | write uniform(
            capex = 12 34 EUR | write one number
            capex = 2 MEUR + 500 | write its unit behind it
            capex = 3 or 6 MEUR | mixture(a, b)
            capex = 2 GEUR | write a unit such as
            capex = 5 kday * 1 EUR/day | write a unit such as
            capex { cable1 = 2 MEUR; b = cable2 } | define it
            capex { onshore = 2 MEUR; b = offshore } | define it
            opex = capex / 20% | make each amount yearly
            opex = 5 EUR/MWh * rated_power * 30% | and of any capacity factor
            energy { rated_power = 500; capacity_factor = 30% } | write 500 MW or 500 kW
            energy { aep = 1 GWh/yr; efficiency = 90% } | on its own it would not count
            finance { fcr = 10%; growth = 2% } | write one of discount_rate
            finance { discount_rate = 8%; lifetime = 20 yr; construction = 18 } | write 18 yr or 18 months
            simulation { samples = 100k } | the number in full
            apex = 2 MEUR | move it into capex
            """)
    void aGuessIsNoFix(String slip, String help) {
        assertThat(analyse(Models.small(slip)).diagnostics()).singleElement().satisfies(error -> {
            assertThat(error.help()).contains(help);
            assertThat(error.fix()).isNull();
        });
    }

    @Test
    void aShareBehindAValueBecomesItsUncertainty() {
        assertThat(mend(Models.small("capex = 3 MEUR ±20%"))).contains("capex = 3 MEUR uncertainty ±20%\n");
        assertThat(mend(Models.small("capex = 3 MEUR ± 20% * 2"))).doesNotContain("uncertainty");
    }

    @Test
    void aNewFileIsCompletedSectionBySection() {
        String mended = mend("model m\r\ncurrency USD\r\ncapex = 1 MUSD // last");

        assertThat(analyse(mended).diagnostics()).isEmpty();
        assertThat(mended)
                .contains("\r\nfinance {\r\n  discount_rate = 8%  // an example", "USD/yr")
                .doesNotContainPattern("[^\r]\n");
    }

    /** Each word of a model in turn loses a letter, gains one, or is cut in two. */
    @Test
    void everyFixOfAMistypedModelRemovesItsDiagnostic() {
        String text = Models.resource("ugen.lcoe");
        int fixed = 0;
        for (Token token : Lexer.tokens(text)) {
            int middle = token.offset() + token.length() / 2;
            for (String slip : token.length() < 2 || token.kind() == Token.Kind.COMMENT
                    ? List.<String>of()
                    : List.of("", " ", "s", ",")) {
                String typed = text.substring(0, middle) + slip + text.substring(middle + (slip.isEmpty() ? 1 : 0));
                for (Diagnostic found : analyse(typed).diagnostics()) {
                    if (found.fix() != null) {
                        apply(found);
                        fixed++;
                    }
                }
            }
        }
        assertThat(fixed).isGreaterThan(100);
    }

    private static String mend(String text) {
        String mended = text;
        for (int round = 0; round < 10; round++) {
            Optional<Diagnostic> next = analyse(mended).diagnostics().stream()
                    .filter(found -> found.fix() != null)
                    .findFirst();
            if (next.isEmpty()) {
                return mended;
            }
            mended = apply(next.get());
        }
        throw new AssertionError("the fixes never end: " + mended);
    }

    private static String apply(Diagnostic found) {
        Location replaced = found.fix().location();
        String text = replaced.source().text();
        String mended =
                text.substring(0, replaced.offset()) + found.fix().replacement() + text.substring(replaced.end());
        assertThat(analyse(mended).diagnostics())
                .as(mended)
                .noneMatch(left -> left.message().equals(found.message())
                        && left.location().offset() == found.location().offset());
        return mended;
    }

    private static Analysis analyse(String text) {
        return Models.analyse(text, Options.instant(Monitor.NONE));
    }
}
