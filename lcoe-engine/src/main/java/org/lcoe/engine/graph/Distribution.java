package org.lcoe.engine.graph;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.Erfc;
import org.lcoe.engine.unit.Relation;

/** The kinds of source. Each is a rising function of a standard normal score and of its parameters. */
public enum Distribution {
    /** A lognormal factor of log-σ s, the one parameter, and median m(s). */
    FACTOR,
    /** A lognormal factor whose 80% interval is 1 + low to 1 + high. */
    RANGE,
    NORMAL,
    UNIFORM,
    TRIANGULAR,
    SPLIT_NORMAL,
    /** Beta-PERT of weight 4. */
    PERT,
    /** 1 with the chance that is its parameter, else 0. A chance that is itself sampled stops at 0 and 1. */
    EVENT,
    /** An equal choice between the parameters. */
    MIXTURE;

    /** The score of the 90th percentile, to the digits that the language fixes. */
    public static final double Z90 = 1.2815516;

    /** The median m(s) of a factor of log-σ s. */
    public static double median(double s) {
        return (1 + Math.sqrt(1 + 4 * s * s)) / 2;
    }

    /** The standard normal distribution function. */
    public static double probabilityBelow(double score) {
        return Erfc.value(-score / Math.sqrt(2)) / 2;
    }

    /** Whether the parameters make a distribution. */
    public boolean accepts(double[] p) {
        return switch (this) {
            case FACTOR -> p[0] >= 0;
            case RANGE -> p[0] > -1 && p[0] <= p[1];
            case NORMAL -> p[1] >= 0;
            case UNIFORM -> p[0] <= p[1];
            case TRIANGULAR, SPLIT_NORMAL, PERT ->
                Relation.AT_MOST.holds(p[0], p[1]) && Relation.AT_MOST.holds(p[1], p[2]);
            case EVENT -> !Double.isNaN(p[0]);
            case MIXTURE -> true;
        };
    }

    /** The value in step 1. */
    public double centre(double[] p) {
        if (!accepts(p)) {
            return Double.NaN;
        }
        double sum = 0;
        for (int i = 0; i < p.length; i++) {
            sum += centreSlope(i, p.length) * p[i];
        }
        return this == FACTOR || this == RANGE ? 1 + sum : sum;
    }

    /** The weight of one parameter in the centre. */
    public double centreSlope(int index, int count) {
        return switch (this) {
            case FACTOR, RANGE -> 0;
            case NORMAL, EVENT -> index == 0 ? 1 : 0;
            case TRIANGULAR, SPLIT_NORMAL, PERT -> index == 1 ? 1 : 0;
            case UNIFORM, MIXTURE -> 1.0 / count;
        };
    }

    /** How far the mean of a distribution in a formula lies above its centre. */
    public double skew(double[] p) {
        return switch (this) {
            case TRIANGULAR -> (p[0] + p[2] - 2 * p[1]) / 3;
            case SPLIT_NORMAL -> (p[0] + p[2] - 2 * p[1]) / 2 / Math.sqrt(2 * Math.PI);
            case PERT -> (p[0] + p[2] - 2 * p[1]) / 6;
            default -> 0;
        };
    }

    /** The δ of first order: the log-σ of a factor, the σ of the others. */
    public double sigma(double[] p) {
        return switch (this) {
            case FACTOR -> p[0];
            case RANGE -> Math.log((1 + p[1]) / (1 + p[0])) / (2 * Z90);
            case NORMAL -> p[1];
            case UNIFORM -> (p[1] - p[0]) / Math.sqrt(12);
            case TRIANGULAR -> Math.sqrt((square(p[1] - p[0]) + square(p[2] - p[1]) + square(p[2] - p[0])) / 36);
            case SPLIT_NORMAL -> Math.sqrt((square(p[1] - p[0]) + square(p[2] - p[1])) / 8 - square(skew(p)));
            case PERT -> Math.sqrt((p[1] + skew(p) - p[0]) * (p[2] - p[1] - skew(p)) / 7);
            case EVENT -> Math.sqrt(Math.max(0, p[0] * (1 - p[0])));
            case MIXTURE -> {
                double centre = centre(p);
                yield Math.sqrt(
                        Arrays.stream(p).map(part -> square(part - centre)).sum() / p.length);
            }
        };
    }

    /** The value at a standard normal score; NaN for parameters that make no distribution. */
    public double at(double score, double[] p) {
        if (!accepts(p)) {
            return Double.NaN;
        }
        return switch (this) {
            case FACTOR -> median(p[0]) * Math.exp(p[0] * score);
            case RANGE -> Math.sqrt((1 + p[0]) * (1 + p[1])) * Math.exp(sigma(p) * score);
            case NORMAL -> p[0] + p[1] * score;
            case UNIFORM -> p[0] + (p[1] - p[0]) * probabilityBelow(score);
            case TRIANGULAR -> triangular(probabilityBelow(score), p[0], p[1], p[2]);
            case SPLIT_NORMAL -> p[1] + score / 2 * (score < 0 ? p[1] - p[0] : p[2] - p[1]);
            case PERT -> Pert.at(score, p[0], p[1], p[2]);
            case EVENT -> probabilityBelow(-score) < p[0] ? 1 : 0;
            case MIXTURE -> p[Math.min(p.length - 1, (int) (probabilityBelow(score) * p.length))];
        };
    }

    /** The quantile of a triangular distribution. */
    public static double triangular(double probability, double low, double mode, double high) {
        double width = high - low;
        return probability * width < mode - low
                ? low + Math.sqrt(probability * width * (mode - low))
                : high - Math.sqrt(Math.max(0, (1 - probability) * width * (high - mode)));
    }

    private static double square(double x) {
        return x * x;
    }
}
