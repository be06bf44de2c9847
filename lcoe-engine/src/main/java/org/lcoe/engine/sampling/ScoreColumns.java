package org.lcoe.engine.sampling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.graph.Dependence;
import org.lcoe.engine.graph.Dependence.Cause;

/** The columns of the sources' standard normal scores, correlated as the job says. */
final class ScoreColumns {
    private final SampleJob job;
    private final Map<Integer, SampleColumn> independent = new HashMap<>();
    private final @Nullable SampleColumn[] common;

    ScoreColumns(SampleJob job) {
        this.job = job;
        common = new SampleColumn[job.dependence().causes()];
    }

    SampleColumn of(int source) {
        Dependence dependence = job.dependence();
        if (dependence.isIndependent(source)) {
            return own(source);
        }
        int[] sources = dependence.restSources(source);
        double[] rest = dependence.restWeights(source);
        List<SampleColumn> scores = new ArrayList<>();
        double[] weights = new double[sources.length + 1];
        for (int i = 0; i < sources.length; i++) {
            if (rest[i] != 0) {
                weights[scores.size()] = rest[i];
                scores.add(
                        dependence.group(source) == null
                                ? own(source)
                                : independent.computeIfAbsent(sources[i], this::own));
            }
        }
        SampleColumn shared = common(dependence.cause(source));
        if (shared != null) {
            weights[scores.size()] = 1;
            scores.add(shared);
        }
        return weighted(Arrays.copyOf(weights, scores.size()), scores.toArray(SampleColumn.NONE));
    }

    /** The sum of a cause and those around it. */
    private @Nullable SampleColumn common(@Nullable Cause innermost) {
        Deque<Cause> open = new ArrayDeque<>();
        Cause cause = innermost;
        while (cause != null && common[cause.index()] == null) {
            open.push(cause);
            cause = cause.outer();
        }
        SampleColumn sum = cause == null ? null : common[cause.index()];
        for (Cause next : open) {
            // No source has a negative place, so no source has this stream.
            SampleColumn score = column(Scores.stream(job.seed(), next.name(), -1 - next.rank()));
            double weight = Math.sqrt(next.variance());
            sum = sum == null ? weighted(new double[] {weight}, score) : weighted(new double[] {weight, 1}, score, sum);
            common[next.index()] = sum;
        }
        return sum;
    }

    private SampleColumn own(int source) {
        return column(Scores.stream(job.seed(), job.graph().source(source)));
    }

    private static SampleColumn column(long stream) {
        return new SampleColumn(new Kernel.Score(stream), false);
    }

    private static SampleColumn weighted(double[] weights, SampleColumn... scores) {
        return new SampleColumn(new Kernel.Weighted(weights), false, scores);
    }
}
