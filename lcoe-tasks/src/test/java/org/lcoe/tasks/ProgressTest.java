package org.lcoe.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final List<String> log = new ArrayList<>();
    private final AtomicLong nanoseconds = new AtomicLong();
    private final Progress progress = new Progress("a.lcoe", log::add, nanoseconds::get);

    @Test
    void speaksEveryTwoSeconds() {
        for (int second = 1; second <= 5; second++) {
            nanoseconds.set(second * 1_000_000_000L);
            progress.sampled(second * 20_000_000L, 100_000_000);
        }

        assertThat(log).containsExactly("a.lcoe: 40% of 100,000,000 samples", "a.lcoe: 80% of 100,000,000 samples");
    }

    @Test
    void tellsEveryThreadThatTheGoalWasInterrupted() {
        assertThat(progress.isCancelled()).isFalse();

        Thread.currentThread().interrupt();
        CompletableFuture<Boolean> seen = new CompletableFuture<>();
        new Thread(() -> seen.complete(progress.isCancelled())).start();
        while (!seen.isDone()) {
            Thread.onSpinWait();
        }

        assertThat(Thread.interrupted()).isTrue();
        assertThat(seen.join()).isTrue();
        assertThat(progress.isCancelled()).isTrue();
    }
}
