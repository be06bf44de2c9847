package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lcoe.dsl.Models.assertPrints;
import static org.lcoe.dsl.Models.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

/** Values by year, price years and exchange rates, against reference figures and sums worked out here. */
class YearByYearTest {
    private static final String PARTS = "price { strike = 300 EUR/MWh for 15 yr; market = 70 EUR/MWh after 15 yr }";

    private static String small(String changes) {
        return Models.small(changes.replace("FINANCE", "finance { discount_rate = 8%; lifetime = 20 yr;")
                .replace("PARTS", PARTS));
    }

    private static double worth(IntToDoubleFunction yearly) {
        return IntStream.rangeClosed(1, 20)
                .mapToDouble(k -> yearly.applyAsDouble(k) / Math.pow(1.08, k))
                .sum();
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            opex = 50 kEUR/yr after 5 yr | lcoe | 131.518892
            opex = 50 kEUR/yr after 5 yr for 10 yr | lcoe | 125.108983
            FINANCE price = 300 EUR/MWh for 15 yr } | npv | 1,076,936.24
            FINANCE PARTS } | npv | 1,165,043.05
            FINANCE PARTS } | finance.price | 300.000000
            FINANCE inflation = 2.5%; price { a = 300 EUR/MWh for 15 yr nominal; b = 70 EUR/MWh after 15 yr } } | npv | 790,666.15
            FINANCE PARTS } ## opex { a = 50 kEUR/yr; b = 10% * price * aep } | lcoe | 178.903650
            FINANCE PARTS } ## opex { a = 50 kEUR/yr; b = 10% * price * aep } | npv | 899,448.00
            FINANCE tax_rate = 25%; depreciation = declining_balance(18%) } | lcoe | 162.256248
            finance { discount_rate = 8%; lifetime = 20.5 yr } ## opex = 50 kEUR/yr escalation 2% | lcoe | 158.794684
            currency EUR 2024 ## FINANCE inflation = 2% } ## capex = 1 MEUR prices 2015 | capex | 1,195,092.57
            currency EUR 2024 ## FINANCE inflation = 2% } ## capex prices 2015 { a = 1 MEUR } | lcoe | 171.722818
            opex = 50 EUR/MWh * aep ## energy { aep = 1000 MWh/yr; degradation = 2% } | lcoe | 166.72
            param v = 50 EUR/MWh * aep ## opex = v ## energy { aep = 1000 MWh/yr; degradation = 2% } | lcoe | 166.72
            FINANCE price = 200 EUR/MWh escalation 3% } ## opex { a = 50 kEUR/yr; b = 10% * price * aep } | lcoe | 176.81
            FINANCE price = 200 EUR/MWh escalation 3% } ## opex { a = 50 kEUR/yr; b = 10% * price * aep } | npv | 714,100
            FINANCE price = 200 EUR/MWh } ## opex { a = 50 kEUR/yr; b = 900 kEUR after 11 yr } | payback | 17.47
            finance { discount_rate = 8%; lifetime = 10 yr; tax_rate = 30%; depreciation = straight_line(40 yr); price = lcoe } | lcoe | 230.00
            finance { discount_rate = 8%; lifetime = 10 yr; tax_rate = 30%; depreciation = straight_line(40 yr); price = lcoe } | payback | 10.000000
            FINANCE tax_rate = 30%; depreciation = macrs(5 yr); price = 163 EUR/MWh } | npv | 20,013
            FINANCE tax_rate = 30%; depreciation = macrs(5 yr); price = 163 EUR/MWh; tax_losses = carried_forward } | npv | -14,166
            FINANCE tax_rate = 30%; depreciation = macrs(5 yr); tax_losses = carried_forward } | lcoe | 164.92
            """)
    void theReferenceFiguresHold(String changes, String path, String expected) {
        assertPrints(value(Models.estimate(small(changes)), path), expected);
    }

    @Test
    void onlyOpexAndTariffsFollowTheYears() {
        Outcome outcome = Models.estimate(small("capex { a = 1 MEUR; b = 20 EUR/MWh * aep * 1 yr }"
                + " ## opex = 5%/yr * capex ## energy { aep = 1000 MWh/yr; degradation = 2% }"));
        assertClose(value(outcome, "opex"), 0.05 * 1_020_000);
    }

    @Test
    void aFormulaThatIsNotLinearIsWorkedOutInEachYear() {
        Outcome outcome = Models.estimate(
                small("FINANCE PARTS } ## opex { refit = 90 kEUR every 6 yr; lease = max(10% * price * aep, refit) }"));
        assertClose(value(outcome, "opex.lease"), worth(k -> k % 6 == 0 ? 90e3 : k <= 15 ? 30e3 : 7e3) / worth(k -> 1));
    }

    @Test
    void aShareOfTheOpexIsAFixedPointInEachYear() {
        Outcome outcome =
                Models.estimate(small("opex { a = 50 kEUR/yr after 5 yr; overhead = 10% * opex escalation 4% }"));
        IntToDoubleFunction opex = k -> (k > 5 ? 50e3 : 0) / (1 - 0.1 * Math.pow(1.04, k - 1));
        assertClose(value(outcome, "opex"), worth(opex) / worth(k -> 1));
        assertClose(outcome.cashFlow().get(12).opex(), opex.applyAsDouble(12));
    }

    @Test
    void aShareOfTheRevenueAtTheLcoeIsSolved() {
        Outcome outcome = Models.estimate(
                small(
                        "FINANCE price = lcoe escalation 1% }"
                                + " ## opex { a = 50 kEUR/yr; b = 10% * price * aep } ## energy { aep = 1000 MWh/yr; degradation = 2% }"));
        double energy = worth(k -> 1000 * Math.pow(0.98, k - 1));
        double leased = worth(k -> 100 * Math.pow(0.98 * 1.01, k - 1));
        assertClose(value(outcome, "lcoe"), (1e6 + worth(k -> 50e3)) / (energy - leased));
    }

    @Test
    void aPartYearCountsProRata() {
        Outcome outcome = Models.estimate(
                small("finance { discount_rate = 8%; lifetime = 20.5 yr } ## opex = 50 kEUR/yr after 5 yr"));
        double annuity = (1 - Math.pow(1.08, -20.5)) / 0.08;
        assertClose(value(outcome, "opex"), (worth(k -> k > 5 ? 50e3 : 0) + 25e3 / Math.pow(1.08, 21)) / annuity);
    }

    @Test
    void pricesLeavesNamedItemsAloneAndSolvesInItsOwnMoney() {
        Outcome outcome = Models.estimate(small("currency EUR 2024 ## FINANCE inflation = 2% } ## param p = 1 kEUR"
                + " ## capex prices 2015 { a = 1 MEUR + p; b = 2 kEUR prices 2024 }"
                + " ## result a = solve(capex.a, capex = 2 MEUR)"));
        double rise = Math.pow(1.02, 9);
        assertClose(value(outcome, "capex"), 1e6 * rise + 3000);
        assertClose(Models.result(outcome, "a").value(), 1_998_000 / rise);
    }

    @Test
    void aBaselineIsInTheMoneyOfItsItem() {
        Analysis analysis = Models.analyse(small("currency EUR 2024 ## FINANCE inflation = 2% }"
                + " ## capex = 1 MEUR prices 2015 learning 20% baseline 900 kEUR ## result later = mature(capex)"));
        assertThat(analysis.diagnostics()).isEmpty();
        assertClose(Models.result(analysis.evaluation().base(), "later").value(), 900_000 * Math.pow(1.02, 9));
    }

    @Test
    void pricesGoByTheIndexWhereThereIsOne(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("cpi.csv"), "Year,CPI\n2012,96\n2015,100\n2024,132\n");
        String text = small("currency EUR 2024 ## table cpi from \"cpi.csv\" in index ## FINANCE price_index = cpi }"
                + " ## capex { a = 1 MEUR prices 2015; b = 96 kEUR prices 2012 }");
        Path model = Files.writeString(folder.resolve("b.lcoe"), text);
        Analysis analysis = Analyser.analyse(model, Options.instant(Monitor.NONE));
        assertThat(analysis.diagnostics()).isEmpty();
        assertClose(value(analysis.evaluation().base(), "capex"), 1_452_000);

        Files.writeString(model, text.replace("2012", "2005"));
        assertThat(Analyser.analyse(model, Options.instant(Monitor.NONE)).diagnostics())
                .singleElement()
                .matches(error -> error.isError() && error.message().contains("does not reach 2005"));
    }

    @Test
    void aScenarioHasItsOwnExchangeRates() {
        Evaluation evaluation = Models.evaluate(small("capex { a = 1000 kUSD; b = 100 kGBP }"
                + " ## exchange 1 EUR = 1.25 USD ## exchange 1 GBP = 1.5 USD"
                + " ## scenario weak { exchange 1 EUR = 1 USD } ## scenario pound { exchange 1 GBP = 2 USD }"));
        assertClose(value(evaluation.base(), "capex"), 920_000);
        assertClose(value(evaluation.scenarios().get(0), "capex"), 1_150_000);
        assertClose(value(evaluation.scenarios().get(1), "capex"), 960_000);
    }
}
