package org.lcoe.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Runs with {@code -Dlcoe.fuzz.minutes=30}; {@code -Dlcoe.fuzz.seed} repeats a run. */
class LongFuzzTest {
    @Test
    @EnabledIfSystemProperty(named = "lcoe.fuzz.minutes", matches = "\\d+")
    void noInputFails() throws IOException {
        long seed = Long.getLong("lcoe.fuzz.seed", System.currentTimeMillis());
        Path folder = Path.of("target", "fuzz", "seed-" + seed);
        assertThat(new Campaign(folder).run(Duration.ofMinutes(Long.getLong("lcoe.fuzz.minutes")), seed))
                .as("failures, whose inputs are in " + folder.toAbsolutePath())
                .isEmpty();
    }
}
