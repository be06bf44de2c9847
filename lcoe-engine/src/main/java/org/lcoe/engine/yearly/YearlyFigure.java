package org.lcoe.engine.yearly;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.graph.Formula;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Op;

/** One figure from a line's years, as the formula of a node. Its arguments are the lifetime and the line's nodes. */
public final class YearlyFigure implements Formula {
    /** What is made of the line. */
    public enum Kind {
        SUM,
        /** The least of the years that are not infinite; minus infinity where there is none. */
        LEAST,
        /** The time from which the line stays at or above 0, interpolated; infinity where it ends below. */
        PAYBACK,
        /** The line's internal rate of return. The unknown is the rate, which the line itself may read. */
        RATE,
        /** The value of the unknown at which the line's sum is 0. The sum rises with it. */
        ROOT
    }

    /** What is left of a sum that cancels, as a part of the first year's. */
    public static final double ROUNDING = 1e-10;

    private final Kind kind;
    private final Yearly line;
    private final Yearly discounted;
    private final @Nullable Yearly unknown;
    private final Map<Integer, Integer> inputs = new LinkedHashMap<>();
    final Ledger lines;
    /** The line whose sum is 0 at a RATE or a ROOT. */
    final Ledger balance;

    private YearlyFigure(Kind kind, int lifetime, Yearly line, @Nullable Yearly unknown, @Nullable Yearly discounted) {
        this.kind = kind;
        this.line = line;
        this.discounted = discounted == null ? line : discounted;
        this.unknown = unknown;
        inputs.put(lifetime, 0);
        if (kind == Kind.ROOT && unknown != null) {
            inputs.put(unknown.node(), 1);
        }
        lines = new Ledger(List.of(line), unknown, inputs);
        balance = discounted == null ? lines : new Ledger(List.of(discounted), unknown, inputs);
    }

    /** A SUM, a LEAST or a PAYBACK. */
    public static int of(Kind kind, GraphBuilder graph, int lifetime, Yearly line) {
        return new YearlyFigure(kind, lifetime, line, null, null).addTo(graph);
    }

    /** {@code discounted} is the flow at time 0 by the NODE {@code rate}, whose own value plays no part. */
    public static int rate(GraphBuilder graph, int lifetime, Yearly flow, Yearly rate, Yearly discounted) {
        return new YearlyFigure(Kind.RATE, lifetime, flow, rate, discounted).addTo(graph);
    }

    /** The search starts from the value of the NODE {@code unknown}. */
    public static int root(GraphBuilder graph, int lifetime, Yearly line, Yearly unknown) {
        return new YearlyFigure(Kind.ROOT, lifetime, line, unknown, null).addTo(graph);
    }

    private int addTo(GraphBuilder graph) {
        return graph.addWith(
                Op.APPLY, this, inputs.keySet().stream().mapToInt(node -> node).toArray());
    }

    public Kind kind() {
        return kind;
    }

    public Yearly line() {
        return line;
    }

    /** The line whose sum is 0 at a RATE or a ROOT. */
    public Yearly discounted() {
        return discounted;
    }

    /** The nodes that the arguments stand for. A copy within a self-reference has other arguments than these. */
    public List<Integer> nodes() {
        return List.copyOf(inputs.keySet());
    }

    /** The NODE in the line that a RATE or a ROOT varies. */
    public @Nullable Yearly unknown() {
        return unknown;
    }

    @Override
    public double apply(double[] x) {
        int last = Ledger.lastYear(x[0]);
        if (last < 0) {
            return Double.NaN;
        }
        return switch (kind) {
            case SUM -> sum(x, Double.NaN, last);
            case LEAST ->
                least(Arrays.stream(lines.fill(x, Double.NaN, last)[0]).min().orElseThrow());
            case PAYBACK -> payback(lines.fill(x, Double.NaN, last)[0], x[0]);
            case RATE -> rate(x, last);
            case ROOT -> Secant.forRising(x[1]).solve(trial -> sum(x, trial, last));
        };
    }

    private double sum(double[] x, double trial, int last) {
        double sum = 0;
        for (double value : balance.fill(x, trial, last)[0]) {
            sum += value;
        }
        return Double.isFinite(sum) ? sum : Double.NaN;
    }

    static double least(double value) {
        return value == Double.POSITIVE_INFINITY ? -value : value;
    }

    private static int lastOwing(double[] sums) {
        int year = sums.length - 1;
        while (year >= 0 && sums[year] >= -ROUNDING * Math.abs(sums[0])) {
            year--;
        }
        return year;
    }

    private static double payback(double[] sums, double lifetime) {
        int last = sums.length - 1;
        int year = lastOwing(sums);
        return payback(year, last, sums[Math.max(0, year)], sums[Math.min(last, year + 1)], lifetime);
    }

