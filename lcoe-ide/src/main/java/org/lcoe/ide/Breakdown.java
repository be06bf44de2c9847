package org.lcoe.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Verdict;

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
                ItemRows.of(outcome, evaluation.currency()),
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
