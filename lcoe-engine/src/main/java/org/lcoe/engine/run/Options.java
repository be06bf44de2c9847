package org.lcoe.engine.run;

import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Baseline;
import org.lcoe.engine.vocabulary.ValidRange;

/**
 * How to evaluate.
 *
 * @param instant leaves out samples, sweeps, sensitivity, levers, and the targets and results that need samples
 * @param samples overrides the file's, like {@code seed}
 * @param ignoreAccepted acts as if there were no accepted figures
 * @param baseline a revision to compare with as well
 */
public record Options(
        boolean instant,
        @Nullable Integer samples,
        @Nullable Long seed,
        int threads,
        Monitor monitor,
        boolean ignoreAccepted,
        @Nullable Baseline baseline) {
    public static final int MAX_SAMPLES = ValidRange.MAX_SAMPLES;

    public Options(boolean instant, @Nullable Integer samples, @Nullable Long seed, int threads, Monitor monitor) {
        this(instant, samples, seed, threads, monitor, false, null);
    }

    public Options ignoringAccepted() {
        return new Options(instant, samples, seed, threads, monitor, true, baseline);
    }

    public Options against(Baseline revision) {
        return new Options(instant, samples, seed, threads, monitor, ignoreAccepted, revision);
    }

    public static Options full() {
        return new Options(false, null, null, Runtime.getRuntime().availableProcessors(), Monitor.NONE);
    }

    public static Options instant(Monitor monitor) {
        return new Options(true, null, null, 1, monitor);
    }
}
