package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.vocabulary.Section;

/** The items of an outcome as a tree. */
final class ItemTree {

    private final Map<String, ItemFigures> items;
    private final Map<String, List<ItemFigures>> members = new HashMap<>();
    private final Map<String, Integer> titleCounts = new HashMap<>();
    private final List<ItemFigures> costs = new ArrayList<>();
    private final List<ItemFigures> inputs = new ArrayList<>();

    ItemTree(Outcome outcome) {
        items = outcome.items();
        for (ItemFigures item : items.values()) {
            titleCounts.put(item.title(), titleCounts.getOrDefault(item.title(), 0) + 1);
            ItemFigures group = items.get(item.parent());
            // A param among the costs is in no sum and has a unit of its own, so it stands with the other inputs.
            boolean amongCosts = group != null && isCost(group);
            if (group != null && !(amongCosts && item.kind() == ItemFigures.Kind.PARAM)) {
                members.computeIfAbsent(item.parent(), parent -> new ArrayList<>())
                        .add(item);
            } else if (!isCost(item)
                    && !ResultSection.isComputedThere(item)
                    && !item.parent().equals(Section.SIMULATION.path())) {
                // The footer gives the samples and seed that were used, which the command line may have changed.
                inputs.add(item);
            }
        }
        for (Section section : Section.COSTS) {
            ItemFigures cost = outcome.item(section);
            if (cost != null) {
                costs.add(cost);
            }
        }
    }

    private boolean isCost(ItemFigures item) {
        ItemFigures total = item;
        while (total.kind() != ItemFigures.Kind.PARAM && items.containsKey(total.parent())) {
            total = items.get(total.parent());
        }
        return total.kind() != ItemFigures.Kind.PARAM && Section.isCost(total.path());
    }

    /** Those of capex, opex and decommissioning that the file has. */
    List<ItemFigures> costs() {
        return costs;
    }

    /** The params, and the keys of the other sections, defaults included. */
    List<ItemFigures> inputs() {
        return inputs;
    }

    /** Params included, but not among the costs. */
    List<ItemFigures> members(ItemFigures item) {
        return members.getOrDefault(item.path(), List.of());
    }

    /** A name that can stand outside the tree: where two items share a title, their groups tell them apart. */
    String title(String path, String label) {
        ItemFigures item = items.get(path);
        if (item == null) {
            return Texts.orElse(label, path);
        }
        if (titleCounts.getOrDefault(item.title(), 0) == 1) {
            return item.title();
        }
        return item.label().isEmpty() ? path : item.label() + " (" + Texts.orElse(item.parent(), path) + ")";
    }

    /** The paths of at most so many items, the heaviest first, each with all its groups. */
    Set<String> heaviest(List<ItemFigures> roots, int count) {
        Queue<ItemFigures> next = new PriorityQueue<>(new ByWeight());
        next.addAll(roots);
        Set<String> chosen = new HashSet<>();
        while (!next.isEmpty() && chosen.size() < count) {
            ItemFigures item = next.remove();
            chosen.add(item.path());
            next.addAll(members(item));
        }
        return chosen;
    }

    int size(List<ItemFigures> roots) {
        int size = roots.size();
        for (ItemFigures root : roots) {
            size += size(members(root));
        }
        return size;
    }

    static double share(ItemFigures item) {
        return Objects.requireNonNullElse(item.share(), 0.0);
    }

    private static final class ByWeight implements Comparator<ItemFigures> {
        @Override
        public int compare(ItemFigures a, ItemFigures b) {
            int order = Double.compare(Math.abs(share(b)), Math.abs(share(a)));
            return order != 0
                    ? order
                    : Integer.compare(a.location().offset(), b.location().offset());
        }
    }
}
