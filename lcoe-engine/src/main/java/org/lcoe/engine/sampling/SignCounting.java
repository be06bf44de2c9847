package org.lcoe.engine.sampling;

/** Counts samples by the sign bit of a difference: a branch on random values is mispredicted half the time. */
final class SignCounting {
    private SignCounting() {}

    /** The limit is finite. A NaN may or may not be counted. */
    static int below(double[] column, int count, double limit) {
        long found = 0;
        for (int i = 0; i < count; i++) {
            found += negative(column[i] - limit);
        }
        return (int) found;
    }

    static int above(double[] column, int count, double limit) {
        long found = 0;
        for (int i = 0; i < count; i++) {
            found += negative(limit - column[i]);
        }
        return (int) found;
    }

    /** 1 or 0. Adding 0 turns -0 into 0. */
    static int negative(double difference) {
        return (int) (Double.doubleToRawLongBits(difference + 0.0) >>> 63);
    }
}
