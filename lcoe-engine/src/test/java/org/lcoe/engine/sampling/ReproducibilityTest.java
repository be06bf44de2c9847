package org.lcoe.engine.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.unit.Relation;

/** The same bits, however the work is shared out. */
class ReproducibilityTest {
    private final Models model = new Models();

    /** Groups of items on a shared price, a chain, and a margin that crosses zero. */
    private int[] breakdown(int groups) {
        List<Integer> items = new ArrayList<>();
        int price = model.item("price", 3, 0.18);
        int link = price;
        int[] sums = new int[groups];
        for (int group = 0; group < groups; group++) {
            link = model.builder.times(link, model.item("link" + group, 1, 0.01));
            int plain = model.item("plain" + group, 10 + group, 0.27);
            int priced = model.builder.times(price, model.capped(model.item("mass" + group, 5, 0.43), 0, 6));
            sums[group] = model.add(Op.SUM, plain, priced, link);
            items.addAll(List.of(link, plain, priced, sums[group]));
        }
        int total = model.add(Op.SUM, sums);
        items.add(model.builder.minus(model.draw("revenue", Distribution.NORMAL, 0, 1e6), total));
        items.add(total);
        return items.stream().mapToInt(i -> i).toArray();
    }

    private static List<Double> figures(SampleStatistics s) {
        return List.of(
                s.mean(),
                s.meanError(),
                s.percentile(0.1),
                s.percentile(0.5),
                s.percentile(0.9),
                s.percentileError(0.1),
                s.percentileError(0.5),
                s.percentileError(0.9));
    }

    private static void assertSame(Map<Integer, SampleStatistics> actual, Map<Integer, SampleStatistics> expected) {
        assertThat(actual.keySet()).isEqualTo(expected.keySet());
        expected.forEach(
                (node, statistics) -> assertThat(figures(actual.get(node))).isEqualTo(figures(statistics)));
    }

    @Test
    void withOneTwoAndSevenThreads() {
        model.samples = 600_001;
        int[] items = breakdown(5);
        int[] exact = {items[items.length - 1]};
        Map<Integer, SampleStatistics> alone = Sampler.run(model.job(items, exact));
        for (int threads : new int[] {2, 7}) {
            model.threads = threads;
            assertSame(Sampler.run(model.job(items, exact)), alone);
        }
    }

    @Test
    void whicheverOtherNodesAreAskedForAndHoweverLittleIsKept() {
        model.samples = 5000;
        int[] items = breakdown(Sampler.BATCH);
        Map<Integer, SampleStatistics> together = Sampler.run(model.job(items, Models.NONE));
        assertSame(Sampler.run(model.job(items, Models.NONE), 0), together);
        assertSame(Sampler.run(model.job(items, Models.NONE), 32L * model.samples), together);
        for (int i = items.length - 1; i >= 0; i -= 19) {
            SampleStatistics alone = model.summarised(items[i]);
            SampleStatistics among = together.get(items[i]);
            assertThat(figures(among)).isEqualTo(figures(alone));
            assertThat(among.percentile(0.25)).isEqualTo(alone.percentile(0.25));
            assertThat(among.share(Relation.LESS, alone.mean())).isEqualTo(alone.share(Relation.LESS, alone.mean()));
        }
    }

    @Test
    void inTheSmallBlocksOfAModelThatHoldsManyColumns() {
        model.samples = 2000;
        int[] parts = IntStream.range(0, 10_000)
                .map(i -> model.item("part" + i, 1, 0.2))
                .toArray();
        int greatest = model.add(Op.MAX, parts);
        SampleStatistics among = Sampler.run(model.job(new int[] {parts[0], greatest}, Models.NONE))
                .get(parts[0]);
        assertThat(figures(among)).isEqualTo(figures(model.summarised(parts[0])));
    }

    @Test
    void addingAnItemChangesNoOtherItemsDraws() {
        double[] before = model.column(model.item("capex.hull", 100, 0.27));
        Models larger = new Models();
        double[] added = larger.column(larger.item("capex.anchor", 100, 0.27));
        assertThat(larger.column(larger.item("capex.hull", 100, 0.27)))
                .isEqualTo(before)
                .isNotEqualTo(added);
    }

    @Test
    void moreSamplesStartWithTheSameOnes() {
        int item = model.item("x", 1, 0.27);
        double[] few = model.column(item);
        model.samples = 300_000;
        assertThat(model.column(item)).startsWith(few);
    }
}
