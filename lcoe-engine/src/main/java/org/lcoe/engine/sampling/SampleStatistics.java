package org.lcoe.engine.sampling;

import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Relation;

/** What the samples of one node say. Where there are faults, only their count has meaning. */
public interface SampleStatistics {
    /** False where no source reaches the node. */
    default boolean varies() {
        return true;
    }

    /** The samples that are NaN. */
    int faults();

    /** The samples that are infinite: they have no irr or payback, and rank by their sign. */
    int absent();

    /** Not finite where samples are absent. */
    double mean();

    double meanError();

    /**
     * The least sample with at least that share of the samples at or below it: infinite among absent samples. For a
     * node that is only summarised, within 0.1% of that.
     */
    double percentile(double probability);

    double percentileError(double probability);

    /** The exact share of the samples that stand in a relation to a limit. Samples not kept are drawn again. */
    double share(Relation relation, double limit);

    /** For a chart: read from the sketch, with no pass over the samples unless many crowd at the limit. */
    default double roughShareBelow(double limit) {
        return share(Relation.LESS, limit);
    }

    /** For a chart, like {@link #roughShareBelow}. */
    default double roughPercentile(double probability) {
        return percentile(probability);
    }

    /** How many of the first samples of a column stand in a relation to a limit. */
    static int holding(double[] column, int count, Relation relation, double limit) {
        double margin = 2 * Numbers.TOLERANCE * Math.abs(limit);
        if (Double.isFinite(Math.abs(limit) + margin)) {
            int below = SignCounting.below(column, count, limit - margin);
            int above = SignCounting.above(column, count, limit + margin);
            if (below + above == count) {
                return relation == Relation.EQUAL ? 0 : relation.wantsLess() ? below : above;
            }
        }
        int holding = 0;
        for (int i = 0; i < count; i++) {
            holding += relation.holds(column[i], limit) ? 1 : 0;
        }
        return holding;
    }
}
