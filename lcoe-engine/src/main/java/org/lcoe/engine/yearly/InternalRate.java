package org.lcoe.engine.yearly;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcoe.engine.graph.Roots;

/**
 * Finds the highest rate, from -99% to 1,000,000%, at which a worth turns from positive to negative; minus infinity
 * where there is none. Newton's method runs on columns of samples, and a scan takes those whose root it cannot prove.
 */
public final class InternalRate {
    private static final double LOWEST = -4.6;
    private static final double HIGHEST = 9.3;
    private static final double START = 1 / 1.1;
    private static final int SHARED_STEPS = 4;
    private static final int MOST_STEPS = 30;
    /** The error after a step is about its square. */
    private static final double LAST_STEP = 2e-8;

    /** Logarithms of rates, falling, and closest where projects have theirs. */
    private static final class Grid {
        static final double[] RATES = Stream.of(
                        DoubleStream.of(HIGHEST, 6, 4, 3, 2, 1.5, 1.2, 1, 0.8, 0.7, 0.6),
                        IntStream.range(0, 40).mapToDouble(i -> (25 - i) * 0.02),
                        IntStream.range(3, 10).mapToDouble(i -> -0.1 * i),
                        IntStream.range(0, 13).mapToDouble(i -> -1 - 0.3 * i))
                .flatMapToDouble(part -> part)
                .toArray();
    }

    private final double[] factor;
    private final double[] worth;
    private final double[] slope;
    private final double[] step;
    private final double[] doubt;

    /** For so many samples at a time, in one thread. */
    InternalRate(int width) {
        factor = new double[width];
        worth = new double[width];
        slope = new double[width];
        step = new double[width];
        doubt = new double[width];
    }

    static boolean isInRange(double logarithm) {
        return logarithm >= LOWEST && logarithm <= HIGHEST;
    }

    /** Of a worth at any rate. */
    static double highest(DoubleUnaryOperator worthAt) {
        DoubleUnaryOperator worth = logarithm -> worthAt.applyAsDouble(Math.expm1(logarithm));
        for (double[] bracket : Roots.brackets(worth, Grid.RATES)) {
            if (worth.applyAsDouble(bracket[0]) > 0) {
                return Math.expm1(Roots.between(worth, bracket[0], bracket[1]));
            }
        }
        return Double.NEGATIVE_INFINITY;
    }

    /** Every rate at which a worth changes its sign, the highest first. */
    static List<Double> all(DoubleUnaryOperator worthAt) {
        DoubleUnaryOperator worth = logarithm -> worthAt.applyAsDouble(Math.expm1(logarithm));
        return Roots.brackets(worth, Grid.RATES).stream()
                .map(bracket -> Math.expm1(Roots.between(worth, bracket[0], bracket[1])))
                .toList();
    }

    static double worth(double[] flows, double rate) {
        double v = 1 / (1 + rate);
        double sum = 0;
        for (int k = flows.length - 1; k >= 0; k--) {
            sum = sum * v + flows[k];
        }
        return sum;
    }

    /** Of flows at the ends of the years from 0. */
    public static double of(double[] flows) {
        return from(START, flows);
    }

    private static double from(double start, double[] flows) {
        double most = 0;
        for (double flow : flows) {
            most = Double.isFinite(flow) ? Math.max(most, flow) : Double.NaN;
        }
        if (!(most > 0)) {
            return Double.isNaN(most) ? most : Double.NEGATIVE_INFINITY;
        }
        double v = start;
        for (int i = 0; i < MOST_STEPS && flows[0] < 0; i++) {
            double value = 0;
            double rise = 0;
            for (int k = flows.length - 1; k > 0; k--) {
                rise = rise * v + value;
                value = value * v + flows[k];
            }
            double move = value > 0 ? move(v, value, rise, flows[0]) : (value * v + flows[0]) / (value + v * rise) / v;
            v /= 1 + Math.max(-0.25, move);
            if (Math.abs(move) < LAST_STEP && value + v * rise > 0 && isHighest(flows, v)) {
                return isInRange(-Math.log(v)) ? 1 / v - 1 : Double.NEGATIVE_INFINITY;
            }
            if (!(Math.abs(move) >= LAST_STEP && value + v * rise > 0)) {
                break;
            }
        }
        return highest(rate -> worth(flows, rate));
    }

    /**
     * The relative move of 1 + rate, where the later flows are worth v × value. It is Newton's step on the reciprocal
     * of their worth, which is almost a straight line in the rate.
     */
    private static double move(double v, double value, double rise, double first) {
        return (value * v + first) * value / (-first * (value + v * rise));
    }

    /** No higher rate is a root where the running sums of the running sums of the discounted flows stay below 0. */
    private static boolean isHighest(double[] flows, double v) {
        double discount = 1;
        double sum = 0;
        double sumOfSums = 0;
        for (double flow : flows) {
            sum += flow * discount;
            sumOfSums += sum;
            discount *= v;
            if (!(sumOfSums < 0)) {
                return false;
            }
        }
        return true;
    }

    /** Of each sample's flows, given by year. A sample's rate does not depend on the others. */
    void of(double[][] flows, double[] out, int count) {
        Arrays.fill(factor, START);
        for (int i = 0; i < SHARED_STEPS; i++) {
            newton(flows, count);
        }
        // With no later flow below 0 there is only one root.
        System.arraycopy(flows[1], 0, doubt, 0, count);
        for (int k = 2; k < flows.length; k++) {
            Tape.least(doubt, flows[k], doubt, count);
        }
        double[] row = new double[flows.length];
        for (int i = 0; i < count; i++) {
            double v = factor[i];
            boolean usual = v > 0.01 && v < 10 && flows[0][i] < 0 && worth[i] > 0;
            if (usual && doubt[i] >= 0 && Math.abs(step[i]) < LAST_STEP) {
                out[i] = 1 / v - 1;
            } else {
                for (int k = 0; k < row.length; k++) {
                    row[k] = flows[k][i];
                }
                boolean found = usual && Math.abs(step[i]) < LAST_STEP && isHighest(row, v);
                out[i] = found ? 1 / v - 1 : from(usual ? v : START, row);
            }
        }
    }

    private void newton(double[][] flows, int count) {
        Arrays.fill(worth, 0);
        Arrays.fill(slope, 0);
        int k = flows.length - 1;
        for (; k > 1; k -= 2) {
            twoYears(flows[k], flows[k - 1], factor, worth, slope, count);
        }
        if (k == 1) {
            oneYear(flows[1], factor, worth, slope, count);
        }
        moves(flows[0], factor, worth, slope, step, count);
        advance(step, factor, count);
    }

    private static void twoYears(
            double[] later, double[] earlier, double[] v, double[] value, double[] rise, int count) {
        for (int i = 0; i < count; i++) {
            double between = value[i] * v[i] + later[i];
            rise[i] = (rise[i] * v[i] + value[i]) * v[i] + between;
            value[i] = between * v[i] + earlier[i];
        }
    }

    private static void oneYear(double[] flow, double[] v, double[] value, double[] rise, int count) {
        for (int i = 0; i < count; i++) {
            rise[i] = rise[i] * v[i] + value[i];
            value[i] = value[i] * v[i] + flow[i];
        }
    }

    private static void moves(double[] first, double[] v, double[] value, double[] rise, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = move(v[i], value[i], rise[i], first[i]);
        }
    }

    private static void advance(double[] move, double[] v, int count) {
        for (int i = 0; i < count; i++) {
            v[i] /= 1 + move[i];
        }
    }
}
