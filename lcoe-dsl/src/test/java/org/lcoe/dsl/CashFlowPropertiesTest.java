package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lcoe.dsl.Models.value;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcoe.engine.result.CashFlowYear;
import org.lcoe.engine.result.CashLine;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;

/** The cash flow's identities, on random mixes of all that a model can say about time, tax, support and debt. */
class CashFlowPropertiesTest {
    /** A cent on the million that is invested. */
    private static final double CENT = 0.01;

    private static final String[] FIGURES =
            "lcoe supported_lcoe npv irr payback debt equity equity_npv equity_irr min_dscr wacc".split(" ");

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    /** A model as lines by key, so that a property can change some. */
    private static final class Project {
        final Map<String, String> opex = new LinkedHashMap<>();
        final Map<String, String> finance = new LinkedHashMap<>();
        final Map<String, String> loan = new LinkedHashMap<>();
        private final Random random;
        private final String rest;

        Project(int seed) {
            random = new Random(31L * seed * seed + 7919L * seed + 5);
            opex.put("crew", "= 30 kEUR/yr " + pick("", "escalation 2%", "nominal", "after 3 yr for 10 yr"));
            maybe(opex, "wear", "= 5 EUR/MWh * aep");
            maybe(opex, "refit", "= 60 kEUR " + pick("every 5 yr", "after 7 yr", "every 2.5 yr nominal"));
            maybe(opex, "overhead", "= 8% * opex");
            finance.put("discount_rate", "= 8%");
            finance.put("inflation", "= 2.5%");
            finance.put("lifetime", "= " + pick("20", "20", "16", "17.4") + " yr");
            finance.put(
                    "price",
                    pick(
                            "= 220 EUR/MWh",
                            "= 200 EUR/MWh escalation 1%",
                            "{ a = 300 EUR/MWh nominal for 12 yr; b = 120 EUR/MWh after 12 yr }"));
            finance.put("tax_rate", "= 25%");
            maybe(finance, "tax_losses", "= carried_forward");
            maybe(
                    finance,
                    "depreciation",
                    "= "
                            + pick(
                                    "macrs(20 yr)",
                                    "declining_balance(18%)",
                                    "70% * macrs(5 yr) + 20% * straight_line(30 yr)"));
            maybe(finance, "construction", "= " + pick("2", "1.5") + " yr");
            maybe(finance, "grant", "= 20% * capex");
            maybe(finance, "investment_credit", "= 10%");
            maybe(finance, "production_credit", "= 20 EUR/MWh nominal for 10 yr");
            loan.put("rate", "= 6%");
            loan.put("term", "= " + pick("15", "12.5", "16") + " yr");
            loan.put("share", "= " + pick("50%", "70%"));
            String[] shape = pick("dscr = 1.9", "repayment = equal_principal", "repayment = annuity")
                    .split(" ", 2);
            loan.put(shape[0], shape[1]);
            maybe(loan, "grace", "= " + pick("2", "1.5") + " yr");
            maybe(loan, "fee", "= 2%");
            maybe(loan, "reserve", "= 6 month");
            maybe(loan, "working_capital", "= 3 month");
            maybe(loan, "reserve_interest", "= 1.5%");
            rest = "energy { aep = 1000 MWh/yr " + pick("", "; degradation = 1%") + " }\n"
                    + pick("", "decommissioning = 100 kEUR") + "\nsimulation { samples = 300 }\n";
        }

        private String pick(String... choices) {
            return choices[random.nextInt(choices.length)];
        }

        private void maybe(Map<String, String> section, String key, String line) {
            if (random.nextBoolean()) {
                section.put(key, line);
            }
        }

        private static String section(String name, Map<String, String> lines) {
            return lines.entrySet().stream()
                    .map(line -> line.getKey() + " " + line.getValue())
                    .collect(Collectors.joining("\n", name + " {\n", "\n}\n"));
        }

        Map<String, String> holder(String key) {
            return loan.containsKey(key) ? loan : opex.containsKey(key) ? opex : finance;
        }

        String text() {
            return "model p // supported_lcoe\ncurrency EUR\ncapex = 1 MEUR\n" + section("opex", opex)
                    + section("finance", finance) + section("loan", loan) + rest;
        }

        Outcome estimate() {
            return Models.estimate(text());
        }
    }

