package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lcoe.dsl.Models.assertPrints;
import static org.lcoe.dsl.Models.value;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.result.Sampled;

/** Tax, support and loans against NREL's System Advisor Model, whose rates of return hold to 1e-5. */
class LoanFiguresTest {
    private static final String ARRAY = Models.resource("financed_array.lcoe");
    private static final String PRICE = "price = 800 USD/MWh  nominal  escalation 2.5%";

    @Test
    void samsGenericCaseGivesItsPublishedFigures() {
        Outcome outcome = Models.estimate(Models.resource("sam_generic.lcoe"));
        assertPrints(value(outcome, "debt"), "734,600,910.59");
        assertPrints(value(outcome, "equity"), "485,781,491.37");
        assertPrints(value(outcome, "equity_npv"), "-125,728,686.24");
        assertThat(value(outcome, "equity_irr")).isCloseTo(0.0531701, within(1e-5));
        assertPrints(value(outcome, "min_dscr"), "1.300000000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            share = 60% | share = 60% | 235,274,028.22 | 61,721,224.10 | 0.1645335 | 1.738579 |
            share = 60% | share = 60%; grace = 2 yr | 235,274,028.22 | 67,295,902.06 | 0.1759282 | 1.664935 |
            share = 60% | dscr = 1.4 | 340,088,489.22 | 102,244,040.56 | 0.4697505 | 1.400000 |
            PRICE | PRICE; investment_credit = 30% | 235,274,028.22 | 156,802,814.99 | 0.3773001 | 1.738579 | 597.494953
            PRICE | PRICE; grant = 30% * capex | 164,691,819.75 | 133,973,689.34 | 0.2724914 | 2.483684 | 597.070854
            PRICE | PRICE; production_credit = 28 USD/MWh nominal for 10 yr | 235,274,028.22 | 71,646,373.10 | 0.1748486 | 1.738579 | 792.071012
            PRICE | PRICE; tax_losses = carried_forward | 235,274,028.22 | 41,282,474.23 | 0.1389758 | 1.738579 |
            PRICE | price { a = 1200 USD/MWh nominal for 10 yr; b = 80 USD/MWh nominal escalation 2.5% after 10 yr } | 235,274,028.22 | 49,975,676.83 | 0.2244727 | -0.039463 |
            """)
    void theFinancedArrayGivesEachRow(
            String old, String change, String debt, String npv, double irr, String cover, String supported) {
        String text = ARRAY.replace(old.replace("PRICE", PRICE), change.replace("PRICE", PRICE));
        Outcome outcome = Models.estimate(text);
        assertPrints(value(outcome, "lcoe"), change.contains("carried") ? "840.499879" : "814.749230");
        assertPrints(value(outcome, "debt"), debt);
        assertPrints(value(outcome, "equity_npv"), npv);
        assertThat(value(outcome, "equity_irr")).isCloseTo(irr, within(1e-5));
        assertPrints(value(outcome, "min_dscr"), cover);
        if (supported != null) {
            assertPrints(value(outcome, "supported_lcoe"), supported);
        }
    }

    @Test
    void theOwnersHaveFiguresWithoutALoan() {
        Outcome outcome = Models.estimate(ARRAY.substring(0, ARRAY.indexOf("loan {")));
        assertPrints(value(outcome, "equity_npv"), "-14,994,553.09");
        assertThat(value(outcome, "equity_irr")).isCloseTo(0.1008862, within(1e-5));
        assertPrints(value(outcome, "nominal_lcoe"), "984.881078");
    }

    @Test
    void theWaccStandsInForAMissingDiscountRate() {
        Outcome outcome = Models.estimate(ARRAY.replace("discount_rate = 8%", "equity_return = 12%"));
        assertPrints(value(outcome, "wacc"), "4.878049%");
        assertPrints(value(outcome, "finance.discount_rate"), "4.878049%");
    }

    @Test
    void theSamplesAgreeWithASeparateProgram() {
        Analysis analysis = Models.analyse(ARRAY);
        assertThat(analysis.diagnostics()).noneMatch(each -> each.code() == Code.LOAN_COVER);
        Outcome outcome = Models.sound(analysis).base();
        Sampled irr = outcome.items().get("equity_irr").sampled();
        Models.assertSampled(irr.p10().value(), irr.p10().standardError(), "7.54%");
        Models.assertSampled(irr.p50().value(), irr.p50().standardError(), "14.23%");
        Models.assertSampled(irr.p90().value(), irr.p90().standardError(), "21.98%");
        ResultFigure covered = Models.result(outcome, "covered");
        Models.assertSampled(covered.value(), covered.standardError(), "82.7%");
    }

    @Test
    void theNewFiguresServeSolveSweepsAndScenarios() {
        String parts =
                ARRAY.replace(PRICE, "price { strike = 900 USD/MWh for 15 yr; market = 200 USD/MWh after 15 yr }");
        Evaluation evaluation = Models.evaluate(parts + """
                simulation { samples = 1000 }
                result bid = solve(price.strike, equity_irr = 12%)
                scenario patient { loan.grace = 2 yr }
                sweep gearing { loan.share in [30%, 60%]; show debt, min_dscr, equity_irr }
                """);
        double bid = Models.result(evaluation.base(), "bid").value();
        Outcome atBid =
                Models.estimate(parts.replace("900 USD", String.format(java.util.Locale.ROOT, "%.10f USD", bid)));
        assertThat(value(atBid, "equity_irr")).isCloseTo(0.12, within(1e-9));
        assertThat(value(evaluation.scenarios().get(0), "equity_irr"))
                .isGreaterThan(value(evaluation.base(), "equity_irr"));
        assertThat(evaluation.sweeps()).hasSize(1);
    }

    @Test
    void aGrantWorksBesideAFixedChargeRate() {
        Outcome outcome = Models.estimate(Models.small("finance { fcr = 10%; grant = 30% * capex }"));
        assertPrints(value(outcome, "lcoe"), "150.000000");
        assertPrints(value(outcome, "supported_lcoe"), "120.000000");
    }
}
