package org.lcoe.engine.steps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.CorrelatedGroup;
import org.lcoe.engine.graph.Dependence;
import org.lcoe.engine.graph.Dependence.Cause;
import org.lcoe.engine.graph.Graph;
import org.lcoe.engine.plan.Plan;

/**
 * Works out what the correlate lines mean together. A within becomes a common cause, and a listed pair corrects the
 * rests of its members. Where the lines cannot be put that way, as for a negative within, they make one whole matrix.
 */
public final class Correlations {
    /** The largest group; its matrix grows with the square of this. */
    public static final int MAX_GROUP = 1000;

    private final Graph graph;
    private final @Nullable Cause[] causeOf;
    private final List<Tie> tieOfCause = new ArrayList<>();
    private final List<CorrelatedGroup> groups = new ArrayList<>();

    private Correlations(Graph graph) {
        this.graph = graph;
        causeOf = new Cause[graph.sourceNodes().length];
    }

    /** Lines that are impossible are reported and left out. */
    public static Dependence of(Estimate estimate, Diagnostics diagnostics) {
        Correlations found = new Correlations(estimate.graph());
        for (List<Tie> ties : connected(ties(estimate))) {
            ties.sort(Tie.OUTER_FIRST);
            if (!ties.get(0).isWithin() || !found.addAsCauses(ties)) {
                CorrelatedGroup group = found.group(ties, diagnostics);
                if (group != null) {
                    found.groups.add(group);
                }
            }
        }
        return new Dependence(found.causeOf, found.tieOfCause.size(), found.groups);
    }

    private static List<Tie> ties(Estimate estimate) {
        List<Tie> ties = new ArrayList<>();
        if (estimate.plan().correlations().isEmpty()) {
            return ties;
        }
        ItemSources sources = new ItemSources(estimate);
        for (Plan.Correlated line : estimate.plan().correlations()) {
            List<int[]> ranks = sources.byRank(line.items());
            for (int rank = 0; rank < ranks.size(); rank++) {
                ties.add(new Tie(line, rank, ranks.get(rank), estimate.value(line.coefficient())));
            }
        }
        return ties;
    }

