package org.lcoe.engine.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcoe.engine.graph.Formula;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.run.Monitor;

/** How much is computed and held, counted rather than timed; progress; cancelling. */
class WorkTest {
    private final Models model = new Models();
    private final AtomicLong calls = new AtomicLong();
    private final Formula counted = x -> {
        calls.incrementAndGet();
        return x[0];
    };

    @Test
    void whatIsNotAskedForIsNotComputed() {
        int item = model.item("x", 1, 0.2);
        model.builder.addWith(Op.APPLY, counted, item);
        SampleJob job = model.job(new int[] {item}, Models.NONE);
        calls.set(0);
        Sampler.run(job);
        assertThat(calls).hasValue(0);
    }

    @Test
    void batchesDoNotGoBackToTheStartOfAChain() {
        model.samples = 10_000;
        int[] links = new int[5 * Sampler.BATCH];
        int link = model.builder.addWith(Op.APPLY, counted, model.item("x", 1, 0.2));
        for (int i = 0; i < links.length; i++) {
            link = model.builder.times(link, model.constant(1.001));
            links[i] = link;
        }
        SampleJob job = model.job(links, Models.NONE);
        calls.set(0);
        Sampler.run(job);
        assertThat(calls).hasValue(model.samples + Sketch.PILOT);
    }

    @Test
    void aWideGroupAndASummedChainOfAHundredThousandHoldFewColumns() {
        model.samples = 200;
        int[] leaves = IntStream.range(0, 100_000)
                .map(i -> model.item("leaf" + i, 1, 0.2))
                .toArray();
        int[] links = new int[leaves.length];
        for (int i = 0; i < links.length; i++) {
            links[i] = i == 0 ? leaves[0] : model.builder.times(model.item("link" + i, 1, 1e-6), links[i - 1]);
        }
        int group = model.add(Op.SUM, leaves);
        int total = model.add(Op.SUM, group, model.add(Op.SUM, links));
        SampleColumn term = new ColumnTranslation(model.job(Models.NONE, Models.NONE), new int[] {total}).term(total);
        ColumnOrder.of(List.of(term));
        SamplePass pass = new SamplePass(List.of(new SamplePass.Feed(term, (column, first, count) -> {})), Map.of());
        assertThat(pass.columns()).isLessThan(10);
        // m(20%) times exp(0.2²/2).
        assertThat(model.summarised(group).mean()).isCloseTo(1.0594959 * leaves.length, withinPercentage(0.02));
    }

    @Test
    void progressRisesToTheTotal() {
        List<Long> heard = new ArrayList<>();
        model.threads = 2;
        model.monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return false;
            }

            @Override
            public void sampled(long done, long total) {
                assertThat(total).isEqualTo(model.samples);
                heard.add(done);
            }
        };
        Sampler.run(model.job(
                IntStream.range(0, 300).map(i -> model.item("x" + i, 1, 0.2)).toArray(), Models.NONE));
        assertThat(heard).hasSizeGreaterThan(10).isSorted().endsWith((long) model.samples);
    }

    @Test
    void cancellingStopsEveryThreadWithinABlock() {
        model.samples = 100_000_000;
        model.threads = 3;
        model.monitor = () -> calls.get() > 5000;
        int node = model.builder.addWith(Op.APPLY, counted, model.item("x", 1, 0.2));
        assertThatThrownBy(() -> model.summarised(node)).isInstanceOf(CancellationException.class);
        assertThat(calls).hasValueLessThanOrEqualTo(5000 + model.threads * SamplePass.MAX_BLOCK);
    }

    @Test
    void aFailureInAnotherThreadReachesTheCaller() {
        model.samples = 100_000_000;
        model.threads = 2;
        Thread caller = Thread.currentThread();
        Formula failing = x -> {
            if (Thread.currentThread() != caller) {
                throw new IllegalStateException("broken");
            }
            return x[0];
        };
        int node = model.builder.addWith(Op.APPLY, failing, model.item("x", 1, 0.2));
        assertThatThrownBy(() -> model.summarised(node)).hasMessage("broken");
    }
}
