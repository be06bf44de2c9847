package org.lcoe.engine.sampling;

import java.util.List;
import java.util.Map;
import org.lcoe.engine.graph.CorrelatedGroup;
import org.lcoe.engine.graph.Graph;
import org.lcoe.engine.run.Monitor;

/**
 * One pass of Monte Carlo.
 *
 * @param pins slots whose values are replaced
 * @param estimate every node's value in step 1, with the same pins
 * @param summarised nodes whose percentiles may come from a sketch
 * @param exact nodes whose samples are kept; a node may be in both
 */
public record SampleJob(
        Graph graph,
        Map<Integer, Double> pins,
        double[] estimate,
        List<CorrelatedGroup> correlations,
        int samples,
        long seed,
        int[] summarised,
        int[] exact,
        int threads,
        Monitor monitor) {}
