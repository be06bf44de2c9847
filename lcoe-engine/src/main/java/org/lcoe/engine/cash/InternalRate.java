package org.lcoe.engine.cash;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcoe.engine.graph.Roots;

/** Finds the rates at which the npv is 0, from -99% to 1,000,000%. */
public final class InternalRate {
    /** Logarithms of rates, falling, and closest where projects have theirs. */
    private static final double[] GRID = Stream.of(
                    DoubleStream.of(9.3, 6, 4, 3, 2, 1.5, 1.2, 1, 0.8, 0.7, 0.6),
                    IntStream.range(0, 40).mapToDouble(i -> (25 - i) * 0.02),
                    IntStream.range(3, 10).mapToDouble(i -> -0.1 * i),
                    IntStream.range(0, 13).mapToDouble(i -> -1 - 0.3 * i))
            .flatMapToDouble(part -> part)
            .toArray();

    private InternalRate() {}

    /** The highest rate at which the npv turns from positive to negative; minus infinity where there is none. */
    static double of(CashFlow flow) {
        int hopeless = lastHopeless(flow);
        int last = hopeless + 1;
        while (last < GRID.length - 1 && !(flow.npv(GRID[last]) > 0)) {
            last++;
        }
        // One rate more on the high side lets a narrow peak next to it be seen.
        double irr = highest(
                flow, Arrays.copyOfRange(GRID, Math.max(0, last > hopeless + 1 ? hopeless - 1 : hopeless), last + 1));
        if (Double.isInfinite(irr) && last < GRID.length - 1) {
            irr = highest(flow, GRID);
        }
        return Double.isInfinite(irr) && Double.isNaN(flow.npv()) ? Double.NaN : irr;
    }

    /** The place in the grid down to which no rate can pay. Every sample has an irr, so this saves much. */
    private static int lastHopeless(CashFlow flow) {
        CashFlow best = flow.withoutLaterOutflows();
        int hopeless = 0;
        int hopeful = GRID.length - 1;
        while (best != null && hopeful - hopeless > 1) {
            int middle = (hopeless + hopeful) / 2;
            if (best.npv(GRID[middle]) < 0) {
                hopeless = middle;
            } else {
                hopeful = middle;
            }
        }
        return hopeless;
    }

    private static double highest(CashFlow flow, double[] rates) {
        for (double[] bracket : Roots.brackets(flow::npv, rates)) {
            if (flow.npv(bracket[0]) > 0) {
                return Math.expm1(Roots.between(flow::npv, bracket[0], bracket[1]));
            }
        }
        return Double.NEGATIVE_INFINITY;
    }

    /** Every rate at which the npv changes its sign, the highest first. */
    public static List<Double> all(CashFlow flow) {
        return Roots.brackets(flow::npv, GRID).stream()
                .map(bracket -> Math.expm1(Roots.between(flow::npv, bracket[0], bracket[1])))
                .toList();
    }
}
