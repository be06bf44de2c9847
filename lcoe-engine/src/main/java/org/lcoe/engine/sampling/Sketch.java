package org.lcoe.engine.sampling;

import java.util.Arrays;

/**
 * A histogram and the moments of one term's samples, in memory that does not grow with them. Its layout comes from
 * the term's first samples, and its counts are whole numbers, so the order of the blocks leaves no trace.
 */
final class Sketch implements Tally {
    /** The first samples, which lay out the sketch. */
    static final int PILOT = 512;
    /** The greatest relative error of a percentile that is read from the bins. */
    static final double TOLERANCE = 0.00098;
    /** The greatest share of the samples in a bin that is read as if evenly filled. */
    private static final double LIGHT = 0.01;
    /** Where in the pilot to look for a value that many samples share, as at a cap. */
    private static final double[] NEAR_REPORTED = {0.05, 0.1, 0.15, 0.45, 0.5, 0.55, 0.85, 0.9, 0.95};

    private final int samples;
    private final int chunk;
    private final Bins bins;
    private final double[] atoms;
    /** Moments are of sample·scale - centre, so that they neither overflow nor cancel. */
    private final double scale;

    private final double centre;
    private final double[] sums;
    private final double[] squares;
    private final Counts total;
    /** The samples before each bin, and before the end of the last. */
    private int[] before = {};

