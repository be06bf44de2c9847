package org.lcoe.engine.steps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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
import org.lcoe.engine.graph.Graph;
import org.lcoe.engine.plan.Plan;

/** Sorts the correlate lines into groups of sources that have nothing to do with one another. */
public final class Correlations {
    /** The largest group; its matrix grows with the square of this. */
    public static final int MAX_GROUP = 1000;

    private Correlations() {}

    /** A group that is impossible is reported and left out. */
    public static List<CorrelatedGroup> of(Estimate estimate, Diagnostics diagnostics) {
        Map<Integer, List<Plan.Correlated>> linesOf = new HashMap<>();
        for (Plan.Correlated line : estimate.plan().correlations()) {
            Arrays.stream(line.sources())
                    .forEach(source -> linesOf.computeIfAbsent(source, key -> new ArrayList<>())
                            .add(line));
        }
        List<CorrelatedGroup> groups = new ArrayList<>();
        Set<Plan.Correlated> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Plan.Correlated first : estimate.plan().correlations()) {
            List<Plan.Correlated> lines = new ArrayList<>(seen.add(first) ? List.of(first) : List.of());
            for (int i = 0; i < lines.size(); i++) {
                for (int source : lines.get(i).sources()) {
                    linesOf.getOrDefault(source, List.of()).stream()
                            .filter(seen::add)
                            .forEach(lines::add);
                }
                Arrays.stream(lines.get(i).sources()).forEach(linesOf::remove);
            }
            CorrelatedGroup group = lines.isEmpty() ? null : group(estimate, lines, diagnostics);
            if (group != null) {
                groups.add(group);
            }
        }
        return groups;
    }

    private static @Nullable CorrelatedGroup group(
            Estimate estimate, List<Plan.Correlated> lines, Diagnostics diagnostics) {
        Graph graph = estimate.graph();
        int[] sources = lines.stream()
                .flatMapToInt(line -> Arrays.stream(line.sources()))
                .distinct()
                .boxed()
                .sorted(Comparator.comparing(source -> graph.source(source).path()))
                .mapToInt(i -> i)
                .toArray();
        Location last = lines.get(lines.size() - 1).location();
        if (sources.length > MAX_GROUP) {
            diagnostics.error(
                    Code.LIMIT,
                    last,
                    "more than 1,000 items are correlated with one another",
                    "give their common cause a param of its own, or an uncertainty on their group");
            return null;
        }
        Map<Integer, Integer> place = new HashMap<>();
        double[][] matrix = new double[sources.length][sources.length];
        for (int i = 0; i < sources.length; i++) {
            place.put(sources[i], i);
            matrix[i][i] = 1;
        }
        BitSet given = new BitSet();
        for (Plan.Correlated line : lines) {
            double coefficient = estimate.value(line.coefficient());
            int[] places = Arrays.stream(line.sources())
                    .map(source -> requireNonNull(place.get(source)))
                    .toArray();
            for (int a : places) {
                for (int b : places) {
                    if (a != b && given.get(a * sources.length + b) && matrix[a][b] != coefficient) {
                        diagnostics.error(
                                Code.BAD_CORRELATION,
                                line.location(),
                                graph.source(sources[a]).path() + " and "
                                        + graph.source(sources[b]).path() + " are given two correlations",
                                "keep one");
                        return null;
                    }
                    given.set(a * sources.length + b);
                    matrix[a][b] = a == b ? 1 : coefficient;
                }
            }
        }
        CorrelatedGroup group = CorrelatedGroup.of(sources, matrix);
        if (group == null) {
            String paths = Arrays.stream(sources)
                    .limit(8)
                    .mapToObj(source -> graph.source(source).path())
                    .collect(Collectors.joining(", "));
            diagnostics.error(
                    Code.BAD_CORRELATION,
                    last,
                    "the correlations of " + paths + " cannot all hold at once",
                    "weaken them, or correlate the other pairs too: a pair that no line names has a correlation of 0");
        }
        return group;
    }
}
