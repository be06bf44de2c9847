package org.lcoe.cli;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.unit.Numbers;

/** One line, short enough not to wrap, that is drawn again and again once a run has lasted long enough to need it. */
final class ProgressBar implements Monitor {
    private static final long DELAY = Duration.ofMillis(500).toNanos();
    private static final long INTERVAL = Duration.ofMillis(100).toNanos();
    private static final int CELLS = 20;
    private static final int NAME_LENGTH = 24;

    private final String file;
    private final Consumer<String> draw;
    private final LongSupplier nanoseconds;
    private long next;

    ProgressBar(String file, Consumer<String> draw, LongSupplier nanoseconds) {
        this.file = file.length() <= NAME_LENGTH ? file : "..." + file.substring(file.length() - NAME_LENGTH + 3);
        this.draw = draw;
        this.nanoseconds = nanoseconds;
        next = nanoseconds.getAsLong() + DELAY;
    }

    /** Ctrl+C ends the process, and a report appears whole or not at all. */
    @Override
    public boolean isCancelled() {
        return false;
    }

    @Override
    public synchronized void sampled(long done, long total) {
        long now = nanoseconds.getAsLong();
        if (now - next >= 0 && done < total) {
            next = now + INTERVAL;
            int full = (int) (done * CELLS / total);
            draw.accept(file + " [" + "#".repeat(full) + "-".repeat(CELLS - full) + "] " + done * 100 / total + "% of "
                    + Numbers.format((double) total, 1) + " samples");
        }
    }
}
