package org.lcoe.engine.run;

import org.jspecify.annotations.Nullable;

/**
 * How to evaluate.
 *
 * @param instant leaves out samples, sweeps, sensitivity, levers, and the targets and results that need samples
 * @param samples overrides the file's, like {@code seed}
 */
public record Options(
        boolean instant,
        @Nullable Integer samples,
        @Nullable Long seed,
        int threads,
        Monitor monitor) {
    public static final int MAX_SAMPLES = 100_000_000;

    public static Options full() {
        return new Options(false, null, null, Runtime.getRuntime().availableProcessors(), Monitor.NONE);
    }

    public static Options instant(Monitor monitor) {
        return new Options(true, null, null, 1, monitor);
    }
}
