package org.lcoe.engine.sampling;

import java.util.function.DoubleUnaryOperator;

/** A smooth function of the score that is dear to compute, read from cubics through its values at even steps. */
final class QuantileTable implements Kernel {
    private static final int STEPS_PER_UNIT = 16;
    private static final int REACH = 5;

    private final DoubleUnaryOperator exact;
    private final double[] knots = new double[2 * REACH * STEPS_PER_UNIT + 3];

    QuantileTable(DoubleUnaryOperator exact) {
        this.exact = exact;
        for (int i = 0; i < knots.length; i++) {
            knots[i] = exact.applyAsDouble((i - 1.0) / STEPS_PER_UNIT - REACH);
        }
    }

    @Override
    public void run(double[][] x, double[] out, Block block) {
        for (int i = 0; i < block.count(); i++) {
            double score = x[0][i];
            out[i] = Math.abs(score) < REACH - 1e-9
                    ? between((score + REACH) * STEPS_PER_UNIT)
                    : exact.applyAsDouble(score);
        }
    }

    private double between(double position) {
        int k = (int) position;
        double t = position - k;
        return ((t + 1) * knots[k + 3] - (t - 2) * knots[k]) * t * (t - 1) / 6
                + ((t - 1) * knots[k + 1] - t * knots[k + 2]) * (t + 1) * (t - 2) / 2;
    }

    @Override
    public double work() {
        return 3;
    }
}
