package org.lcoe.engine.steps;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.graph.Source;

/** Each item's sources in order: its own factor, unless that has no spread, and then its distributions. */
public final class ItemSources {
    private final Map<String, List<Source>> byPath = new HashMap<>();

    public ItemSources(Estimate estimate) {
        for (int number : estimate.graph().sourceNodes()) {
            Node node = estimate.graph().node(number);
            Source source = node.source();
            if (source.place() > 0 || source.distribution().sigma(node.gather(estimate.values())) != 0) {
                byPath.computeIfAbsent(source.path(), path -> new ArrayList<>(1))
                        .add(source);
            }
        }
        byPath.values().forEach(sources -> sources.sort(Comparator.comparingInt(Source::place)));
    }

    public boolean has(String path) {
        return byPath.containsKey(path);
    }

    public boolean has(Source source) {
        return byPath.getOrDefault(source.path(), List.of()).contains(source);
    }

    /** The first sources of some items, then their second ones, and so on while two items have one. */
    List<int[]> byRank(Collection<String> paths) {
        List<List<Integer>> ranks = new ArrayList<>();
        for (String path : paths) {
            List<Source> sources = byPath.getOrDefault(path, List.of());
            for (int rank = 0; rank < sources.size(); rank++) {
                if (rank == ranks.size()) {
                    ranks.add(new ArrayList<>());
                }
                ranks.get(rank).add(sources.get(rank).index());
            }
        }
        return ranks.stream()
                .filter(rank -> rank.size() > 1)
                .map(rank -> rank.stream().mapToInt(i -> i).sorted().toArray())
                .toList();
    }
}
