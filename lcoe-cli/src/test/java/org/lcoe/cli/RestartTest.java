package org.lcoe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcoe.engine.run.Monitor;

class RestartTest {
    private long milliseconds;
    private final Restart restart = new Restart(true, () -> milliseconds * 1_000_000);

    /** Gives the time at which it was stopped, or -1. */
    private long sample(int passes, long millisecondsEach) {
        Monitor monitor = restart.watching(Monitor.NONE);
        for (int pass = 0; pass < passes; pass++) {
            for (long done = 10; done <= millisecondsEach; done += 10) {
                milliseconds += 10;
                monitor.sampled(done, millisecondsEach);
                if (monitor.isCancelled()) {
                    return milliseconds;
                }
            }
        }
        return -1;
    }

    @ParameterizedTest
    @CsvSource({"1, 100, -1", "1, 4200, -1", "1, 60000, 310", "10, 200, -1", "100, 200, 4020"})
    void onlyLongSamplingIsStoppedAndAsEarlyAsItShows(int passes, long each, long stopped) {
        assertThat(sample(passes, each)).isEqualTo(stopped);
        assertThat(restart.isWanted()).isEqualTo(stopped >= 0);
    }

    @Test
    void aRunThatHasPrintedGoesOn() {
        restart.forgo();

        assertThat(sample(1, 60_000)).isEqualTo(-1);
    }

    @Test
    void aStoppedRunLeavesNoWordAndNoFile(@TempDir Path folder) {
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        Main.run(folder, Screen.plain(said, said), "init", "farm.lcoe");
        said.reset();
        AtomicLong clock = new AtomicLong();
        Restart slow = new Restart(true, () -> clock.addAndGet(1_000_000_000));

        int status = Main.run(folder, new Screen(said, said, UTF_8, "", Map.of(), slow), "accept");

        assertThat(status).isEqualTo(Restart.STATUS);
        assertThat(said.toString(UTF_8)).isEmpty();
        assertThat(folder).isDirectoryNotContaining("glob:**.json");
    }
}