    /** Sorts the pilot. */
    Sketch(double[] pilot, int samples) {
        this.samples = samples;
        chunk = SamplePass.chunkSize(samples);
        sums = new double[(samples - 1) / chunk + 1];
        squares = new double[sums.length];
        int finite = 0;
        for (double value : pilot) {
            if (Double.isFinite(value)) {
                pilot[finite++] = value;
            }
        }
        Arrays.sort(pilot, 0, finite);
        double low = finite == 0 ? 0 : pilot[0];
        double high = finite == 0 ? 0 : pilot[finite - 1];
        double size = Math.max(Math.abs(low), Math.abs(high));
        bins = Bins.around(low, high);
        scale = size == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(size));
        centre = finite == 0 ? 0 : pilot[finite / 2] * scale;
        atoms = repeated(pilot, finite);
        total = new Counts();
    }

    private static double[] repeated(double[] sorted, int count) {
        double[] found = new double[NEAR_REPORTED.length];
        int size = 0;
        for (double probability : NEAR_REPORTED) {
            int at = (int) (probability * count);
            if (at + 1 < count && sorted[at] == sorted[at + 1] && (size == 0 || found[size - 1] != sorted[at])) {
                found[size++] = sorted[at];
            }
        }
        return Arrays.copyOf(found, size);
    }

    @Override
    public void add(double[] column, int first, int count) {
        total.add(column, first, count);
    }

    @Override
    public Tally forThread() {
        return new Counts();
    }

    /** What one thread has seen. */
    private final class Counts implements Tally {
        private final int[] inBin = new int[bins.count()];
        private final int[] belowAtom = new int[atoms.length];
        private final int[] aboveAtom = new int[atoms.length];
        private int belowBins;
        private int faults;
        private int lowest;
        private int highest;
        private double chunkSum;
        private double chunkSquares;

        @Override
        public void add(double[] column, int first, int count) {
            bin(column, count);
            for (int atom = 0; atom < atoms.length; atom++) {
                belowAtom[atom] += SignCounting.below(column, count, atoms[atom]);
                aboveAtom[atom] += SignCounting.above(column, count, atoms[atom]);
            }
            if ((first + count) % chunk == 0 || first + count == samples) {
                sums[first / chunk] = chunkSum;
                squares[first / chunk] = chunkSquares;
                chunkSum = 0;
                chunkSquares = 0;
            }
        }

        /** The hottest loop of all: it keeps what it reads in locals, which stores to the bins cannot change. */
        private void bin(double[] column, int count) {
            int[] counts = inBin;
            double origin = bins.origin();
            int shift = bins.shift();
            int base = bins.base();
            double factor = scale;
            double offset = centre;
            double sum = chunkSum;
            double sumOfSquares = chunkSquares;
            int outside = 0;
            for (int i = 0; i < count; i++) {
                double value = column[i];
                double deviation = value * factor - offset;
                sum += deviation;
                sumOfSquares += deviation * deviation;
                int bin = (int) (Double.doubleToRawLongBits(value - origin) >> shift) - base;
                if (bin >= 0 && bin < counts.length) {
                    counts[bin]++;
                } else {
                    outside++;
                }
            }
            chunkSum = sum;
            chunkSquares = sumOfSquares;
            if (outside > 0) {
                countOutside(column, count);
            }
        }

        private void countOutside(double[] column, int count) {
            for (int i = 0; i < count; i++) {
                if (Double.isNaN(column[i])) {
                    faults++;
                } else if (column[i] == Double.POSITIVE_INFINITY) {
                    highest++;
                } else if (bins.of(column[i]) < 0) {
                    belowBins++;
                    lowest += column[i] == Double.NEGATIVE_INFINITY ? 1 : 0;
                }
            }
        }

        @Override
        public void finish() {
            synchronized (Sketch.this) {
                addTo(total.inBin, inBin);
                addTo(total.belowAtom, belowAtom);
                addTo(total.aboveAtom, aboveAtom);
                total.belowBins += belowBins;
                total.faults += faults;
                total.lowest += lowest;
                total.highest += highest;
            }
        }
    }

    private static void addTo(int[] sum, int[] part) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += part[i];
        }
    }

    /** Called once, between the last sample and the first question. */
    void close() {
        before = new int[bins.count() + 1];
        before[0] = total.belowBins;
        for (int bin = 0; bin < bins.count(); bin++) {
            before[bin + 1] = before[bin] + total.inBin[bin];
        }
    }

    int faults() {
        return total.faults;
    }

    int absent() {
        return total.lowest + total.highest;
    }

    double mean() {
        return (centre + sum(sums) / samples) / scale;
    }

    double meanError() {
        double sum = sum(sums);
        double variance = Math.max(0, sum(squares) - sum * (sum / samples)) / Math.max(1, samples - 1);
        return Math.sqrt(variance / samples) / scale;
    }

    private static double sum(double[] parts) {
        double sum = 0;
        for (double part : parts) {
            sum += part;
        }
        return sum;
    }

    /** The sample of a rank, counted from 0, or NaN where the sketch cannot tell it within a relative error. */
    double at(int rank, double tolerance) {
        if (rank < total.lowest || rank >= samples - total.highest) {
            return rank < total.lowest ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        for (int atom = 0; atom < atoms.length; atom++) {
            if (rank >= total.belowAtom[atom] && rank < samples - total.aboveAtom[atom]) {
                return atoms[atom];
            }
        }
        int bin = binOf(rank);
        if (!isLight(bin)) {
            return Double.NaN;
        }
        double start = bins.start(bin);
        double end = bins.start(bin + 1);
        double value = start + (end - start) * ((rank - before[bin] + 0.5) / total.inBin[bin]);
        boolean tooWide = tolerance == 0 || end - start > tolerance * Math.min(Math.abs(start), Math.abs(end));
        return tooWide ? Double.NaN : value;
    }

    /** A search for the exact sample of a rank, which starts in its bin. */
    Selection select(int rank) {
        int bin = binOf(rank);
        return new Selection(
                rank,
                samples,
                bin < 0 ? Double.NEGATIVE_INFINITY : bins.start(bin),
                bin >= bins.count() ? Double.POSITIVE_INFINITY : bins.start(bin + 1));
    }

    /** The share of the samples below a limit, or NaN where the limit is in a crowded bin or in none. */
    double shareBelow(double limit) {
        int bin = bins.of(limit);
        if (!isLight(bin)) {
            return Double.NaN;
        }
        double width = bins.start(bin + 1) - bins.start(bin);
        double part = width > 0 ? Math.max(0, Math.min(1, (limit - bins.start(bin)) / width)) : 0;
        return (before[bin] + part * total.inBin[bin]) / samples;
    }

    private boolean isLight(int bin) {
        return bin >= 0 && bin < bins.count() && total.inBin[bin] <= LIGHT * samples;
    }

    /** The last bin with no more than {@code rank} samples before it. */
    private int binOf(int rank) {
        int low = -1;
        int high = bins.count();
        while (low < high) {
            int middle = (low + high + 1) >> 1;
            if (before[middle] <= rank) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
