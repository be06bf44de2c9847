package org.lcoe.cli;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.lcoe.engine.run.Monitor;

/**
 * Java's quick compiler nearly halves a short run, and samples at a fraction of the optimising one's speed; a JVM cannot
 * change between them. So {@code bin/lcoe} starts with the quick one, this stops a run whose sampling promises to be
 * long, and the script starts it again with both.
 */
final class Restart {
    /** The exit status that asks for it. Users never see it. */
    static final int STATUS = 75;

    private static final long WATCH = Duration.ofMillis(300).toNanos();
    private static final long WORTH = Duration.ofSeconds(4).toNanos();

    private final LongSupplier nanoseconds;
    private volatile boolean possible;
    private volatile boolean wanted;

    Restart(boolean possible, LongSupplier nanoseconds) {
        this.possible = possible;
        this.nanoseconds = nanoseconds;
    }

    static Restart never() {
        return new Restart(false, System::nanoTime);
    }

    /** What has been printed must not be printed twice. */
    void forgo() {
        possible = false;
    }

    boolean isWanted() {
        return wanted && possible;
    }

    /** For one file. */
    Monitor watching(Monitor shown) {
        return possible ? new Forecaster(shown) : shown;
    }

    private final class Forecaster implements Monitor {
        private final Monitor shown;
        private boolean started;
        private long start;
        private long passStart;
        private long passTotal;
        private long doneAtPassStart;
        private long lastDone;

        Forecaster(Monitor shown) {
            this.shown = shown;
        }

        @Override
        public boolean isCancelled() {
            return isWanted();
        }

        @Override
        public synchronized void sampled(long done, long total) {
            long now = nanoseconds.getAsLong();
            start = started ? start : now;
            // Threads report a little out of order; only a new pass falls back by half.
            if (!started || total != passTotal || done < lastDone / 2) {
                passStart = now;
                passTotal = total;
                doneAtPassStart = done;
            }
            started = true;
            lastDone = done;
            boolean measured = now - passStart >= WATCH && done > doneAtPassStart;
            double left = measured ? (double) (now - passStart) * (total - done) / (done - doneAtPassStart) : 0;
            // Many short passes, as of scenarios or a sweep, cannot be foreseen; they count once they add up.
            if (left > WORTH || (now - start > WORTH && !measured)) {
                wanted = true;
            }
            shown.sampled(done, total);
        }
    }
}
