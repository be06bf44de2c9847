package org.lcoe.tasks;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.unit.Numbers;

/** What overrides every model's {@code simulation}, as the user wrote it. Null leaves the model's own. */
public record SamplingSettings(
        @Nullable String samples,
        @Nullable String seed,
        @Nullable String threads) {
    public static final SamplingSettings NONE = new SamplingSettings(null, null, null);

    private static final int MAX_THREADS = 1024;

    Options options(Phrasing phrasing, Monitor monitor) throws TaskFailure {
        Integer count =
                samples == null ? null : (int) whole(phrasing.parameter("samples"), samples, 2, Options.MAX_SAMPLES);
        Long first = seed == null ? null : whole(phrasing.parameter("seed"), seed, Long.MIN_VALUE, Long.MAX_VALUE);
        int threadCount = threads == null
                ? Runtime.getRuntime().availableProcessors()
                : (int) whole(phrasing.parameter("threads"), threads, 1, MAX_THREADS);
        return new Options(false, count, first, threadCount, monitor);
    }

    /** Takes a number as a model may write it: {@code 1_000_000} and {@code 1e6} too. */
    static long whole(String parameter, String text, long least, long most) throws TaskFailure {
        String digits = text.strip().replace("_", "");
        // A bare decimal point is refused: 100.000 is a hundred thousand in much of the world.
        if (digits.matches("-?[0-9]+((\\.[0-9]+)?[eE]\\+?[0-9]{1,2})?")) {
            BigDecimal number = new BigDecimal(digits).stripTrailingZeros();
            if (number.scale() <= 0
                    && number.compareTo(BigDecimal.valueOf(least)) >= 0
                    && number.compareTo(BigDecimal.valueOf(most)) <= 0) {
                return number.longValueExact();
            }
        }
        String range = most == Long.MAX_VALUE ? "" : " from " + least + " to " + Numbers.format((double) most, 1);
        throw new TaskFailure(parameter + " is \"" + text + "\". Write a whole number" + range
                + ", without commas, points or spaces.");
    }
}