    /** From the last year in which something is owed, and the sums at its end and a year later. */
    static double payback(int year, int last, double owing, double next, double lifetime) {
        if (year < 0 || year == last) {
            return Double.isNaN(owing) ? owing : year < 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        return year + Math.min(1, lifetime - year) * Math.min(1, owing / (owing - next));
    }

    /** Flows that fall within a year, or follow the rate, are first taken as they are at 0% and at each year's end. */
    private double rate(double[] x, int last) {
        double[] flows = lines.fill(x, 0, last)[0];
        double first = InternalRate.of(flows);
        if (Double.isNaN(first) || isEven(flows, x, last)) {
            return first;
        }
        DoubleUnaryOperator worth = rate -> sum(x, rate, last);
        double rate = Secant.forRate(first).solve(worth);
        return Double.isFinite(rate) ? rate : InternalRate.highest(worth);
    }

    private boolean isEven(double[] flows, double[] x, int last) {
        return x[0] == last && Arrays.equals(flows, lines.fill(x, 0.1, last)[0]);
    }

    /** Every rate at which a RATE's worth changes its sign, the highest first. */
    public List<Double> rates(double[] x) {
        int last = Ledger.lastYear(x[0]);
        if (last < 0) {
            return List.of();
        }
        double[] flows = lines.fill(x, 0, last)[0];
        return InternalRate.all(
                isEven(flows, x, last) ? rate -> InternalRate.worth(flows, rate) : rate -> sum(x, rate, last));
    }

    @Override
    public double[] slopes(double[] x, IntPredicate wanted) {
        double[] slopes = new double[x.length];
        if (IntStream.range(0, x.length).noneMatch(wanted)) {
            return slopes;
        }
        double value = apply(x);
        if (!Double.isFinite(value)) {
            Arrays.setAll(slopes, i -> wanted.test(i) ? Double.NaN : 0);
            return slopes;
        }
        double[] within = Adjoints.of(balance, x, value, seeds(x, value));
        double scale = unknown == null ? 1 : -1 / within[x.length];
        boolean[] times = Adjoints.times(balance, x.length);
        Arrays.setAll(slopes, i -> !wanted.test(i) ? 0 : i == 0 || times[i] ? slope(x, i) : scale * within[i]);
        return slopes;
    }

    /** The slope of the figure, or of the sum that is 0 at it, by each year of its line. */
    private double[] seeds(double[] x, double value) {
        double[] seeds = new double[Ledger.lastYear(x[0]) + 1];
        if (kind != Kind.LEAST && kind != Kind.PAYBACK) {
            Arrays.fill(seeds, 1);
            return seeds;
        }
        double[] years = lines.fill(x, Double.NaN, seeds.length - 1)[0];
        int year = lastOwing(years);
        if (kind == Kind.LEAST) {
            seeds[
                    IntStream.range(0, years.length)
                            .filter(k -> years[k] == value)
                            .findFirst()
                            .orElseThrow()] = 1;
        } else if (year >= 0) {
            double gain = years[year + 1] - years[year];
            double scale = Math.min(1, x[0] - year) / (gain * gain);
            seeds[year] = -years[year + 1] * scale;
            seeds[year + 1] = years[year] * scale;
        }
        return seeds;
    }

    /** A payment that slips into the next year makes a jump, which is no slope: the other side has it. */
    @Override
    public double slope(double[] arguments, int index) {
        double central = Formula.super.slope(arguments, index);
        if (central == 0 || (kind == Kind.SUM && arguments[index] != Math.rint(arguments[index]))) {
            return central;
        }
        double[] moved = arguments.clone();
        moved[index] += Formula.step(arguments[index]);
        double above = (apply(moved) - apply(arguments)) / Formula.step(arguments[index]);
        double below = 2 * central - above;
        double gentler = Math.abs(above) < Math.abs(below) ? above : below;
        double size = Math.abs(apply(arguments));
        boolean jumps = Math.abs(central) > 20 * Math.abs(gentler) && Math.abs(central * arguments[index]) > 20 * size;
        return jumps ? gentler : central;
    }

    @Override
    public boolean weighsFaults() {
        return true;
    }

    @Override
    public boolean mayNotExist() {
        return kind != Kind.SUM && kind != Kind.ROOT;
    }

    @Override
    public boolean isLinear(IntPredicate varies) {
        return kind == Kind.SUM && !varies.test(0) && lines.isLinear(varies);
    }

    @Override
    public Formula.Columns columns(double[] constants, int[] columnOf) {
        return new SampledFigure(this, constants, columnOf);
    }
}
