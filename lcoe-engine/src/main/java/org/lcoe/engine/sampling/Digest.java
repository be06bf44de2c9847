package org.lcoe.engine.sampling;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Relation;

/**
 * The figures that every item reports, without the sketch they came from: a large model cannot keep one for each item.
 * Any other question makes the sketch again.
 */
final class Digest implements SampleStatistics {
    private final int faults;
    private final int absent;
    private final double mean;
    private final double meanError;
    private final double[] percentiles = new double[Ranks.REPORTED.length];
    private final double[] errors = new double[Ranks.REPORTED.length];
    private final Supplier<SampleStatistics> again;
    private @Nullable SampleStatistics whole;

    Digest(SampleStatistics statistics, Supplier<SampleStatistics> again) {
        faults = statistics.faults();
        absent = statistics.absent();
        mean = statistics.mean();
        meanError = statistics.meanError();
        for (int i = 0; i < percentiles.length; i++) {
            percentiles[i] = statistics.percentile(Ranks.REPORTED[i]);
            errors[i] = statistics.percentileError(Ranks.REPORTED[i]);
        }
        this.again = again;
    }

    private synchronized SampleStatistics whole() {
        if (whole == null) {
            whole = again.get();
        }
        return whole;
    }

    @Override
    public int faults() {
        return faults;
    }

    @Override
    public int absent() {
        return absent;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double meanError() {
        return meanError;
    }

    @Override
    public double percentile(double probability) {
        int reported = Arrays.binarySearch(Ranks.REPORTED, probability);
        return reported >= 0 ? percentiles[reported] : whole().percentile(probability);
    }

    @Override
    public double percentileError(double probability) {
        int reported = Arrays.binarySearch(Ranks.REPORTED, probability);
        return reported >= 0 ? errors[reported] : whole().percentileError(probability);
    }

    @Override
    public double share(Relation relation, double limit) {
        return whole().share(relation, limit);
    }

    @Override
    public double roughShareBelow(double limit) {
        return whole().roughShareBelow(limit);
    }

    @Override
    public double roughPercentile(double probability) {
        return whole().roughPercentile(probability);
    }
}
