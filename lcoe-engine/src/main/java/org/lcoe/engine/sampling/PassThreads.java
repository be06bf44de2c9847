package org.lcoe.engine.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.run.Monitor;

/** The threads of one pass, which share out its chunks. None outlives the pass, as a pool's would a Maven plugin. */
final class PassThreads {
    private final int samples;
    private final int chunk;
    private final Monitor monitor;
    private final IntConsumer progress;
    private int next;
    private int done;
    private volatile @Nullable Throwable failure;

    PassThreads(int samples, int chunk, Monitor monitor, IntConsumer progress) {
        this.samples = samples;
        this.chunk = chunk;
        this.monitor = monitor;
        this.progress = progress;
    }

    /** Runs the work on so many threads, this one among them, and throws what the first to fail threw. */
    void run(int threads, Runnable work) {
        List<Thread> helpers = new ArrayList<>();
        attempt(() -> {
            for (int i = 1; i < threads; i++) {
                Thread helper = new Thread(() -> attempt(work), "lcoe-sampler");
                helper.setDaemon(true);
                helper.start();
                helpers.add(helper);
            }
            work.run();
        });
        for (Thread helper : helpers) {
            try {
                helper.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                fail(new CancellationException());
            }
        }
        Throwable thrown = failure;
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    private synchronized void fail(Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        }
    }

    /** The first sample of a chunk that no thread has taken, or -1. */
    synchronized int nextChunk() {
        if (next >= samples || failure != null) {
            return -1;
        }
        int start = next;
        next = endOf(start);
        return start;
    }

    int endOf(int start) {
        return start + Math.min(chunk, samples - start);
    }

    boolean goesOn() {
        monitor.checkCancelled();
        return failure == null;
    }

    synchronized void done(int count) {
        done += count;
        if (failure == null) {
            progress.accept(done);
        }
    }
}
