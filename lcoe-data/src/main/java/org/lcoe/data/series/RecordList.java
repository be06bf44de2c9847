package org.lcoe.data.series;

import java.util.Arrays;
import org.lcoe.engine.table.Records;
import org.lcoe.engine.vocabulary.DateOrder;

/** Gathers records as they come, in plain arrays, and then puts them in order. */
final class RecordList {
    private int[] days = new int[1024];
    private int[] seconds = new int[days.length];
    private double[] values = new double[days.length];
    private double[] periods = new double[days.length];
    private int size;
    /** The times of the records that {@link #sort} has kept. */
    private long[] times = {};

    private int[] kept = {};
    /** The records that a later one with the same time, but other values, has replaced. */
    int contradicted;

    long firstContradicted;

    int size() {
        return size;
    }

    void add(int day, int second, double value, double period) {
        if (size == days.length) {
            int more = size + size / 2;
            days = Arrays.copyOf(days, more);
            seconds = Arrays.copyOf(seconds, more);
            values = Arrays.copyOf(values, more);
            periods = Arrays.copyOf(periods, more);
        }
        days[size] = day;
        seconds[size] = second;
        values[size] = value;
        periods[size++] = period;
    }

    /** Gives the count of distinct times. Of records with one time the last is kept: the others would weigh nothing. */
    int sort(DateOrder order) {
        // A time of 35 bits and a place of 22 sort as one number, which keeps equal times in the file's order.
        int placeBits = 22;
        long[] keys = new long[size];
        for (int i = 0; i < size; i++) {
            keys[i] = (((long) Days.resolve(days[i], order) * TimeColumns.DAY + seconds[i]) << placeBits) + i;
        }
        Arrays.sort(keys);
        kept = new int[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            long time = keys[i] >> placeBits;
            int place = (int) (keys[i] - (time << placeBits));
            if (count > 0 && keys[count - 1] == time) {
                int earlier = kept[--count];
                if ((values[earlier] != values[place] || periods[earlier] != periods[place]) && contradicted++ == 0) {
                    firstContradicted = time;
                }
            }
            keys[count] = time;
            kept[count++] = place;
        }
        times = Arrays.copyOf(keys, count);
        return count;
    }

    /** After {@link #sort}. */
    Records records(boolean current, boolean withPeriods) {
        values = inOrder(values);
        periods = withPeriods ? inOrder(periods) : new double[0];
        return new Records(current, times, values, periods);
    }

    private double[] inOrder(double[] column) {
        double[] ordered = new double[times.length];
        Arrays.setAll(ordered, i -> column[kept[i]]);
        return ordered;
    }
}