    private static String written(double number, String unit) {
        return String.format(Locale.ROOT, "= %.12f %s", number, unit);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theLinesSumAndTheLoanAndTheReservesEndAtZero(int seed) {
        Outcome outcome = new Project(seed).estimate();
        List<CashFlowYear> years = outcome.cashFlow();
        double balance = 0;
        double held = 0;
        for (CashFlowYear year : years) {
            assertThat(year.revenue()
                            + year.get(CashLine.GRANT)
                            + year.get(CashLine.INVESTMENT_CREDIT)
                            + year.get(CashLine.PRODUCTION_CREDIT)
                            - year.investment()
                            - year.opex()
                            - year.decommissioning()
                            - year.tax())
                    .isCloseTo(year.net(), within(CENT));
            double owners = Arrays.stream(CashLine.values())
                    .filter(line -> line.party() == CashLine.Party.OWNERS)
                    .mapToDouble(line -> line.sign() * year.get(line))
                    .sum();
            assertThat(owners).isCloseTo(year.get(CashLine.OWNERS_NET), within(CENT));
            balance += year.get(CashLine.DRAWN) - year.get(CashLine.PRINCIPAL);
            held += year.get(CashLine.TO_RESERVES);
            assertThat(year.get(CashLine.BALANCE)).isCloseTo(balance, within(CENT));
        }
        assertThat(balance).isCloseTo(0, within(CENT));
        assertThat(held).isCloseTo(0, within(CENT));
        assertThat(years.get(years.size() - 1).cumulative()).isCloseTo(value(outcome, "npv"), within(CENT));
        assertThat(years.get(0).get(CashLine.OWNERS_NET)).isCloseTo(-value(outcome, "equity"), within(CENT));
        assertThat(value(outcome, "debt")).isGreaterThan(100_000);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void sellingAtTheLcoeGivesAnNpvOfZero(int seed) {
        Project project = new Project(seed);
        Outcome outcome = project.estimate();
        project.finance.put("price", written(value(outcome, "supported_lcoe"), "EUR/MWh"));
        assertThat(value(project.estimate(), "npv")).isCloseTo(0, within(CENT));

        project.finance.keySet().removeAll(List.of("grant", "investment_credit", "production_credit"));
        project.finance.put("price", written(value(outcome, "lcoe"), "EUR/MWh"));
        assertThat(value(project.estimate(), "npv")).isCloseTo(0, within(CENT));
        double shares = outcome.items().values().stream()
                .filter(item -> item.parent().isEmpty() && item.share() != null)
                .mapToDouble(ItemFigures::share)
                .sum();
        assertThat(shares).isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withoutTaxALoanAtTheNominalDiscountRateLeavesTheNpvAlone(int seed) {
        Project project = new Project(seed);
        project.finance.keySet().removeAll(List.of("tax_rate", "tax_losses", "depreciation"));
        project.loan.remove("fee");
        project.loan.put("rate", "= 10.7%");
        project.loan.put("reserve_interest", "= 10.7%");
        Outcome outcome = project.estimate();
        assertThat(value(outcome, "equity_npv")).isCloseTo(value(outcome, "npv"), within(CENT));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void discountingAtARateOfReturnGivesAnNpvOfZero(int seed) {
        Project project = new Project(seed);
        Outcome outcome = project.estimate();
        project.finance.put("equity_return", written(100 * value(outcome, "equity_irr"), "%"));
        if (value(outcome, "equity_irr") < 1) {
            assertThat(value(project.estimate(), "equity_npv")).isCloseTo(0, within(CENT));
        }
        project.finance.remove("equity_return");
        project.finance.put("discount_rate", written(100 * value(outcome, "irr"), "%"));
        assertThat(value(project.estimate(), "npv")).isCloseTo(0, within(CENT));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theFirstOrderSpreadIsThatOfASmallChange(int seed) {
        String[] input = List.of(
                        "discount_rate,8,%",
                        "inflation,2.5,%",
                        "price,230,EUR/MWh",
                        "tax_rate,25,%",
                        "rate,6,%",
                        "term,12.3,yr",
                        "lifetime,17.4,yr",
                        "crew,30,kEUR/yr")
                .get(seed % 8)
                .split(",");
        Project project = new Project(seed);
        Map<String, String> section = project.holder(input[0]);
        double centre = Double.parseDouble(input[1]);
        section.put(input[0], written(centre * (1 + 1e-5), input[2]));
        Outcome above = project.estimate();
        section.put(input[0], written(centre * (1 - 1e-5), input[2]));
        Outcome below = project.estimate();
        section.put(input[0], written(centre, input[2]) + " * normal(1, 0.01)");
        Outcome uncertain = project.estimate();
        for (String figure : FIGURES) {
            ItemFigures item = uncertain.items().get(figure);
            if (item.value() != null) {
                double spread = Math.abs((value(above, figure) - value(below, figure)) / item.value()) / 2e-3;
                assertThat(item.std()).as(figure).isCloseTo(spread, within(1e-7 + 1e-4 * spread));
            }
        }
    }

    /** An even choice of two values has them as its P10 and P90. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aSampleHasTheFiguresOfTheSameValuesWrittenOut(int seed) {
        String[] change = List.of(
                        "lifetime,18 yr,22.3 yr",
                        "discount_rate,6%,9%",
                        "inflation,1%,4%",
                        "price,170 EUR/MWh,260 EUR/MWh",
                        "term,9.5 yr,14 yr",
                        "rate,4%,8%",
                        "crew,20 kEUR/yr,45 kEUR/yr")
                .get(seed % 7)
                .split(",");
        Project project = new Project(seed);
        Map<String, String> section = project.holder(change[0]);
        section.put(change[0], "= " + change[1]);
        Outcome one = project.estimate();
        section.put(change[0], "= " + change[2]);
        Outcome other = project.estimate();
        section.put(change[0], "= mixture(" + change[1] + ", " + change[2] + ")");
        Outcome mixed = Models.evaluate(project.text() + "result low = percentile(equity_irr, 10%)")
                .base();
        for (String figure : FIGURES) {
            Double a = one.items().get(figure).value();
            Double b = other.items().get(figure).value();
            if (a != null && b != null) {
                double close = 1e-9 * Math.abs(a) + 2e-3 * Math.abs(a - b);
                assertThat(mixed.items().get(figure).sampled().p10().value())
                        .as(figure)
                        .isCloseTo(Math.min(a, b), within(close));
                assertThat(mixed.items().get(figure).sampled().p90().value())
                        .as(figure)
                        .isCloseTo(Math.max(a, b), within(close));
            }
        }
        assertThat(Models.result(mixed, "low").value())
                .isCloseTo(Math.min(value(one, "equity_irr"), value(other, "equity_irr")), within(1e-10));
    }
}
