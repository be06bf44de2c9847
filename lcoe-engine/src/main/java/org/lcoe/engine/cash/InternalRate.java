package org.lcoe.engine.cash;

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
        if (flow.isConventional() && flow.npv(GRID[0]) < 0) {
            int negative = 0;
            int positive = GRID.length;
            while (positive - negative > 1) {
                int middle = (negative + positive) / 2;
                if (flow.npv(GRID[middle]) <= 0) {
                    negative = middle;
                } else {
                    positive = middle;
                }
            }
            if (positive < GRID.length && Double.isFinite(flow.npv(GRID[positive]))) {
                return Math.expm1(Roots.between(flow::npv, GRID[positive], GRID[negative]));
            }
        }
        for (double[] bracket : Roots.brackets(flow::npv, GRID)) {
            if (flow.npv(bracket[0]) > 0) {
                return Math.expm1(Roots.between(flow::npv, bracket[0], bracket[1]));
            }
        }
        return Double.isNaN(flow.npv()) ? Double.NaN : Double.NEGATIVE_INFINITY;
    }

    /** Every rate at which the npv changes its sign, the highest first. */
    public static List<Double> all(CashFlow flow) {
        return Roots.brackets(flow::npv, GRID).stream()
                .map(bracket -> Math.expm1(Roots.between(flow::npv, bracket[0], bracket[1])))
                .toList();
    }
}
