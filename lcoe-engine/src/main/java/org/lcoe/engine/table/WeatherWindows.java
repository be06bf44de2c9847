package org.lcoe.engine.table;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lcoe.engine.unit.Numbers;

/**
 * The spells in a series that stay at or below a limit. Gaps are closed up, and the end wraps round to the beginning.
 * Each length of window is worked out once for all limits, since samples ask for many.
 */
public final class WeatherWindows {
    /** For each limit at which more windows open: how many records start one, and the steps waited from all records. */
    private record Profile(double[] limits, int[] starts, long[] waits) {}

    private final double[] levels;
    private final int[] ranks;
    private final double stepHours;
    private final Map<Integer, Profile> byLength = new ConcurrentHashMap<>();

    WeatherWindows(double[] levels, int[] ranks, double stepHours) {
        this.levels = levels;
        this.ranks = ranks;
        this.stepHours = stepHours;
    }

    /** The share of the records that start a window. */
    public double access(double limit, double hours) {
        Profile profile = profile(hours);
        int open = SeaStates.countUpTo(profile.limits, limit);
        return open == 0 ? 0 : (double) profile.starts[open - 1] / ranks.length;
    }

    /** The mean hours from a record to the next start of a window; NaN where there is none. */
    public double waitingTime(double limit, double hours) {
        Profile profile = profile(hours);
        int open = SeaStates.countUpTo(profile.limits, limit);
        return open == 0 ? Double.NaN : profile.waits[open - 1] * stepHours / ranks.length;
    }

    /** The lowest limit at which there is a window. */
    public double calmest(double hours) {
        return profile(hours).limits[0];
    }

    private Profile profile(double hours) {
        double steps = Math.ceil(hours / stepHours * (1 - Numbers.TOLERANCE));
        return byLength.computeIfAbsent((int) Math.max(1, Math.min(ranks.length, steps)), this::profileOf);
    }

    /** At the highest limit every record is a start. They are struck out of that ring from the roughest down. */
    private Profile profileOf(int length) {
        int size = ranks.length;
        int[] peaks = peaks(length);
        int[] firstAt = new int[levels.length];
        Arrays.fill(firstAt, -1);
        int[] nextAt = new int[size];
        int[] before = new int[size];
        int[] after = new int[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += firstAt[peaks[i]] < 0 ? 1 : 0;
            nextAt[i] = firstAt[peaks[i]];
            firstAt[peaks[i]] = i;
            before[i] = (i + size - 1) % size;
            after[i] = (i + 1) % size;
        }
        Profile profile = new Profile(new double[count], new int[count], new long[count]);
        int starts = size;
        long waits = 0;
        for (int level = levels.length - 1; level >= 0; level--) {
            if (firstAt[level] >= 0) {
                count--;
                profile.limits[count] = levels[level];
                profile.starts[count] = starts;
                profile.waits[count] = waits;
            }
            for (int i = firstAt[level]; i >= 0; i = nextAt[i]) {
                // All who waited for this start now wait on to the next.
                waits += (long) Math.floorMod(i - before[i], size) * Math.floorMod(after[i] - i, size);
                after[before[i]] = after[i];
                before[after[i]] = before[i];
                starts--;
            }
        }
        return profile;
    }

    /** The highest rank in the window that each record would start. */
    private int[] peaks(int length) {
        int size = ranks.length;
        int[] peaks = new int[size];
        int[] falling = new int[size + length];
        int head = 0;
        int tail = 0;
        for (int i = 0; i < size + length - 1; i++) {
            while (tail > head && ranks[falling[tail - 1] % size] <= ranks[i % size]) {
                tail--;
            }
            falling[tail++] = i;
            int start = i - length + 1;
            if (start >= 0) {
                head += falling[head] < start ? 1 : 0;
                peaks[start] = ranks[falling[head] % size];
            }
        }
        return peaks;
    }
}
