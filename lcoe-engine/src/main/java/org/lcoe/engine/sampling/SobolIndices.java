package org.lcoe.engine.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * First-order Sobol indices, Var(E[y | source]) / Var(y), from samples of y that are already there. Only the sources'
 * scores are drawn again; the samples are binned by each, and the variance between the bins is taken less its noise.
 */
public final class SobolIndices {
    /** Samples are whole multiples of σ / 2¹⁶, so that their sums do not depend on the order, or on the threads. */
    private static final double UNIT = 0x1p16;

    /** A bin's count stands above this bit, and its sum below, which holds up to {@link #MAX_SAMPLES}. */
    private static final int COUNT_BIT = 40;

    public static final int MAX_SAMPLES = 1 << 20;

    private static final int REACH = 5;
    private static final int MAX_BINS_PER_UNIT = 64;
    private static final int SOURCES_PER_PASS = 1024;

    private final SampleJob job;
    private final int[] deviations;
    private final double binsPerUnit;
    private double squares;

    /** Of the first {@code count} samples, which must be the job's and finite. */
    public SobolIndices(SampleJob job, double[] samples, int count) {
        this.job = job;
        deviations = new int[count];
        binsPerUnit = Math.max(1, Math.min(MAX_BINS_PER_UNIT, Math.sqrt(count) / 5));
        double sum = 0;
        double sumOfSquares = 0;
        for (int i = 0; i < count; i++) {
            double deviation = samples[i] - samples[0];
            sum += deviation;
            sumOfSquares += deviation * deviation;
        }
        double mean = samples[0] + sum / count;
        double sigma = Math.sqrt(Math.max(0, sumOfSquares - sum * sum / count) / count);
        if (sigma > 1e-9 * Math.abs(mean) && Double.isFinite(sigma)) {
            double scale = UNIT / sigma;
            for (int i = 0; i < count; i++) {
                deviations[i] = nearest((samples[i] - mean) * scale);
            }
            squares = count * UNIT * UNIT;
        }
    }

    /** The addition leaves the nearest integer in the low bits, sooner than a cast finds it. */
    private static int nearest(double value) {
        return (int) Double.doubleToRawLongBits(value + 0x1.8p52);
    }

    /** Whether the samples have a variance to share out. */
    public boolean exist() {
        return squares > 0;
    }

    /** From 0 to 1, for each source. */
    public double[] of(int[] sources) {
        double[] indices = new double[sources.length];
        for (int start = 0; start < sources.length; start += SOURCES_PER_PASS) {
            ScoreColumns scores = new ScoreColumns(job);
            List<Binning> binnings = new ArrayList<>();
            List<SamplePass.Feed> feeds = new ArrayList<>();
            for (int source : Arrays.copyOfRange(sources, start, Math.min(sources.length, start + SOURCES_PER_PASS))) {
                Binning binning = new Binning();
                binnings.add(binning);
                feeds.add(new SamplePass.Feed(scores.of(source), binning));
            }
            ColumnOrder.of(feeds.stream().map(SamplePass.Feed::term).toList());
            new SamplePass(feeds, Map.of()).run(deviations.length, job.threads(), job.monitor());
            for (int i = 0; i < binnings.size(); i++) {
                indices[start + i] = binnings.get(i).index();
            }
        }
        return indices;
    }

    private class Binning implements Tally {
        final long[] bins = new long[(int) (2 * REACH * binsPerUnit) + 1];

        @Override
        public void add(double[] scores, int first, int count) {
            long[] sums = bins;
            int[] values = deviations;
            double scale = binsPerUnit;
            double offset = REACH * scale - 0.5;
            for (int i = 0; i < count; i++) {
                int bin = nearest(scores[i] * scale + offset);
                if (bin < 0 || bin >= sums.length) {
                    bin = bin < 0 ? 0 : sums.length - 1;
                }
                sums[bin] += values[first + i] + (1L << COUNT_BIT);
            }
        }

        @Override
        public Tally forThread() {
            Binning whole = this;
            return new Binning() {
                @Override
                public void finish() {
                    whole.merge(bins);
                }
            };
        }

        synchronized void merge(long[] part) {
            for (int i = 0; i < bins.length; i++) {
                bins[i] += part[i];
            }
        }

        double index() {
            double between = 0;
            int used = 0;
            for (long bin : bins) {
                long count = (bin + (1L << (COUNT_BIT - 1))) >> COUNT_BIT;
                if (count > 0) {
                    double sum = (double) (bin - (count << COUNT_BIT));
                    between += sum * sum / (double) count;
                    used++;
                }
            }
            double noise = (used - 1) * (squares - between) / Math.max(1, deviations.length - used);
            return Math.max(0, Math.min(1, (between - noise) / squares));
        }
    }
}
