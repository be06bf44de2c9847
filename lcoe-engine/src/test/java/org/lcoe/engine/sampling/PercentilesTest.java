package org.lcoe.engine.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.graph.Formula;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.unit.Relation;

/** Sketched and exact figures against a sort of the same samples. */
class PercentilesTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int[] PER_MILLE = {0, 1, 70, 100, 333, 500, 900, 999, 1000};

    private final Models model = new Models();

    static Stream<Named<ToIntFunction<Models>>> shapes() {
        return Stream.of(
                named("lognormal", m -> m.item("x", 1e6, 0.43)),
                named("negative", m -> m.item("x", -1e6, 0.43)),
                named("crossing zero", m -> m.draw("x", Distribution.NORMAL, 0, 1)),
                named("P10 near zero", m -> m.draw("x", Distribution.NORMAL, 1.28, 1)),
                named("narrow", m -> m.item("x", 1e6, 1e-7)),
                named("a few ulps wide", m -> m.draw("x", Distribution.NORMAL, 1, 3e-16)),
                named("heavy tail", m -> m.item("x", 1, 6)),
                named("heavy negative tail", m -> m.item("x", -1, 60)),
                named("two heavy tails", m -> m.builder.over(m.constant(1), m.draw("x", Distribution.NORMAL, 0, 1))),
                named("capped", m -> m.capped(m.item("x", 0.9, 0.27), 0.7, 0.95)),
                named("nearly always capped", m -> m.capped(m.draw("x", Distribution.NORMAL, 0, 1), 3.3, INFINITY)),
                named("steps", m -> m.add(Op.CEIL, m.item("x", 40, 0.27))),
                named("huge", m -> m.draw("x", Distribution.UNIFORM, -8e307, 8e307)),
                named("tiny", m -> m.item("x", 1e-300, 0.27)),
                named("zero", m -> m.builder.times(m.constant(0), m.draw("x", Distribution.NORMAL, 0, 1))),
                named(
                        "far modes",
                        m -> m.builder.draw(
                                "x",
                                3,
                                Distribution.MIXTURE,
                                m.draw("a", Distribution.NORMAL, -1e6, 1),
                                m.draw("b", Distribution.NORMAL, 0, 1e-3),
                                m.draw("c", Distribution.NORMAL, 1e9, 1))));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void sketchesKeepTheirBoundAndExactPercentilesAreExact(ToIntFunction<Models> shape) {
        int node = shape.applyAsInt(model);
        model.threads = 2;
        for (int samples : new int[] {1, 2, 100, 1001, 60_000}) {
            model.samples = samples;
            double[] sorted = model.column(node);
            Arrays.sort(sorted);
            SampleStatistics sketched = model.summarised(node);
            SampleStatistics kept = model.exact(node);
            SampleStatistics redrawn =
                    Sampler.run(model.job(Models.NONE, new int[] {node}), 0).get(node);
            for (int perMille : PER_MILLE) {
                int rank = Math.max(0, (samples * perMille + 999) / 1000 - 1);
                double probability = perMille / 1000.0;
                double expected = sorted[rank] + 0.0;
                assertThat(kept.percentile(probability)).isEqualTo(expected);
                assertThat(redrawn.percentile(probability)).isEqualTo(expected);
                assertThat(sketched.percentile(probability)).isCloseTo(expected, within(0.00098 * Math.abs(expected)));
                double slack = 2 * Math.ulp(expected);
                assertThat(sketched.percentile(probability))
                        .isBetween(
                                perMille < 10 ? -INFINITY : sorted[Math.max(0, rank - samples / 100 - 1)] - slack,
                                perMille > 990
                                        ? INFINITY
                                        : sorted[Math.min(samples - 1, rank + samples / 100 + 1)] + slack);
                assertThat(kept.percentileError(probability)).isFinite().isNotNegative();
                for (Relation relation : Relation.values()) {
                    long holding = Arrays.stream(sorted)
                            .filter(x -> relation.holds(x, expected))
                            .count();
                    assertThat(kept.share(relation, expected)).isEqualTo((double) holding / samples);
                }
            }
            double mean = Arrays.stream(sorted).map(x -> x / sorted.length).sum();
            double size = Math.max(-sorted[0], sorted[samples - 1]);
            assertThat(sketched.mean()).isCloseTo(mean, within(1e-12 * Math.abs(size)));
            assertThat(sketched.meanError()).isFinite();
        }
    }

    @Test
    void aPercentileAtACapIsTheCapItself() {
        SampleStatistics actual = model.summarised(model.capped(model.item("x", 0.9, 0.27), 0.7, 0.95));
        assertThat(actual.percentile(0.1)).isEqualTo(0.7);
        assertThat(actual.percentile(0.9)).isEqualTo(0.95);
        assertThat(actual.percentileError(0.9)).isZero();
    }

    @Test
    void roughFiguresAreCloseToTheExactOnes() {
        SampleStatistics actual = model.exact(model.item("x", 100, 0.27));
        for (double limit = 10; limit < 1000; limit *= 1.1) {
            assertThat(actual.roughShareBelow(limit)).isCloseTo(actual.share(Relation.LESS, limit), within(0.001));
        }
        assertThat(actual.roughPercentile(0.995)).isCloseTo(actual.percentile(0.995), within(0.25));
    }

    @Test
    void absentSamplesAreCountedAndRankAsTheWorst() {
        int score = model.draw("x", Distribution.NORMAL, 0, 1);
        Formula irr = x -> x[0] < -1 ? -INFINITY : x[0];
        int node = model.builder.addWith(Op.APPLY, irr, score);
        long absent = Arrays.stream(model.column(score)).filter(x -> x < -1).count();
        for (SampleStatistics actual : new SampleStatistics[] {model.exact(node), model.summarised(node)}) {
            assertThat(actual.faults()).isZero();
            assertThat(actual.absent()).isEqualTo(absent);
            assertThat(actual.mean()).isNotFinite();
            assertThat(actual.percentile(0.1)).isEqualTo(-INFINITY);
            assertThat(actual.percentile(0.9)).isCloseTo(Distribution.Z90, within(0.05));
            assertThat(actual.percentileError((absent + 1.0) / model.samples)).isFinite();
            assertThat(actual.share(Relation.AT_LEAST, -5))
                    .isEqualTo((double) (model.samples - absent) / model.samples);
        }
        SampleStatistics payback = model.summarised(model.add(Op.NEGATE, node));
        assertThat(payback.absent()).isEqualTo(absent);
        assertThat(payback.percentile(0.9)).isEqualTo(INFINITY);
    }

    @Test
    void overflowAndDivisionByZeroAreFaultsNotAbsences() {
        int score = model.draw("x", Distribution.NORMAL, 0, 1);
        double[] scores = model.column(score);
        SampleStatistics quotient = model.summarised(model.builder.over(model.constant(1), model.capped(score, 0, 9)));
        assertThat(quotient.faults())
                .isEqualTo(Arrays.stream(scores).filter(x -> x <= 0).count());
        assertThat(quotient.absent()).isZero();
        int overflow = model.builder.times(score, model.constant(Double.MAX_VALUE / 2));
        SampleStatistics hidden = model.exact(model.builder.over(model.constant(1), overflow));
        assertThat(hidden.faults())
                .isEqualTo(Arrays.stream(scores).filter(x -> Math.abs(x) > 2).count());
        assertThat(model.summarised(model.add(Op.LN, model.constant(-1))).faults())
                .isEqualTo(model.samples);
    }
}
