package org.lcoe.ide;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.SweepTable;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;

/** The figures that stand beside the text. One that depends on an error is left out, for an old one would mislead. */
public final class LiveFigures {
    private static final String BETWEEN = " · ";
    /** What a section of keys comes to. */
    private static final Map<String, Key> SUMMARIES =
            Map.of(Section.FINANCE.path(), Key.FCR, Section.ENERGY.path(), Key.AEP);

    /** Text for the end of the line that holds an offset, or for above that line. */
    public record Figure(int offset, String text, boolean above) {}

    private final Snapshot snapshot;
    private final Evaluation evaluation;
    private final Outcome chosen;
    private final String pending;

    private LiveFigures(Snapshot snapshot, Evaluation evaluation, Outcome chosen, String pending) {
        this.snapshot = snapshot;
        this.evaluation = evaluation;
        this.chosen = chosen;
        this.pending = snapshot.instant() && snapshot.errors() == 0 ? pending : "";
    }

    /**
     * At most one for each line, and one above the model line.
     *
     * @param scenario whose figures stand outside the scenarios' own blocks; empty for the base
     * @param pending stands for a figure that needs samples
     */
    public static List<Figure> of(Snapshot snapshot, String scenario, String pending) {
        Evaluation evaluation = snapshot.figures();
        Outcome outcome = snapshot.outcome(scenario);
        if (evaluation != null && outcome != null) {
            return new LiveFigures(snapshot, evaluation, outcome, pending).figures();
        }
        return snapshot.structure().roots().stream()
                .filter(statement -> statement.is("model"))
                .limit(1)
                .map(model -> new Figure(model.span().offset(), "No figures while the text has an error", true))
                .toList();
    }

    private List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        Map<Integer, List<Statement>> lines = new LinkedHashMap<>();
        for (Statement statement : snapshot.structure().all()) {
            if (statement.is("model")) {
                figures.add(new Figure(statement.span().offset(), headline(), true));
            }
            lines.computeIfAbsent(snapshot.source().lineOf(statement.span().offset()), line -> new ArrayList<>())
                    .add(statement);
        }
        for (List<Statement> line : lines.values()) {
            // Where statements share a line, each figure needs its name.
            String text = line.stream()
                    .map(statement -> Wording.titled(
                            line.size() > 1
                                    ? Wording.join(" ", statement.name(), statement.is("target") ? "target" : "") + " "
                                    : "",
                            textOf(statement)))
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("; "));
            if (!text.isEmpty()) {
                figures.add(new Figure(line.get(0).span().offset(), text, false));
            }
        }
        return figures;
    }

    private String headline() {
        ItemFigures lcoe = chosen.lcoe();
        if (lcoe == null) {
            return snapshot.breakdown(chosen.name()).headline();
        }
        return Wording.join(
                BETWEEN,
                Wording.lcoe(lcoe) + Wording.inScenario(chosen),
                Wording.titled("80% range ", Wording.range(lcoe.measure(), lcoe.lower(), lcoe.upper(), false)),
                lcoe.mature() == null
                        ? ""
                        : "mature " + Wording.bare(lcoe.measure(), lcoe.mature().value()),
                Wording.titled("P10 to P90 ", Wording.sampledRange(lcoe, false)),
                snapshot.errors() > 0 ? "the text has an error elsewhere" : "");
    }

    private String textOf(Statement statement) {
        String scenario = statement.scenario();
        Outcome outcome = scenario.isEmpty() ? chosen : snapshot.outcome(scenario);
        if (outcome == null || (statement.top().is("scenario") && scenario.isEmpty())) {
            return "";
        }
        return switch (statement.kind()) {
            case Statement.ITEM, "param" -> item(statement, outcome);
            case "target" -> target(statement);
            case "result" ->
                outcome.results().stream()
                        .filter(result -> result.name().equals(statement.name()))
                        .findFirst()
                        .map(result -> "= " + Wording.result(result))
                        .orElse(pending);
            case "scenario" -> scenario(outcome);
            case "sweep" ->
                evaluation.sweeps().stream()
                        .filter(sweep -> sweep.name().equals(statement.name()))
                        .findFirst()
                        .map(LiveFigures::sweep)
                        .orElse(pending);
            default -> "";
        };
    }

    private String item(Statement statement, Outcome outcome) {
        String path = snapshot.occurrences().pathOf(statement);
        Key summary = SUMMARIES.get(path);
        if (summary != null) {
            ItemFigures derived = outcome.item(summary);
            return derived != null && derived.kind() == ItemFigures.Kind.COMPUTED
                    ? derived.name() + " = " + derived.measure().format(derived.value())
                    : "";
        }
        ItemFigures item = outcome.items().get(path);
        if (item == null || (!statement.isPlainAmount() && ItemRows.onlyHoldsParams(item, outcome))) {
            return "";
        }
        ItemFigures base = evaluation.base().items().get(path);
        boolean changed = statement.scenario().isEmpty() && base != null && !Objects.equals(base.value(), item.value());
        boolean levelised = Section.ofPath(path) == Section.OPEX
                && Stream.of("escalation", "every", "after", "for", "nominal").anyMatch(statement::has);
        String value = "= " + item.measure().format(item.value()) + (levelised ? " levelised" : "")
                + (changed ? Wording.inScenario(outcome) : "");
        return Wording.join(
                BETWEEN,
                statement.isPlainAmount() && !changed && !levelised ? "" : value,
                item.share() == null ? "" : Wording.percent(item.share()) + " of LCOE");
    }

    private String target(Statement statement) {
        Verdict target = verdictOf(evaluation, statement);
        if (target == null) {
            return pending;
        }
        boolean otherThanChosen = target.scenario().isEmpty() && !chosen.name().isEmpty();
        return (otherThanChosen ? "base case: " : "")
                + Wording.join(BETWEEN, Wording.verdict(target), target.actual() == null ? "" : target.actualText());
    }

    static @Nullable Verdict verdictOf(Evaluation evaluation, Statement target) {
        return evaluation.allTargets().stream()
                .filter(verdict -> target.span().touches(verdict.location().offset()))
                .findFirst()
                .orElse(null);
    }

    private String scenario(Outcome outcome) {
        ItemFigures lcoe = outcome.lcoe();
        ItemFigures base = evaluation.base().lcoe();
        if (lcoe == null || lcoe.value() == null || base == null || base.value() == null) {
            return "";
        }
        double change = (lcoe.value() - base.value()) / Math.abs(base.value());
        return Wording.join(BETWEEN, Wording.lcoe(lcoe), Double.isFinite(change) ? Wording.change(change) : "");
    }

    private static String sweep(SweepTable sweep) {
        String points = Numbers.format(sweep.rows().size(), 1) + (sweep.rows().size() == 1 ? " point" : " points");
        int first = sweep.axes();
        if (first >= sweep.columns().size()) {
            return points;
        }
        DoubleSummaryStatistics values = sweep.rows().stream()
                .map(row -> row.get(first))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        String range = values.getCount() == 0
                ? ""
                : Wording.range(sweep.measures().get(first), values.getMin(), values.getMax(), true);
        return Wording.join(BETWEEN, points, Wording.titled(sweep.columns().get(first) + " ", range));
    }
}
