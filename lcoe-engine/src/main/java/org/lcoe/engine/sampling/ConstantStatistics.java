package org.lcoe.engine.sampling;

import org.lcoe.engine.unit.Relation;

/** A node that no source reaches. */
record ConstantStatistics(double mean, int samples) implements SampleStatistics {
    @Override
    public boolean varies() {
        return false;
    }

    @Override
    public int faults() {
        return Double.isNaN(mean) ? samples : 0;
    }

    @Override
    public int absent() {
        return Double.isInfinite(mean) ? samples : 0;
    }

    @Override
    public double meanError() {
        return 0;
    }

    @Override
    public double percentile(double probability) {
        return mean;
    }

    @Override
    public double percentileError(double probability) {
        return 0;
    }

    @Override
    public double share(Relation relation, double limit) {
        return relation.holds(mean, limit) ? 1 : 0;
    }
}
