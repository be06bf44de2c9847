package org.lcoe.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lcoe.dsl.Models.assertPrints;
import static org.lcoe.dsl.Models.assertSampled;
import static org.lcoe.dsl.Models.small;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.result.Simulation;

class CorrelationTest {
    private static final String GATE = "target percentile(lcoe, 90%) <= 175 EUR/MWh";
    private static final String COST = " = normal(250 kEUR, 10 kEUR)";
    private static final String FOUR = "capex { g { a" + COST + "; b" + COST + " }; c" + COST + "; d" + COST + " }";

    private static String rows(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "r" + i + " = 1 MEUR / " + count + " uncertainty high")
                .collect(Collectors.joining("; ", "capex { ", " }"));
    }

    private static List<Diagnostic> notes(Analysis analysis) {
        return analysis.diagnostics().stream()
                .filter(found -> found.severity() == Severity.NOTE)
                .toList();
    }

    private static double sampledSigma(Outcome outcome, String path) {
        return outcome.items().get(path).sampled().mean().standardError()
                * Math.sqrt(outcome.simulation().samples());
    }

    @Test
    void aGateThatOnlyIndependenceMeetsGetsANote() {
        Analysis analysis = Models.analyse(small(rows(100), GATE));
        Outcome base = Models.sound(analysis).base();

        assertPrints(base.items().get("capex").std(), "2.7%");
        Sampled.Statistic p90 = base.lcoe().sampled().p90();
        assertSampled(p90.value(), p90.standardError(), "166.9");
        assertThat(analysis.evaluation().passed()).isTrue();
        assertThat(notes(analysis)).singleElement().satisfies(note -> {
            assertThat(note.code()).isEqualTo(Code.INDEPENDENCE);
            assertThat(note.help()).contains("correlate within capex = 0.3");
        });
        Simulation.IfCorrelated range = base.ifCorrelated();
        assertThat(range.costs()).isEqualTo(100);
        assertSampled(range.p90(), 0.12, "185.2");
    }

    @ParameterizedTest
    @CsvSource({"100, 14.96%, 185.2", "1000, 14.81%, 184.9"})
    void splittingACorrelatedCostKeepsItsRange(int rows, String std, String percentile) {
        Analysis analysis = Models.analyse(
                small(rows(rows), GATE, "correlate within capex = 0.3", "simulation { samples = 20_000 }"));
        Outcome base = Models.sound(analysis).base();

        assertPrints(base.items().get("capex").std(), std);
        assertSampled(base.targets().get(0).actual(), base.targets().get(0).standardError(), percentile);
        assertThat(analysis.evaluation().passed()).isFalse();
        assertThat(base.ifCorrelated()).isNull();
        assertThat(notes(analysis)).isEmpty();
    }

    @Test
    void withinHasNoLimitEvenWithAPairInIt() {
        int n = 3000;
        Outcome base =
                Models.estimate(small(rows(n), "correlate within capex = 0.3", "correlate capex.r0, capex.r1 = 0.9"));
        assertThat(base.items().get("capex").std())
                .isCloseTo(0.27 * Math.sqrt(n + 0.3 * n * (n - 1) + 2 * 0.6) / n, within(1e-12));
    }

    @Test
    void independenceIsNotQuestionedForFewCostsOrWhereItIsStated() {
        assertThat(Models.evaluate(small(rows(4))).base().ifCorrelated()).isNull();
        assertThat(Models.evaluate(small(rows(5))).base().ifCorrelated()).isNotNull();
        assertThat(Models.evaluate(small(rows(6), "correlate capex.r0, capex.r1 = 0.5"))
                        .base()
                        .ifCorrelated())
                .isNull();
        assertThat(notes(Models.analyse(small(rows(100), GATE, "correlate within capex = 0"))))
                .isEmpty();
    }

    /** The variance of four equal parts is σ² × (4 + twice the sum of the six correlations). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            correlate within capex = 0.3 | 1.8
            correlate within capex = 1 | 6
            correlate within capex = -0.2 | -1.2
            correlate within capex.g = 0.8 | 0.8
            correlate within capex.g, capex.c, capex.g.a = 0.5 | 1.5
            correlate within capex.g = 0.8 ## correlate within capex = 0.3 | 2.3
            correlate within capex = 0.3 ## correlate within capex = 0.3 | 1.8
            correlate within capex = -0.1 ## correlate within capex.g = 0.8 | 0.3
            correlate within capex = 0.3 ## correlate within capex.g = 0.8 ## correlate capex.g.a, capex.g.b = 0.5 | 2.0
            correlate within capex = 0.3 ## correlate within capex.g = 0.8 ## correlate capex.g.a, capex.c = 0.4 | 2.4
            correlate within capex = 0.3 ## correlate capex.c, capex.d = -0.5 | 1.0
            correlate within capex.g = 0.5 ## correlate capex.g.a, capex.c = 0.4 | 0.9
            correlate within capex.g, capex.c = 0.3 ## correlate within capex.g, capex.d = 0.3 | 1.5
            """)
    void linesCombineAlikeInFirstOrderAndInTheSamples(String lines, double sum) {
        Outcome base = Models.evaluate(small(FOUR, lines)).base();
        double sigma = 10_000 * Math.sqrt(4 + 2 * sum);

        assertThat(base.items().get("capex").std() * 1e6).isCloseTo(sigma, within(1e-6));
        assertThat(sampledSigma(base, "capex")).isCloseTo(sigma, within(0.01 * sigma));
        assertThat(sampledSigma(base, "capex.g.a")).isCloseTo(10_000, within(100.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            correlate within capex = 0.5 ## correlate within capex.g = 0.3 | is weaker than the 0.5 within capex
            correlate within capex = 0.5 ## correlate within capex = 0.3 | two correlations
            correlate within capex.g, capex.c = 0.3 ## correlate within capex.g, capex.d = 0.4 | two correlations
            correlate within capex = -0.5 | cannot all hold
            correlate within capex = 0.9 ## correlate capex.c, capex.d = -0.9 | cannot all hold
            correlate within capex = 30 | from -1 to 1
            """)
    void linesThatContradictAreErrors(String lines, String message) {
        assertThat(Models.analyse(small(FOUR, lines)).diagnostics())
                .singleElement()
                .matches(error -> error.isError() && error.message().contains(message));
    }

    @Test
    void anInnerGroupDecidesAlsoWhereItHoldsAllThatIsUncertain() {
        Outcome base = Models.estimate(small(
                "capex { g { a" + COST + "; b" + COST + " }; c = 500 kEUR }",
                "correlate within capex.g = 0.8",
                "correlate within capex = 0.3"));
        assertThat(base.items().get("capex").std()).isCloseTo(0.01 * Math.sqrt(3.6), within(1e-12));
    }

    @Test
    void withFewerThanTwoUncertainMembersItDoesNothingSilently() {
        Analysis analysis =
                Models.analyse(small("capex = 1 MEUR uncertainty high", "correlate within capex, opex = 0.3"));
        assertThat(analysis.diagnostics()).isEmpty();
        assertPrints(analysis.evaluation().base().items().get("capex").std(), "27.000%");
    }

    @Test
    void aScenarioReplacesTheWithinOfTheSameGroups() {
        Evaluation evaluation = Models.evaluate(
                small(FOUR, "correlate within capex = 0.3", "scenario apart { correlate within capex = 0 }"));
        assertThat(evaluation.scenarios().get(0).items().get("capex").std()).isCloseTo(0.02, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"uncertainty none, uncertainty none", "'', ''", "uncertainty none, ''"})
    void distributionsAreCorrelatedToo(String ofA, String ofB) {
        Outcome base = Models.evaluate(small(
                        "capex { a = normal(500 kEUR, 100 kEUR) " + ofA + "; b = normal(500 kEUR, 100 kEUR) " + ofB
                                + " }",
                        "correlate capex.a, capex.b = 0.95"))
                .base();
        ItemFigures capex = base.items().get("capex");
        Sampled.Statistic p90 = base.lcoe().sampled().p90();

        assertPrints(capex.std() * 1000, "197.5");
        assertSampled(p90.value(), p90.standardError(), "177.6");
    }

    @Test
    void sourcesAreMatchedByTheirNumbers() {
        Outcome base = Models.estimate(small(
                "capex { a = normal(500 kEUR, 30 kEUR) uncertainty 10%; b = normal(300 kEUR, 20 kEUR) + normal(200 kEUR, 10 kEUR) }",
                "correlate capex.a, capex.b = 1"));
        assertThat(base.items().get("capex").std() * 1000).isCloseTo(Math.hypot(50 + 20, 30 + 10), within(1e-9));
    }
}
