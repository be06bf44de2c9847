package org.lcoe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lcoe.engine.run.Monitor;

class ProgressBarTest {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private long milliseconds;

    @Test
    void aShortRunShowsNoneAndALongOneIsDrawnTenTimesASecond() {
        List<String> drawn = new ArrayList<>();
        Monitor bar = new ProgressBar("a.lcoe", drawn::add, () -> milliseconds * 1_000_000);
        for (long time : new long[] {100, 500, 550, 750, 1000}) {
            milliseconds = time;
            bar.sampled(time, 1000);
        }

        assertThat(drawn)
                .containsExactly(
                        "a.lcoe [##########----------] 50% of 1,000 samples",
                        "a.lcoe [###############-----] 75% of 1,000 samples");
    }

    @Test
    void theNextLineWipesIt() {
        Screen screen = new Screen(bytes, bytes, UTF_8, "err", Map.of(), Restart.never());

        screen.showProgress("50%");
        screen.info("LCOE");

        assertThat(bytes.toString(UTF_8)).isEqualTo("\r50%\r   \rLCOE" + System.lineSeparator());
    }

    @Test
    void aPipeGetsNone() {
        assertThat(Screen.plain(bytes, bytes).monitor("a.lcoe")).isSameAs(Monitor.NONE);
    }
}
