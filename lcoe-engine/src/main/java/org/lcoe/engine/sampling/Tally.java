package org.lcoe.engine.sampling;

import java.util.function.Consumer;

/** Takes in the samples of one term, a block at a time. */
interface Tally {
    /** The column holds {@code count} samples, numbered from {@code first}. */
    void add(double[] column, int first, int count);

    /** What one thread adds to: this, where it is thread-safe. */
    default Tally forThread() {
        return this;
    }

    /** Called on each thread's tally after its last block. */
    default void finish() {}

    /** Keeps as many samples as fit, and feeds them to other tallies later. */
    record Store(double[] samples) implements Tally, Consumer<Tally> {
        @Override
        public void add(double[] column, int first, int count) {
            if (first < samples.length) {
                System.arraycopy(column, 0, samples, first, Math.min(count, samples.length - first));
            }
        }

        @Override
        public void accept(Tally tally) {
            tally.add(samples, 0, samples.length);
        }
    }
}
