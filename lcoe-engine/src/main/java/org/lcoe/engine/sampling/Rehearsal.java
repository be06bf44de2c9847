package org.lcoe.engine.sampling;

/** A few made-up samples, which get the sampler's commonest loops compiled before a fresh JVM needs them. */
public final class Rehearsal implements Runnable {
    /** Many short calls get a loop compiled sooner than a few long ones; after very short ones it is unrolled less. */
    private static final int COUNT = 64;

    private static final int BLOCKS = 128;

    private final long[] words = new long[COUNT];
    private final double[] scores = new double[COUNT];
    private final double[] costs = new double[COUNT];
    private final double[] out = new double[COUNT];
    private final Sketch sketch = new Sketch(new double[] {0.6, 1.5, 1.5, 1.5}, BLOCKS * COUNT);

    @Override
    public void run() {
        for (int first = 0; first < BLOCKS * COUNT; first += COUNT) {
            Scores.fill(1, first, words, scores, COUNT);
            Exponentials.lognormal(scores, 1, 0.27, costs, COUNT);
            ColumnArithmetic.linear(scores, 0.8, 0, out, COUNT);
            ColumnArithmetic.addWeighted(out, 0.6, costs, out, COUNT);
            ColumnArithmetic.add(costs, scores, out, COUNT);
            ColumnArithmetic.multiply(costs, scores, out, COUNT);
            ColumnArithmetic.cap(costs, 0, 1.5, out, COUNT);
            sketch.add(out, first, COUNT);
        }
    }
}
