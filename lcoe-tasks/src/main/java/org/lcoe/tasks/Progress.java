package org.lcoe.tasks;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.unit.Numbers;

/** Says every few seconds how far a long run has come, and stops it when an IDE or a daemon interrupts the task. */
final class Progress implements Monitor {
    private static final long INTERVAL = Duration.ofSeconds(2).toNanos();

    private final Thread task = Thread.currentThread();
    private final String file;
    private final Consumer<String> log;
    private final LongSupplier nanoseconds;
    private long lastSaid;
    private volatile boolean cancelled;

    Progress(String file, Consumer<String> log, LongSupplier nanoseconds) {
        this.file = file;
        this.log = log;
        this.nanoseconds = nanoseconds;
        lastSaid = nanoseconds.getAsLong();
    }

    @Override
    public boolean isCancelled() {
        // Remembered, because a thread that wakes from an interrupted wait loses its flag.
        if (task.isInterrupted()) {
            cancelled = true;
        }
        return cancelled;
    }

    @Override
    public synchronized void sampled(long done, long total) {
        long now = nanoseconds.getAsLong();
        if (now - lastSaid >= INTERVAL && done < total) {
            lastSaid = now;
            log.accept(file + ": " + done * 100 / total + "% of " + Numbers.format((double) total, 1) + " samples");
        }
    }
}
