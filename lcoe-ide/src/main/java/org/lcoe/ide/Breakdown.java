package org.lcoe.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Section;

/**
 * What the Breakdown view shows of the base or of one scenario.
 *
 * @param changes the LCOE since the accepted figures, with the causes as its members; empty without such figures
 */
public record Breakdown(
        String headline, List<Row> items, List<Row> targets, List<Row> changes, List<String> scenarios) {
    public static final String SHARE = "Share";
    public static final List<String> ITEM_COLUMNS =
            List.of("Item", "Value", SHARE, "80% range", "Mature", "P10 to P90");
    public static final List<String> TARGET_COLUMNS = List.of("Target", "Verdict", "Actual", "Limit");
    public static final List<String> CHANGE_COLUMNS = List.of("Since accepted", "Effect", "Accepted", "Now");
    public static final String BASE = "Base case";

    private static final List<String> COSTS = Stream.<BuiltInName>concat(
                    Stream.of(ComputedFigure.LCOE), Section.COSTS.stream())
            .map(BuiltInName::path)
            .toList();

    /**
     * A line of the view.
     *
     * @param key an item's path; the same from one edit to the next
     * @param share the length of its bar, as a fraction
     * @param miss null unless it is a missed target
     */
    public record Row(
            String key,
            List<String> cells,
            double share,
            @Nullable Severity miss,
            @Nullable Location location,
            List<Row> members) {
        /** Where it stands in a text that may have been edited since; null if it is no longer there. */
        public @Nullable Place placeIn(Snapshot now) {
            if (location != null
                    && (!Place.isIn(location, now.file())
                            || location.source().text().equals(now.text()))) {
                return Place.of(location);
            }
            for (Statement statement : now.structure().all()) {
                boolean same = statement.is("target")
                        ? location != null
                                && now.structure().excerpt(statement, 0).contains(location.excerpt())
                        : statement.path().equals(key);
                if (same) {
                    return Place.of(new Location(
                            now.source(),
                            statement.nameSpan().offset(),
                            statement.nameSpan().length()));
                }
            }
            return null;
        }
    }

    static Breakdown of(Snapshot snapshot, String scenario) {
        Evaluation evaluation = snapshot.figures();
        Outcome outcome = snapshot.outcome(scenario);
        if (evaluation == null || outcome == null) {
            return new Breakdown(
                    snapshot.errors() > 0
                            ? "No figures while the text has an error"
                            : "This file has no model line, and so no figures of its own.",
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of());
        }
        ItemFigures lcoe = outcome.lcoe();
        String headline = lcoe != null
                ? Wording.lcoe(lcoe)
                : snapshot.errors() > 0 ? "No LCOE while the text has an error" : "Forecast of " + evaluation.model();
        return new Breakdown(
                headline + Wording.inScenario(outcome),
                itemRows(outcome, MoneyScale.of(outcome, evaluation.currency())),
                targetRows(evaluation.allTargets(), outcome.name()),
                ChangeRows.of(evaluation, outcome.name().isEmpty() ? "" : BASE),
                evaluation.scenarios().stream().map(Outcome::name).toList());
    }

    static @Nullable Row find(List<Row> rows, String key) {
        for (Row row : rows) {
            Row found = row.key().equals(key) ? row : find(row.members(), key);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static List<Row> itemRows(Outcome outcome, MoneyScale money) {
        Map<String, List<ItemFigures>> members = new LinkedHashMap<>();
        outcome.items()
                .values()
                .forEach(item -> members.computeIfAbsent(item.parent(), parent -> new ArrayList<>())
                        .add(item));
        List<Row> rows = new ArrayList<>();
        for (String path : COSTS) {
            ItemFigures item = outcome.items().get(path);
            if (item != null) {
                rows.add(row(item, members, money));
            } else if (members.containsKey(path)) {
                rows.add(heading(
                        path,
                        members.get(path).stream()
                                .map(member -> row(member, members, money))
                                .toList()));
            }
        }
        members.forEach((parent, keys) -> {
            if (!parent.isEmpty() && !COSTS.contains(parent) && !outcome.items().containsKey(parent)) {
                rows.add(heading(
                        parent,
                        keys.stream().map(key -> row(key, members, money)).toList()));
            }
        });
        List<Row> params = new ArrayList<>();
        List<Row> results = new ArrayList<>();
        for (ItemFigures item : members.getOrDefault("", List.of())) {
            if (!COSTS.contains(item.path())) {
                (item.kind() == ItemFigures.Kind.COMPUTED ? results : params).add(row(item, members, money));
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
        return new Row(Section.named(name) != null ? name : "[" + name + "]", cells(name, ""), 0, null, null, members);
    }

    private static List<String> cells(String title, String value) {
        return List.of(title, value, "", "", "", "");
    }

    private static Row row(ItemFigures item, Map<String, List<ItemFigures>> members, MoneyScale money) {
        Measure measure = money.applyTo(item.measure());
        List<String> cells = List.of(
                item.path().equals(ComputedFigure.LCOE.path()) ? "LCOE" : item.title(),
                measure.format(item.value()),
                item.share() == null ? "" : Wording.percent(item.share()),
                Wording.range(measure, item.lower(), item.upper(), false),
                item.mature() == null ? "" : Wording.bare(measure, item.mature().value()),
                Wording.sampledRange(item, measure, false));
        List<Row> rows = members.getOrDefault(item.path(), List.of()).stream()
                .map(member -> row(member, members, money))
                .toList();
        return new Row(item.path(), cells, item.share() == null ? 0 : item.share(), null, item.location(), rows);
    }

    /** Those of the chosen scenario come first. The base's then say whose they are, for they hold its figures. */
    private static List<Row> targetRows(List<Verdict> targets, String chosen) {
        List<Verdict> sorted = new ArrayList<>(targets);
        sorted.sort(Comparator.comparing(target -> !target.scenario().equals(chosen)));
        List<Row> rows = new ArrayList<>();
        for (Verdict target : sorted) {
            String whose = target.scenario().isEmpty() && !chosen.isEmpty() ? BASE : target.scenario();
            List<String> cells = List.of(
                    Wording.join(": ", whose, target.label()),
                    Wording.verdict(target),
                    target.actualText(),
                    target.relation().symbol() + " " + target.limitText());
            rows.add(new Row(
                    "#" + rows.size(),
                    cells,
                    0,
                    target.met() ? null : target.severity(),
                    target.location(),
                    List.of()));
        }
        return rows;
    }
}
