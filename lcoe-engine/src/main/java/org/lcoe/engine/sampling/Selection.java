package org.lcoe.engine.sampling;

import java.util.Arrays;

/**
 * Finds the exact sample of a rank without keeping or sorting the samples, after Floyd and Rivest. Each pass counts
 * those below a range and gathers those inside it. Where they are too many, the ones gathered narrow the range.
 */
final class Selection implements Tally {
    private final int rank;
    private final int capacity;
    private double low;
    private double high;
    private double[] gathered = new double[64];
    private int below;
    private int atLow;
    private int inside;
    private int atHigh;
    private double value = Double.NaN;

    /** The rank's sample is finite and there is no fault. The range is a guess, which need not be right. */
    Selection(int rank, int samples, double low, double high) {
        this.rank = rank;
        this.capacity = Math.max(4096, samples / 512);
        look(low, high);
    }

    private void look(double from, double to) {
        low = Math.min(Math.max(from, -Double.MAX_VALUE), Double.MAX_VALUE);
        high = Math.min(Math.max(to, low), Double.MAX_VALUE);
        below = 0;
        atLow = 0;
        inside = 0;
        atHigh = 0;
    }

    @Override
    public void add(double[] column, int first, int count) {
        double from = low;
        double to = high;
        int under = 0;
        for (int i = 0; i < count; i++) {
            int isUnder = SignCounting.negative(column[i] - from);
            under += isUnder;
            if ((isUnder | SignCounting.negative(to - column[i])) == 0) {
                gather(column[i]);
            }
        }
        synchronized (this) {
            below += under;
        }
    }

    private synchronized void gather(double sample) {
        if (sample == low) {
            atLow++;
        } else if (sample == high) {
            atHigh++;
        } else {
            if (inside < capacity) {
                if (inside == gathered.length) {
                    gathered = Arrays.copyOf(gathered, Math.min(capacity, 2 * inside));
                }
                gathered[inside] = sample;
            }
            inside++;
        }
    }

    /** Called after each pass. False where it takes another. */
    boolean settle() {
        int within = rank - below - atLow;
        int kept = Math.min(inside, capacity);
        Arrays.sort(gathered, 0, kept);
        if (rank < below) {
            look(-Double.MAX_VALUE, low);
        } else if (within >= inside + atHigh) {
            look(high, Double.MAX_VALUE);
        } else if (within < 0 || within >= inside) {
            value = within < 0 ? low : high;
        } else if (kept == inside) {
            value = gathered[within];
        } else {
            int guess = (int) ((double) within / inside * kept);
            int margin = (int) (2.5 * Math.sqrt(kept));
            look(
                    guess < margin ? low : gathered[guess - margin],
                    guess + margin < kept ? gathered[guess + margin] : high);
        }
        return !Double.isNaN(value);
    }

    int rank() {
        return rank;
    }

    /** A zero has no sign here, since which of the two is met depends on the threads. */
    double value() {
        return value + 0.0;
    }
}
