package org.lcoe.engine.evaluation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lcoe.engine.graph.Graph;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.sampling.SobolIndices;
import org.lcoe.engine.steps.Steps;

/** The leading sources of the LCOE's variance, by their first-order Sobol indices. */
public final class VarianceSources {
    private static final int LEADING = 8;

    /** Every source is tried on a few samples, to find those that the slopes at the estimate do not show. */
    private static final int TRIAL_SAMPLES = 2048;

    private static final double TRIAL_NOISE = 0.02;

    private final Steps steps;
    private final Graph graph;
    private final double[] samples;

    private VarianceSources(Steps steps, double[] samples) {
        this.steps = steps;
        this.samples = samples;
        graph = steps.estimate().graph();
    }

    /** From the first samples of the LCOE; the largest first. */
    public static List<Outcome.VarianceShare> of(Steps steps, int lcoe, double[] samples) {
        return new VarianceSources(steps, samples).leading(lcoe);
    }

    private List<Outcome.VarianceShare> leading(int lcoe) {
        SobolIndices indices = steps.sobol(samples, Math.min(samples.length, steps.sideSampleCount()));
        if (!indices.exist()) {
            return List.of();
        }
        int[] sources = Arrays.stream(graph.needed(lcoe))
                .mapToObj(graph::node)
                .filter(node -> node.op() == Op.DRAW || node.op() == Op.MIXTURE)
                .filter(node -> steps.sources().has(node.source()))
                .mapToInt(node -> node.source().index())
                .toArray();
        return byPath(indices, sources.length > LEADING ? candidates(sources) : sources).entrySet().stream()
                .map(index -> new Outcome.VarianceShare(index.getKey(), labelOf(index.getKey()), index.getValue()))
                .sorted(Comparator.comparingDouble(Outcome.VarianceShare::share).reversed())
                .toList();
    }

    private int[] candidates(int[] sources) {
        Map<String, Double> firstOrder = steps.uncertainty().varianceShares();
        Map<String, Double> promise = byPath(steps.sobol(samples, Math.min(samples.length, TRIAL_SAMPLES)), sources);
        promise.replaceAll(
                (path, tried) -> Math.max(tried - TRIAL_NOISE, Math.abs(firstOrder.getOrDefault(path, 0.0))));
        Set<String> paths = promise.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(LEADING)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        return Arrays.stream(sources)
                .filter(source -> paths.contains(graph.source(source).path()))
                .toArray();
    }

    private Map<String, Double> byPath(SobolIndices indices, int[] sources) {
        double[] found = indices.of(sources);
        Map<String, Double> shares = new TreeMap<>();
        for (int i = 0; i < sources.length; i++) {
            shares.merge(graph.source(sources[i]).path(), found[i], (a, b) -> Math.min(1, a + b));
        }
        return shares;
    }

    private String labelOf(String path) {
        PlanItem item = steps.plan().items().get(path);
        return item == null ? "" : item.label();
    }
}
