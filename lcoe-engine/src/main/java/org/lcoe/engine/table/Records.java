package org.lcoe.engine.table;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Timed records of waves or of a current. Each weighs the time to the next, but at most the median of those times. */
public final class Records {
    static final double SECONDS_PER_HOUR = 3600;
    private static final long SECONDS_PER_DAY = 86_400;

    /** The records from one index up to another, which fall in one month, and the hours that they weigh. */
    public record Month(YearMonth month, int from, int to, double hours) {}

    private final boolean current;
    private final long[] times;
    private final double[] levels;
    private final int[] ranks;
    private final double[] periods;
    private final double step;
    private final List<Month> months = new ArrayList<>();
    private final double hours;
    private final WeatherWindows windows;
    private @Nullable SeriesSite site;

    /**
     * @param times two or more, in seconds since 1970 and strictly ascending
     * @param values wave heights in m, or speeds in m/s
     * @param periods in s; empty for a current, and for waves without periods
     */
    public Records(boolean current, long[] times, double[] values, double[] periods) {
        this.current = current;
        this.times = times;
        this.periods = periods;
        levels = distinct(values);
        ranks = new int[values.length];
        for (int i = 0; i < ranks.length; i++) {
            ranks[i] = Arrays.binarySearch(levels, values[i]);
        }
        step = medianStep(times);
        for (int from = 0; from < times.length; ) {
            from = addMonth(from);
        }
        hours = months.stream().mapToDouble(Month::hours).sum();
        windows = new WeatherWindows(levels, ranks, stepHours());
    }

    private static double[] distinct(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (double value : sorted) {
            if (count == 0 || Double.compare(value, sorted[count - 1]) != 0) {
                sorted[count++] = value;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    private static double medianStep(long[] times) {
        long[] steps = new long[times.length - 1];
        Arrays.setAll(steps, i -> times[i + 1] - times[i]);
        Arrays.sort(steps);
        return (steps[(steps.length - 1) / 2] + steps[steps.length / 2]) / 2.0;
    }

    private int addMonth(int from) {
        YearMonth month = YearMonth.from(LocalDate.ofEpochDay(Math.floorDiv(times[from], SECONDS_PER_DAY)));
        long end = month.plusMonths(1).atDay(1).toEpochDay() * SECONDS_PER_DAY;
        int to = from;
        double seconds = 0;
        while (to < times.length && times[to] < end) {
            seconds += weight(to++);
        }
        months.add(new Month(month, from, to, seconds / SECONDS_PER_HOUR));
        return to;
    }

    /** In seconds. */
    double weight(int index) {
        return index + 1 == times.length ? step : Math.min(step, (double) (times[index + 1] - times[index]));
    }

    double[] levels() {
        return levels;
    }

    /** The place of a record's value among the levels. */
    int rank(int index) {
        return ranks[index];
    }

    double period(int index) {
        return hasPeriods() ? periods[index] : 0;
    }

    public int size() {
        return times.length;
    }

    public boolean isCurrent() {
        return current;
    }

    public boolean hasPeriods() {
        return periods.length > 0;
    }

    /** In seconds since 1970. */
    public long time(int index) {
        return times[index];
    }

    /** The median time between records. */
    public double stepHours() {
        return step / SECONDS_PER_HOUR;
    }

    /** The sum of the weights. */
    public double hours() {
        return hours;
    }

    /** Those that have a record, in order. */
    public List<Month> months() {
        return List.copyOf(months);
    }

    public WeatherWindows windows() {
        return windows;
    }

    /** The records as a whole year, with their periods multiplied by a ratio. */
    public synchronized SeriesSite asSite(double periodRatio) {
        if (site == null || site.periodRatio() != periodRatio) {
            site = new SeriesSite(this, periodRatio);
        }
        return site;
    }

    /** The energy that a power table gives in a month's records, in its unit times hours. */
    public double energy(Month month, Grid power, double periodRatio, double cutOut) {
        int running = SeaStates.countUpTo(levels, cutOut);
        double sum = 0;
        for (int i = month.from(); i < month.to(); i++) {
            double output =
                    ranks[i] < running ? PowerYield.powerAt(power, levels[ranks[i]], period(i) * periodRatio) : 0;
            sum += Double.isNaN(output) ? 0 : output * weight(i);
        }
        return sum / SECONDS_PER_HOUR;
    }
}
