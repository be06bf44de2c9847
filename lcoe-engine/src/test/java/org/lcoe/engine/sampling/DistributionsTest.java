package org.lcoe.engine.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcoe.engine.graph.CorrelatedGroup;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.unit.Relation;

/** Samples against exact quantiles and moments, within four standard errors. */
class DistributionsTest {
    private static final double[] LEVELS = {0.01, 0.1, 0.3, 0.75, 0.9, 0.99};

    private final Models model = new Models();

    /** The quantiles at LEVELS, the mean and the standard deviation, from the closed forms in Python. */
    record Case(Distribution distribution, double[] parameters, double[] quantiles, double mean, double sigma) {}

    static Stream<Case> cases() {
        return Stream.of(
                new Case(
                        Distribution.FACTOR,
                        new double[] {0.27},
                        new double[] {0.5700115, 0.7557809, 0.9272121, 1.281623, 1.509886, 2.001965},
                        1.107899,
                        0.3046681),
                new Case(
                        Distribution.RANGE,
                        new double[] {-0.3, 0.8},
                        new double[] {0.47632, 0.7, 0.9252631, 1.43921, 1.8, 2.64528},
                        1.20135,
                        0.4581384),
                new Case(
                        Distribution.NORMAL,
                        new double[] {-12, 3.5},
                        new double[] {-20.14222, -16.48543, -13.8354, -9.639286, -7.51457, -3.857782},
                        -12,
                        3.5),
                new Case(
                        Distribution.UNIFORM,
                        new double[] {2, 10},
                        new double[] {2.08, 2.8, 4.4, 8, 9.2, 9.92},
                        6,
                        2.309401),
                new Case(
                        Distribution.TRIANGULAR,
                        new double[] {800, 1000, 1500},
                        new double[] {837.4166, 918.3216, 1005.025, 1204.196, 1312.917, 1440.839},
                        1100,
                        147.196),
                new Case(
                        Distribution.SPLIT_NORMAL,
                        new double[] {505, 707, 1010},
                        new double[] {472.0389, 577.5633, 654.0355, 809.1852, 901.1551, 1059.442},
                        727.1466,
                        127.1642));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void quantilesAndMoments(Case expected) {
        model.samples = 400_000;
        SampleStatistics actual = model.exact(model.draw("x", expected.distribution(), expected.parameters()));
        double meanError = expected.sigma() / Math.sqrt(model.samples);
        assertThat(actual.mean()).isCloseTo(expected.mean(), within(4 * meanError));
        assertThat(actual.meanError()).isCloseTo(meanError, within(0.01 * meanError));
        for (int i = 0; i < LEVELS.length; i++) {
            double quantile = expected.quantiles()[i];
            assertThat(actual.share(Relation.AT_MOST, quantile)).isCloseTo(LEVELS[i], within(fourErrors(LEVELS[i])));
            assertThat(actual.percentile(LEVELS[i])).isCloseTo(quantile, within(4 * actual.percentileError(LEVELS[i])));
        }
    }

    @Test
    void aMixtureTakesEachPartEquallyOften() {
        SampleStatistics actual = model.exact(model.draw("x", Distribution.MIXTURE, 5, 1, 9));
        for (double part : new double[] {1, 5, 9}) {
            assertThat(actual.share(Relation.EQUAL, part)).isCloseTo(1.0 / 3, within(fourErrors(1.0 / 3)));
        }
    }

    @Test
    void scoresAreNormalOutToTheirFarTails() {
        model.samples = 20_000_000;
        SampleStatistics actual = model.exact(model.draw("z", Distribution.NORMAL, 0, 1));
        for (double score : new double[] {0, 0.05, 0.5, 1, 2, 3, 3.9, 4.1, 4.5}) {
            double tail = Distribution.probabilityBelow(-score);
            assertThat(actual.share(Relation.LESS, -score)).isCloseTo(tail, within(fourErrors(tail)));
            assertThat(actual.share(Relation.GREATER, score)).isCloseTo(tail, within(fourErrors(tail)));
        }
        assertThat(actual.meanError() * Math.sqrt(model.samples))
                .isCloseTo(1, within(4 / Math.sqrt(2.0 * model.samples)));
    }

    @Test
    void aPercentilesErrorIsThatOfTheory() {
        model.samples = 1_000_000;
        int node = model.draw("z", Distribution.NORMAL, 50, 2);
        // The square root of p(1 - p)/n, over the density at the quantile.
        double expected = Math.sqrt(0.09 / model.samples) / (0.17549833 / 2);
        assertThat(model.summarised(node).percentileError(0.9)).isCloseTo(expected, within(0.12 * expected));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, -0.4, 0, 0.6, 1})
    void theLogarithmsOfCorrelatedFactorsHaveTheirCorrelation(double rho) {
        model.samples = 100_000;
        int a = model.add(Op.LN, model.item("a", 1, 0.27));
        int b = model.add(Op.LN, model.item("b", 1, 0.13));
        model.correlations.add(CorrelatedGroup.of(new int[] {0, 1}, new double[][] {{1, rho}, {rho, 1}}));
        assertThat(correlation(model.column(a), model.column(b)))
                .isCloseTo(rho, within(1e-9 + 4 * (1 - rho * rho) / Math.sqrt(model.samples)));
        assertThat(model.summarised(b).meanError() * Math.sqrt(model.samples)).isCloseTo(0.13, within(0.0012));
    }

    @Test
    void likePathsPlacesSeedsAndNeighbouringSamplesAreIndependent() {
        model.samples = 200_000;
        int zero = model.constant(0);
        int one = model.constant(1);
        int node = model.builder.draw("item1", 1, Distribution.NORMAL, zero, one);
        double[] first = model.column(node);
        double[] otherPlace = model.column(model.builder.draw("item1", 2, Distribution.NORMAL, zero, one));
        double[] otherPath = model.column(model.builder.draw("item2", 1, Distribution.NORMAL, zero, one));
        double[] next = Arrays.copyOfRange(first, 1, first.length + 1);
        model.seed = 2;
        for (double[] other : new double[][] {otherPlace, otherPath, next, model.column(node)}) {
            assertThat(correlation(first, other)).isCloseTo(0, within(4 / Math.sqrt(model.samples)));
        }
    }

    private double fourErrors(double probability) {
        return 4 * Math.sqrt(probability * (1 - probability) / model.samples);
    }

    private static double correlation(double[] x, double[] y) {
        return covariance(x, y) / Math.sqrt(covariance(x, x) * covariance(y, y));
    }

    private static double covariance(double[] x, double[] y) {
        double meanX = Arrays.stream(x).sum() / x.length;
        double meanY = Arrays.stream(y).sum() / y.length;
        return IntStream.range(0, x.length)
                        .mapToDouble(i -> (x[i] - meanX) * (y[i] - meanY))
                        .sum()
                / x.length;
    }
}
