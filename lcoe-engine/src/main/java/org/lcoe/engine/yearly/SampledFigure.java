package org.lcoe.engine.yearly;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.graph.Formula;
import org.lcoe.engine.yearly.Unrolling.Blend;

/** A yearly figure on columns of samples. It holds the years of only a few samples at a time. */
final class SampledFigure implements Formula.Columns {
    /** Uncertain lifetimes share a tape in steps of so many years; the years beyond a sample's life add nothing. */
    private static final int STRIDE = 4;

    /** The second is for a search, and null where a rate needs none. */
    private record Tapes(Tape line, @Nullable Tape balance) {}

    private final YearlyFigure figure;
    private final double[] constants;
    private final int[] columnOf;
    private final Map<Integer, Tapes> byLastYear = new ConcurrentHashMap<>();

    SampledFigure(YearlyFigure figure, double[] constants, int[] columnOf) {
        this.figure = figure;
        this.constants = constants;
        this.columnOf = columnOf;
    }

    @Override
    public void run(double[][] x, double[] out, int count) {
        int width = Math.min(Tape.WIDTH, count);
        double[] part = new double[width];
        InternalRate rates = new InternalRate(figure.kind() == YearlyFigure.Kind.RATE ? width : 0);
        for (int first = 0; first < count; first += width) {
            Samples samples = new Samples(x, first, Math.min(width, count - first));
            run(samples, part, rates);
            for (int i = 0; columnOf[0] >= 0 && i < samples.count(); i++) {
                part[i] = Ledger.lastYear(argument(0, samples, i)) < 0 ? Double.NaN : part[i];
            }
            System.arraycopy(part, 0, out, first, samples.count());
        }
    }

    private record Samples(double[][] x, int first, int count) {}

    private double argument(int index, Samples samples, int sample) {
        return columnOf[index] < 0 ? constants[index] : samples.x()[columnOf[index]][samples.first() + sample];
    }

    private int lastYear(Samples samples) {
        if (columnOf[0] < 0) {
            return Ledger.lastYear(constants[0]);
        }
        int last = 1;
        for (int i = 0; i < samples.count(); i++) {
            last = Math.max(last, Ledger.lastYear(argument(0, samples, i)));
        }
        return (last + STRIDE - 1) / STRIDE * STRIDE;
    }

    private void run(Samples samples, double[] out, InternalRate rates) {
        int last = lastYear(samples);
        int count = samples.count();
        if (last < 0) {
            Arrays.fill(out, Double.NaN);
            return;
        }
        Tapes tapes = byLastYear.computeIfAbsent(last, year -> unroll(year, samples.x().length));
        double[][] room = tapes.line().borrow();
        double[][] years = tapes.line().run(samples.x(), samples.first(), count, out, room);
        switch (figure.kind()) {
            case SUM, ROOT -> finite(years[0], out, count);
            case LEAST -> least(years, out, count);
            case PAYBACK -> payback(years, samples, out);
            case RATE -> rates.of(years, out, count);
        }
        tapes.line().giveBack(room);
        if (tapes.balance() != null) {
            search(tapes.balance(), samples, out);
        }
    }

    private Tapes unroll(int last, int trialColumn) {
        Unrolling steps = new Unrolling();
        Blend[] inputs = new Blend[constants.length];
        Arrays.setAll(inputs, i -> columnOf[i] < 0 ? Blend.of(constants[i]) : steps.input(columnOf[i]));
        Blend trial = steps.input(trialColumn);
        Blend[] years = steps.line(figure.lines, inputs, trial, last);
        return switch (figure.kind()) {
            case SUM -> new Tapes(new Tape(steps, steps.sum(years)), null);
            case LEAST, PAYBACK -> new Tapes(new Tape(steps, years), null);
            case ROOT -> new Tapes(new Tape(steps, inputs[1]), new Tape(steps, steps.sum(years)));
            case RATE -> {
                Tape flows = new Tape(steps, years);
                yield columnOf[0] < 0 && constants[0] == last && !flows.reads(trialColumn)
                        ? new Tapes(flows, null)
                        : new Tapes(
                                new Tape(steps, steps.line(figure.lines, inputs, Blend.ZERO, last)),
                                new Tape(steps, steps.sum(steps.line(figure.balance, inputs, trial, last))));
            }
        };
    }

    /** Moves each sample from its start to its root. */
    private void search(Tape balance, Samples samples, double[] points) {
        Secant[] searches = new Secant[samples.count()];
        boolean open = false;
        for (int i = 0; i < searches.length; i++) {
            searches[i] =
                    figure.kind() == YearlyFigure.Kind.RATE ? Secant.forRate(points[i]) : Secant.forRising(points[i]);
            points[i] = searches[i].point();
            open |= !searches[i].done();
        }
        double[][] room = balance.borrow();
        while (open) {
            double[] values = balance.run(samples.x(), samples.first(), searches.length, points, room)[0];
            open = false;
            for (int i = 0; i < searches.length; i++) {
                if (!searches[i].done()) {
                    searches[i].tell(values[i]);
                    points[i] = searches[i].point();
                    open |= !searches[i].done();
                }
            }
        }
        balance.giveBack(room);
    }

    @SuppressWarnings("IdentityBinaryExpression")
    private static void finite(double[] x, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = x[i] - (x[i] - x[i]);
        }
    }

    private static void least(double[][] years, double[] out, int count) {
        Arrays.fill(out, Double.POSITIVE_INFINITY);
        for (double[] year : years) {
            Tape.least(out, year, out, count);
        }
        for (int i = 0; i < count; i++) {
            out[i] = YearlyFigure.least(out[i]);
        }
    }

    private void payback(double[][] sums, Samples samples, double[] out) {
        int last = sums.length - 1;
        for (int i = 0; i < samples.count(); i++) {
            double least = -YearlyFigure.ROUNDING * Math.abs(sums[0][i]);
            int year = last;
            while (year >= 0 && sums[year][i] >= least) {
                year--;
            }
            out[i] = YearlyFigure.payback(
                    year, last, sums[Math.max(0, year)][i], sums[Math.min(last, year + 1)][i], argument(0, samples, i));
        }
    }
}
