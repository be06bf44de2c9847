package org.lcoe.engine.sampling;

/**
 * The ranks, counted from 0, that give a percentile and its standard error. A percentile is the least sample with at
 * least its share of the samples at or below it.
 *
 * @param lower with {@code upper}, about two standard errors of the rank to each side
 * @param error the standard error of the rank
 */
record Ranks(int lower, int rank, int upper, double error) {
    /** The percentiles that every item reports. */
    static final double[] REPORTED = {0.1, 0.5, 0.9};

    static Ranks of(double probability, int samples) {
        // 7% of 100 samples is 7, not the 7.000000000000001 of floating point.
        int rank = (int) Math.max(0, Math.min(samples - 1, Math.ceil(probability * samples * (1 - 1e-14)) - 1));
        double error = Math.sqrt(Math.max(0, samples * probability * (1 - probability)));
        int reach = (int) Math.ceil(2 * error);
        return new Ranks(Math.max(0, rank - reach), rank, Math.min(samples - 1, rank + reach), error);
    }

    /** From the samples at the three ranks. Next to absent samples, it goes by the side that is there. */
    double standardError(double atLower, double atRank, double atUpper) {
        if (!Double.isFinite(atRank)) {
            return Double.POSITIVE_INFINITY;
        }
        boolean hasLower = Double.isFinite(atLower);
        boolean hasUpper = Double.isFinite(atUpper);
        int span = (hasUpper ? upper : rank) - (hasLower ? lower : rank);
        return span == 0
                ? 0
                : ((hasUpper ? atUpper : atRank) / 2 - (hasLower ? atLower : atRank) / 2) * (2 * error / span);
    }
}
