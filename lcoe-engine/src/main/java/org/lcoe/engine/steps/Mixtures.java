package org.lcoe.engine.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.graph.Op;

/** The percentiles of a mixture, which has no closed form. */
final class Mixtures {
    private static final double FAR = 8;

    private Mixtures() {}

    /** The distribution that a node is, if it is no more than one. */
    static @Nullable Node distributionBehind(Estimate estimate, int number) {
        Node node = estimate.graph().node(number);
        while (node.op() == Op.SLOT && !estimate.pins().containsKey(node.slot())) {
            node = estimate.graph().node(node.arguments()[0]);
        }
        return node.op() == Op.DRAW && node.source().place() > 0 ? node : null;
    }

    /**
     * The value at a score. A part that is a formula counts as normal, through its estimate and through its value
     * at that score, {@code atScore}.
     */
    static double at(double score, Node mixture, double[] atScore, Estimate estimate) {
        List<DoubleUnaryOperator> parts = new ArrayList<>();
        for (int i = 0; i < atScore.length; i++) {
            Node part = distributionBehind(estimate, mixture.arguments()[i]);
            double centre = estimate.value(mixture.arguments()[i]);
            double sigma = Math.abs((atScore[i] - centre) / score);
            double[] parameters = part == null ? new double[] {centre, sigma} : part.gather(estimate.values());
            Distribution distribution =
                    part == null ? Distribution.NORMAL : part.source().distribution();
            parts.add(z -> distribution.at(z, parameters));
        }
        double low = parts.stream()
                .mapToDouble(part -> part.applyAsDouble(score))
                .min()
                .orElseThrow();
        double high = parts.stream()
                .mapToDouble(part -> part.applyAsDouble(score))
                .max()
                .orElseThrow();
        double wanted = Distribution.probabilityBelow(score) * parts.size();
        return threshold(
                x -> parts.stream()
                                .mapToDouble(part -> Distribution.probabilityBelow(
                                        threshold(z -> part.applyAsDouble(z) > x, -FAR, FAR)))
                                .sum()
                        >= wanted,
                low,
                high);
    }

    /** The least value for which something holds that holds for all above it. */
    private static double threshold(DoublePredicate holds, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < 50; i++) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
