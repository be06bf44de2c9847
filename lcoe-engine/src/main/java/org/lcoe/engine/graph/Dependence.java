package org.lcoe.engine.graph;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the sources' standard normal scores hang together. A score is the sum of the common causes that it shares and of
 * a rest, which is its own or is correlated within a group. Causes cost time in proportion to their members, and a
 * group in proportion to their square.
 */
public final class Dependence {
    /**
     * A normal variable that is part of the score of each of its members.
     *
     * @param name with {@code rank}, what its draws follow from
     * @param outer the cause that all its members share with others too
     * @param correlation of two members, the outer causes included
     */
    public record Cause(
            int index, String name, int rank, @Nullable Cause outer, double correlation) {
        public double variance() {
            return correlation - (outer == null ? 0 : outer.correlation);
        }
    }

    private final @Nullable Cause[] causeOf;
    private final int causes;
    private final @Nullable CorrelatedGroup[] groupOf;
    private final int[] placeInGroup;

    /** Each source has its innermost cause, or none. The groups hold the covariances of the rests. */
    public Dependence(@Nullable Cause[] causeOf, int causes, List<CorrelatedGroup> groups) {
        this.causeOf = causeOf;
        this.causes = causes;
        groupOf = new CorrelatedGroup[causeOf.length];
        placeInGroup = new int[causeOf.length];
        for (CorrelatedGroup group : groups) {
            for (int i = 0; i < group.sources().length; i++) {
                groupOf[group.sources()[i]] = group;
                placeInGroup[group.sources()[i]] = i;
            }
        }
    }

    public int causes() {
        return causes;
    }

    public @Nullable Cause cause(int source) {
        return causeOf[source];
    }

    public @Nullable CorrelatedGroup group(int source) {
        return groupOf[source];
    }

    public boolean isIndependent(int source) {
        return causeOf[source] == null && groupOf[source] == null;
    }

    /** The sources whose independent scores make up a source's rest. */
    public int[] restSources(int source) {
        CorrelatedGroup group = groupOf[source];
        return group == null ? new int[] {source} : Arrays.copyOf(group.sources(), placeInGroup[source] + 1);
    }

    /** The weights of {@link #restSources}, and perhaps zeros after them. */
    public double[] restWeights(int source) {
        CorrelatedGroup group = groupOf[source];
        return group == null ? new double[] {Math.sqrt(restVariance(source))} : group.factor()[placeInGroup[source]];
    }

    /** The covariance of a source's rest with the sum of all scores, each times its weight. */
    public double restCovariance(int source, double[] weights) {
        CorrelatedGroup group = groupOf[source];
        if (group == null) {
            return restVariance(source) * weights[source];
        }
        double[] row = group.matrix()[placeInGroup[source]];
        double sum = 0;
        for (int i = 0; i < row.length; i++) {
            sum += row[i] * weights[group.sources()[i]];
        }
        return sum;
    }

    private double restVariance(int source) {
        Cause cause = causeOf[source];
        return cause == null ? 1 : 1 - cause.correlation();
    }
}
