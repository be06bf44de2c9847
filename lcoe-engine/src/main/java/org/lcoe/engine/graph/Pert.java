package org.lcoe.engine.graph;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** The quantiles of the Beta-PERT distribution of weight 4. */
final class Pert {
    private static final int MAX_STEPS = 50;

    private Pert() {}

    static double at(double score, double low, double mode, double high) {
        double width = high - low;
        if (!(width > 0) || Double.isInfinite(width)) {
            return low + width;
        }
        double alpha = 1 + 4 * Arithmetic.cap((mode - low) / width, 0, 1);
        double tail = Distribution.probabilityBelow(-Math.abs(score));
        return score <= 0
                ? low + width * betaQuantile(tail, alpha, 6 - alpha)
                : high - width * betaQuantile(tail, 6 - alpha, alpha);
    }

    /** Newton's method on the logarithms, where the curve is concave: from a start below the root it cannot overshoot. */
    private static double betaQuantile(double probability, double alpha, double beta) {
        double logBeta = LogBeta.value(alpha, beta);
        double x = Math.pow(probability * alpha * Math.exp(logBeta), 1 / alpha);
        for (int i = 0; i < MAX_STEPS && x > 0; i++) {
            double below = RegularizedBeta.value(x, alpha, beta);
            double slope = Math.exp(alpha * Math.log(x) + (beta - 1) * Math.log1p(-x) - logBeta) / below;
            double step = Math.log(probability / below) / slope;
            x *= Math.exp(step);
            if (Math.abs(step) < 1e-8) {
                break;
            }
        }
        return x;
    }
}