    /** Sorts ties into sets that have no source in common. */
    private static List<List<Tie>> connected(List<Tie> all) {
        Map<Integer, List<Tie>> tiesOf = new HashMap<>();
        for (Tie tie : all) {
            for (int source : tie.sources()) {
                tiesOf.computeIfAbsent(source, key -> new ArrayList<>(1)).add(tie);
            }
        }
        List<List<Tie>> sets = new ArrayList<>();
        Set<Tie> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Tie first : all) {
            if (seen.add(first)) {
                List<Tie> ties = new ArrayList<>(List.of(first));
                for (int i = 0; i < ties.size(); i++) {
                    for (int source : ties.get(i).sources()) {
                        tiesOf.getOrDefault(source, List.of()).stream()
                                .filter(seen::add)
                                .forEach(ties::add);
                        tiesOf.remove(source);
                    }
                }
                sets.add(ties);
            }
        }
        return sets;
    }

    /** False, with nothing added, where common causes cannot give these correlations. */
    private boolean addAsCauses(List<Tie> ties) {
        boolean possible = ties.stream().filter(Tie::isWithin).allMatch(this::addCause);
        List<CorrelatedGroup> rests = new ArrayList<>();
        for (List<Tie> listed :
                connected(ties.stream().filter(tie -> !tie.isWithin()).toList())) {
            CorrelatedGroup rest = possible ? group(listed, new Diagnostics()) : null;
            possible = rest != null;
            if (rest != null) {
                rests.add(rest);
            }
        }
        if (possible) {
            groups.addAll(rests);
        } else {
            ties.forEach(tie -> Arrays.stream(tie.sources()).forEach(source -> causeOf[source] = null));
        }
        return possible;
    }

    private boolean addCause(Tie tie) {
        Cause outer = causeOf[tie.sources()[0]];
        if (Arrays.stream(tie.sources()).anyMatch(source -> index(causeOf[source]) != index(outer))) {
            return false;
        }
        Cause cause = new Cause(tieOfCause.size(), tie.line().within(), tie.rank(), outer, tie.coefficient());
        if (!(cause.variance() >= 0 && cause.correlation() <= 1)
                || (outer != null && cause.variance() > 0 && !tie.isInside(tieOfCause.get(outer.index())))) {
            return false;
        }
        tieOfCause.add(tie);
        Arrays.stream(tie.sources()).forEach(source -> causeOf[source] = cause);
        return true;
    }

    private static int index(@Nullable Cause cause) {
        return cause == null ? -1 : cause.index();
    }

    /** The correlation that two sources have through their causes. An inner cause has a higher index than its outer. */
    private double shared(int first, int second) {
        Cause a = causeOf[first];
        Cause b = causeOf[second];
        while (a != null && b != null && a.index() != b.index()) {
            if (a.index() > b.index()) {
                a = a.outer();
            } else {
                b = b.outer();
            }
        }
        return a == null || b == null ? 0 : a.correlation();
    }

    /** The covariances that the ties ask for, beyond what the causes give. */
    private @Nullable CorrelatedGroup group(List<Tie> ties, Diagnostics diagnostics) {
        int[] sources = ties.stream()
                .flatMapToInt(tie -> Arrays.stream(tie.sources()))
                .distinct()
                .boxed()
                .sorted(Comparator.comparing((Integer source) -> path(source))
                        .thenComparingInt(source -> graph.source(source).place()))
                .mapToInt(i -> i)
                .toArray();
        Location last = ties.get(ties.size() - 1).line().location();
        if (!nestsRightly(ties, diagnostics)) {
            return null;
        }
        if (sources.length > MAX_GROUP) {
            diagnostics.error(
                    Code.LIMIT,
                    last,
                    "more than 1,000 items are correlated with one another",
                    "write correlate within their group, at 0 or more and with no line against it, "
                            + "or give their common cause a param of its own");
            return null;
        }
        double[][] matrix = matrix(sources, ties, diagnostics);
        CorrelatedGroup group = matrix == null ? null : CorrelatedGroup.of(sources, matrix);
        if (matrix != null && group == null) {
            String paths = Arrays.stream(sources).limit(8).mapToObj(this::path).collect(Collectors.joining(", "));
            diagnostics.error(
                    Code.BAD_CORRELATION,
                    last,
                    "the correlations of " + paths + " cannot all hold at once",
                    "weaken them, or correlate the other pairs too: a pair that no line names has a correlation of 0");
        }
        return group;
    }

    private static boolean nestsRightly(List<Tie> ties, Diagnostics diagnostics) {
        List<Tie> withins = ties.stream().filter(Tie::isWithin).toList();
        for (Tie inner : withins) {
            for (Tie outer : withins) {
                if (inner.coefficient() < outer.coefficient() && inner.isInside(outer)) {
                    diagnostics.add(inner.weakerThan(outer));
                    return false;
                }
            }
        }
        return true;
    }

    private double @Nullable [][] matrix(int[] sources, List<Tie> ties, Diagnostics diagnostics) {
        Map<Integer, Integer> place = new HashMap<>();
        double[][] matrix = new double[sources.length][sources.length];
        for (int i = 0; i < sources.length; i++) {
            place.put(sources[i], i);
            matrix[i][i] = 1 - shared(sources[i], sources[i]);
        }
        @Nullable Tie[] givenBy = new Tie[sources.length * sources.length];
        for (Tie tie : ties) {
            IdentityHashMap<Tie, Boolean> agrees = new IdentityHashMap<>();
            int[] places = Arrays.stream(tie.sources())
                    .map(source -> requireNonNull(place.get(source)))
                    .sorted()
                    .toArray();
            for (int i = 0; i < places.length; i++) {
                for (int j = i + 1; j < places.length; j++) {
                    int a = places[i];
                    int b = places[j];
                    Tie earlier = givenBy[a * sources.length + b];
                    if (earlier != null && !agrees.computeIfAbsent(earlier, other -> mayFollow(tie, other))) {
                        diagnostics.error(
                                Code.BAD_CORRELATION,
                                tie.line().location(),
                                path(sources[a]) + " and " + path(sources[b]) + " are given two correlations",
                                "keep one");
                        return null;
                    }
                    givenBy[a * sources.length + b] = tie;
                    matrix[a][b] = tie.coefficient() - shared(sources[a], sources[b]);
                    matrix[b][a] = matrix[a][b];
                }
            }
        }
        return matrix;
    }

    private static boolean mayFollow(Tie tie, Tie earlier) {
        return tie.coefficient() == earlier.coefficient()
                || (earlier.isWithin() && (!tie.isWithin() || tie.isInside(earlier)));
    }

    private String path(int source) {
        return graph.source(source).path();
    }
}
