package org.lcoe.engine.sampling;

import java.util.BitSet;
import java.util.Map;
import org.lcoe.engine.graph.Dependence;
import org.lcoe.engine.graph.Graph;
import org.lcoe.engine.run.Monitor;

/**
 * One pass of Monte Carlo.
 *
 * @param pins slots whose values are replaced
 * @param helpful the factors whose rise helps, by source: their median is 1/m in place of m
 * @param summarised nodes whose percentiles may come from a sketch
 * @param exact nodes whose samples are kept; a node may be in both
 * @param heads for some of those nodes, an array to fill with its first samples, unless it is the same in all
 */
public record SampleJob(
        Graph graph,
        Map<Integer, Double> pins,
        Dependence dependence,
        BitSet helpful,
        int samples,
        long seed,
        int[] summarised,
        int[] exact,
        Map<Integer, double[]> heads,
        int threads,
        Monitor monitor) {
    /** The same samples, of one node alone. */
    SampleJob summarising(int node) {
        return new SampleJob(
                graph,
                pins,
                dependence,
                helpful,
                samples,
                seed,
                new int[] {node},
                new int[0],
                Map.of(),
                threads,
                monitor);
    }
}
