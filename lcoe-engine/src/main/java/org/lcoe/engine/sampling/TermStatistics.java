package org.lcoe.engine.sampling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.lcoe.engine.unit.Relation;

/** Answers from a sketch where that is close enough, and else goes through the samples again. */
final class TermStatistics implements SampleStatistics {
    private static final double ANY_WIDTH = Double.POSITIVE_INFINITY;

    private final Sketch sketch;
    private final int samples;
    private final double tolerance;
    private final Consumer<Tally> replay;
    private final Map<Integer, Double> selected = new HashMap<>();

    /** {@code replay} feeds a tally all the samples, from memory or by drawing them again. */
    TermStatistics(Sketch sketch, int samples, boolean exact, Consumer<Tally> replay) {
        this.sketch = sketch;
        this.samples = samples;
        this.tolerance = exact ? 0 : Sketch.TOLERANCE;
        this.replay = replay;
    }

    /** The searches that the reported percentiles still need, so that many terms can share their passes. */
    List<Selection> openSelections() {
        List<Selection> open = new ArrayList<>();
        if (faults() > 0) {
            return open;
        }
        for (double probability : Ranks.REPORTED) {
            Ranks ranks = Ranks.of(probability, samples);
            for (int rank : new int[] {ranks.lower(), ranks.rank(), ranks.upper()}) {
                if (Double.isNaN(sketch.at(rank, rank == ranks.rank() ? tolerance : ANY_WIDTH))) {
                    open.add(sketch.select(rank));
                }
            }
        }
        return open;
    }

    synchronized void remember(Selection settled) {
        selected.put(settled.rank(), settled.value());
    }

    private synchronized double at(int rank, double within) {
        if (faults() > 0) {
            return Double.NaN;
        }
        double value = sketch.at(rank, within);
        if (!Double.isNaN(value)) {
            return value;
        }
        Double known = selected.get(rank);
        if (known != null) {
            return known;
        }
        Selection selection = sketch.select(rank);
        do {
            replay.accept(selection);
        } while (!selection.settle());
        remember(selection);
        return selection.value();
    }

    @Override
    public int faults() {
        return sketch.faults();
    }

    @Override
    public int absent() {
        return sketch.absent();
    }

    @Override
    public double mean() {
        return sketch.mean();
    }

    @Override
    public double meanError() {
        return sketch.meanError();
    }

    @Override
    public double percentile(double probability) {
        return at(Ranks.of(probability, samples).rank(), tolerance);
    }

    @Override
    public double percentileError(double probability) {
        Ranks ranks = Ranks.of(probability, samples);
        return ranks.standardError(
                at(ranks.lower(), ANY_WIDTH), at(ranks.rank(), ANY_WIDTH), at(ranks.upper(), ANY_WIDTH));
    }

    @Override
    public double share(Relation relation, double limit) {
        AtomicInteger found = new AtomicInteger();
        replay.accept(
                (column, first, count) -> found.addAndGet(SampleStatistics.holding(column, count, relation, limit)));
        return (double) found.get() / samples;
    }

    @Override
    public double roughShareBelow(double limit) {
        double share = sketch.shareBelow(limit);
        return Double.isNaN(share) ? share(Relation.LESS, limit) : share;
    }

    @Override
    public double roughPercentile(double probability) {
        return at(Ranks.of(probability, samples).rank(), ANY_WIDTH);
    }
}
