package org.lcoe.engine.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RecordsTest {
    private static Records hourly(boolean current, int hours, LongPredicate kept) {
        long start = LocalDate.of(2021, 1, 1).toEpochDay() * 86_400;
        long[] times = LongStream.range(0, hours)
                .filter(kept)
                .map(h -> start + 3600 * h)
                .toArray();
        return new Records(current, times, new double[times.length], new double[0]);
    }

    @Test
    void aRecordWeighsTheTimeToTheNextButAtMostTheMedian() {
        // The steps are 1, 2, 2 and 10 h, so the weights are 1, 2, 2, 2 and 2.
        long[] times = LongStream.of(0, 1, 3, 5, 15).map(h -> h * 3600).toArray();
        Records records = new Records(true, times, new double[] {3, 1, 1, 2, 1}, new double[0]);
        Grid curve = new Grid(new double[] {0, 4}, new double[0], new double[][] {{0}, {400}});
        PowerYield output = new PowerYield(curve, records.asSite(1));

        assertThat(records.hours()).isEqualTo(9);
        assertThat(output.meanPower(9)).isCloseTo((300 + 200 + 200 + 400 + 200) / 9.0, within(1e-12));
        assertThat(output.meanPower(2)).isCloseTo(1000 / 9.0, within(1e-12));
        assertThat(records.energy(records.months().get(0), curve, 1, 2)).isCloseTo(1000, within(1e-9));
    }

    @Test
    void windowsAgreeWithTheirDefinition() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int size = 2 + random.nextInt(40);
            double[] heights = random.ints(size, 0, 6).asDoubleStream().toArray();
            long[] times = LongStream.range(0, size).map(i -> i * 7200).toArray();
            WeatherWindows windows = new Records(false, times, heights, new double[0]).windows();
            int length = 1 + random.nextInt(Math.min(size, 5));
            double limit = random.nextInt(6);
            int[] starts = IntStream.range(0, size)
                    .filter(i -> IntStream.range(i, i + length).allMatch(j -> heights[j % size] <= limit))
                    .toArray();
            double wait = IntStream.range(0, size)
                    .mapToDouble(i -> Arrays.stream(starts)
                            .mapToDouble(start -> 2.0 * Math.floorMod(start - i, size))
                            .min()
                            .orElse(Double.NaN))
                    .average()
                    .orElseThrow();

            for (double hours : new double[] {2.0 * length, 2.0 * length - 1}) {
                assertThat(windows.access(limit, hours)).isEqualTo((double) starts.length / size);
                assertThat(windows.waitingTime(limit, hours)).isCloseTo(wait, within(1e-9));
            }
        }
    }

    @Test
    void wavesNeedEveryMonthAndNineTenthsOfTheTime() {
        assertThat(SeriesCoverage.shortfall(hourly(false, 8760, h -> h % 100 >= 9)))
                .isEmpty();
        assertThat(SeriesCoverage.shortfall(hourly(false, 8760, h -> h % 120 >= 24)))
                .contains("lacks 20% of the time in its months");
        assertThat(SeriesCoverage.shortfall(hourly(false, 8760, h -> h >= 744))).contains("has no record in January");
    }

    @Test
    void aCurrentNeedsTwentyNineDays() {
        assertThat(SeriesCoverage.shortfall(hourly(true, 29 * 24, h -> true))).isEmpty();
        assertThat(SeriesCoverage.shortfall(hourly(true, 28 * 24, h -> true))).contains("covers only 28 days");
    }
}
