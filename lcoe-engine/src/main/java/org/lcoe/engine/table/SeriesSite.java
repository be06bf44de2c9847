package org.lcoe.engine.table;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.lcoe.engine.unit.Numbers;

/**
 * Records as a whole year, with their periods multiplied by a ratio. It remembers what takes a pass over them, since an
 * editor asks again at each key.
 */
public final class SeriesSite implements Site {
    private static final int REMEMBERED_TABLES = 3;

    private record Paired(Grid power, PowerYield output) {}

    private final Records records;
    private final double periodRatio;
    private final Deque<Paired> paired = new ArrayDeque<>();
    private final Grid scatter;
    private final double[] means = new double[2];
    private double flux = Double.NaN;

    SeriesSite(Records records, double periodRatio) {
        this.records = records;
        this.periodRatio = periodRatio;
        double[] levels = levels();
        double width = isCurrent() ? 0.1 : 0.5;
        int[] ends = {Integer.MAX_VALUE, 0};
        forEach((level, period, share) -> {
            ends[0] = Math.min(ends[0], bin(period, 1));
            ends[1] = Math.max(ends[1], bin(period, 1));
        });
        double[][] cells = new double[bin(levels[levels.length - 1], width) + 1][ends[1] - ends[0] + 1];
        forEach((level, period, share) -> {
            cells[bin(levels[level], width)][bin(period, 1) - ends[0]] += share;
            means[0] += share * levels[level];
            means[1] += share * period;
        });
        double[] rows = new double[cells.length];
        Arrays.setAll(rows, i -> Numbers.tidy((i + 0.5) * width));
        double[] columns = new double[records.hasPeriods() ? cells[0].length : 0];
        Arrays.setAll(columns, j -> ends[0] + j + 0.5);
        scatter = new Grid(rows, columns, cells);
    }

    private static int bin(double value, double width) {
        return (int) (value / width * (1 + Numbers.TOLERANCE));
    }

    @Override
    public boolean isCurrent() {
        return records.isCurrent();
    }

    @Override
    public double[] levels() {
        return records.levels();
    }

    @Override
    public void forEach(Visitor visitor) {
        double whole = records.hours() * Records.SECONDS_PER_HOUR;
        for (int i = 0; i < records.size(); i++) {
            visitor.visit(records.rank(i), records.period(i) * periodRatio, records.weight(i) / whole);
        }
    }

    @Override
    public synchronized PowerYield yieldOf(Grid power) {
        for (Paired known : paired) {
            if (isSame(known.power, power)) {
                return known.output;
            }
        }
        if (paired.size() == REMEMBERED_TABLES) {
            paired.removeLast();
        }
        paired.addFirst(new Paired(power, new PowerYield(power, this)));
        return paired.getFirst().output;
    }

    private static boolean isSame(Grid a, Grid b) {
        return Arrays.equals(a.rows(), b.rows())
                && Arrays.equals(a.columns(), b.columns())
                && Arrays.deepEquals(a.cells(), b.cells())
                && a.rowSpan().equals(b.rowSpan())
                && a.columnSpan().equals(b.columnSpan());
    }

    @Override
    public synchronized double waveFlux() {
        flux = Double.isNaN(flux) ? SeaStates.waveFlux(this) : flux;
        return flux;
    }

    public double periodRatio() {
        return periodRatio;
    }

    /** Shares of the time in bins of 0.5 m and 1 s, or of 0.1 m/s, to be shown. Without periods it is a curve. */
    public Grid scatter() {
        return scatter;
    }

    /** The mean height or speed. */
    public double meanLevel() {
        return means[0];
    }

    public double meanPeriod() {
        return means[1];
    }
}
