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
 * @param summarised nodes whose percentiles may come from a sketch
 * @param exact nodes whose samples are kept; a node may be in both
 */
public record SampleJob(
        Graph graph,
        Map<Integer, Double> pins,

        List<CorrelatedGroup> correlations,
        int samples,
        long seed,
        int[] summarised,
        int[] exact,
        int threads,
        Monitor monitor) {}
