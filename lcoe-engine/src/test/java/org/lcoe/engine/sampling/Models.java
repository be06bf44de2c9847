package org.lcoe.engine.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.CorrelatedGroup;
import org.lcoe.engine.graph.Dependence;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.graph.Graph;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.graph.Reading;
import org.lcoe.engine.run.Monitor;

/** Builds a graph and samples it, by the sampler or one sample at a time. */
final class Models {
    static final int[] NONE = {};

    final GraphBuilder builder = new GraphBuilder(Location.ofFile("test.lcoe"));
    final List<CorrelatedGroup> correlations = new ArrayList<>();
    final Map<Integer, Double> pins = new HashMap<>();
    final BitSet helpful = new BitSet();
    int samples = 20_000;
    long seed = 1;
    int threads = 1;
    Monitor monitor = Monitor.NONE;

    int constant(double value) {
        return builder.constant(value);
    }

    int add(Op op, int... arguments) {
        return builder.add(op, arguments);
    }

    int draw(String path, Distribution distribution, double... parameters) {
        int[] nodes = new int[parameters.length];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = constant(parameters[i]);
        }
        return builder.draw(path, distribution == Distribution.FACTOR ? 0 : 1, distribution, nodes);
    }

    int item(String path, double value, double sigma) {
        int formula = builder.slot(constant(value));
        return builder.addWith(Op.LEARN, 0, builder.times(formula, draw(path, Distribution.FACTOR, sigma)));
    }

    int capped(int node, double floor, double ceiling) {
        return add(Op.CAP, node, constant(floor), constant(ceiling));
    }

    SampleJob job(int[] summarised, int[] exact) {
        Graph graph = builder.build();
        Dependence dependence = new Dependence(new Dependence.Cause[graph.sourceNodes().length], 0, correlations);
        return new SampleJob(
                graph, pins, dependence, helpful, samples, seed, summarised, exact, Map.of(), threads, monitor);
    }

    SampleStatistics exact(int node) {
        return Sampler.run(job(NONE, new int[] {node})).get(node);
    }

    SampleStatistics summarised(int node) {
        return Sampler.run(job(new int[] {node}, NONE)).get(node);
    }

    /** A node's samples as the sampler computes them. */
    double[] column(int node) {
        ColumnTranslation translation = new ColumnTranslation(job(NONE, NONE), new int[] {node});
        double[] column = new double[samples];
        SampleColumn term = translation.term(node);
        if (term == null) {
            Arrays.fill(column, translation.constant(node));
        } else {
            ColumnOrder.of(List.of(term));
            new SamplePass(List.of(new SamplePass.Feed(term, new Tally.Store(column))), Map.of())
                    .run(samples, threads, monitor);
        }
        return column;
    }

    /** Every node's value in each sample, by a scalar reading of the same scores. */
    double[][] readings() {
        Graph graph = builder.build();
        double[][] independent = new double[graph.sourceNodes().length][samples];
        double[] one = new double[1];
        for (int source = 0; source < independent.length; source++) {
            long stream = Scores.stream(seed, graph.source(source));
            for (int i = 0; i < samples; i++) {
                Scores.fill(stream, i, new long[1], one, 1);
                independent[source][i] = one[0];
            }
        }
        double[][] scores = independent.clone();
        for (CorrelatedGroup group : correlations) {
            for (int row = 0; row < group.sources().length; row++) {
                double[] mixed = new double[samples];
                for (int i = 0; i < samples; i++) {
                    for (int column = 0; column <= row; column++) {
                        mixed[i] += group.factor()[row][column] * independent[group.sources()[column]][i];
                    }
                }
                scores[group.sources()[row]] = mixed;
            }
        }
        double[][] values = new double[samples][];
        for (int i = 0; i < samples; i++) {
            int sample = i;
            values[i] = new Reading(graph, pins) {
                @Override
                protected double draw(Node node, double[] parameters) {
                    return node.source().distribution().at(scores[node.source().index()][sample], parameters);
                }

                @Override
                protected boolean caps() {
                    return true;
                }
            }.values();
        }
        return values;
    }
}
