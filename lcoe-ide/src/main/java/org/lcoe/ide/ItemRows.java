package org.lcoe.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.ide.Breakdown.Row;

/** An outcome's figures as the tree of the Breakdown. A group without a figure keeps its place if a member has one. */
final class ItemRows {
    private static final List<String> COSTS = Stream.<BuiltInName>concat(
                    Stream.of(ComputedFigure.LCOE), Section.COSTS.stream())
            .map(BuiltInName::path)
            .toList();

    private final Outcome outcome;
    private final MoneyScale money;
    /** The paths under each path; the top ones are under the empty path. */
    private final Map<String, Set<String>> members = new HashMap<>();

    private ItemRows(Outcome outcome, String currency) {
        this.outcome = outcome;
        money = MoneyScale.of(outcome, currency);
        for (ItemFigures item : outcome.items().values()) {
            String path = item.path();
            String parent = item.parent();
            while (members.computeIfAbsent(parent, any -> new LinkedHashSet<>()).add(path)
                    && !parent.isEmpty()
                    && !outcome.items().containsKey(parent)) {
                path = parent;
                parent = path.substring(0, Math.max(0, path.lastIndexOf('.')));
            }
        }
    }

    static List<Row> of(Outcome outcome, String currency) {
        return new ItemRows(outcome, currency).rows();
    }

    /** A group of params sums nothing, and its 0 would read as a figure. */
    static boolean onlyHoldsParams(ItemFigures group, Outcome outcome) {
        if (!Objects.equals(group.value(), 0.0) || !group.measure().unit().isEmpty()) {
            return false;
        }
        List<ItemFigures> held = outcome.items().values().stream()
                .filter(item -> item.parent().equals(group.path()))
                .toList();
        return !held.isEmpty() && held.stream().allMatch(item -> item.kind() == ItemFigures.Kind.PARAM);
    }

    private List<Row> rows() {
        Set<String> top = members.getOrDefault("", Set.of());
        List<Row> rows = new ArrayList<>(
                COSTS.stream().filter(top::contains).map(this::row).toList());
        List<Row> params = new ArrayList<>();
        List<Row> results = new ArrayList<>();
        for (String path : top) {
            ItemFigures item = outcome.items().get(path);
            if (item == null && !COSTS.contains(path)) {
                (Section.named(path) == null ? params : rows).add(row(path));
            } else if (item != null && !COSTS.contains(path)) {
                (item.kind() == ItemFigures.Kind.COMPUTED ? results : params).add(row(path));
            }
        }
        for (ResultFigure result : outcome.results()) {
            List<String> cells = cells(
                    result.label().isEmpty() ? result.name() : result.label(),
                    money.applyTo(result.measure()).format(result.value()));
            results.add(new Row(result.name(), cells, 0, null, result.location(), List.of()));
        }
        Stream.of(heading("params", params), heading("results", results))
                .filter(row -> !row.members().isEmpty())
                .forEach(rows::add);
        return rows;
    }

    private static Row heading(String name, List<Row> members) {
        return new Row("[" + name + "]", cells(name, ""), 0, null, null, members);
    }

    private static List<String> cells(String title, String value) {
        return List.of(title, value, "", "", "", "");
    }

    private Row row(String path) {
        List<Row> rows =
                members.getOrDefault(path, Set.of()).stream().map(this::row).toList();
        ItemFigures item = outcome.items().get(path);
        if (item == null) {
            return new Row(path, cells(path.substring(path.lastIndexOf('.') + 1), ""), 0, null, null, rows);
        }
        Measure measure = money.applyTo(item.measure());
        List<String> cells = List.of(
                path.equals(ComputedFigure.LCOE.path()) ? "LCOE" : item.title(),
                !rows.isEmpty() && onlyHoldsParams(item, outcome) ? "" : measure.format(item.value()),
                item.share() == null ? "" : Wording.percent(item.share()),
                Wording.range(measure, item.lower(), item.upper(), false),
                item.mature() == null ? "" : Wording.bare(measure, item.mature().value()),
                Wording.sampledRange(item, measure, false));
        return new Row(path, cells, item.share() == null ? 0 : item.share(), null, item.location(), rows);
    }
}
