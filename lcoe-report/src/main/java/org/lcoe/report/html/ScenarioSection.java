package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.report.summary.LeadingRange;
import org.lcoe.report.summary.ScenarioChanges;

/** The scenarios beside the base. */
final class ScenarioSection {
    private static final int MAX_CHARTED = 30;
    private static final int MAX_ROWS = 500;
    private static final List<Map.Entry<BuiltInName, String>> TOTALS = List.of(
            Map.entry(Section.CAPEX, "Capex"),
            Map.entry(Section.OPEX, "Opex"),
            Map.entry(Key.AEP, "Energy"),
            Map.entry(ComputedFigure.NPV, "NPV"));

    private ScenarioSection() {}

    static PageSection of(Evaluation evaluation) {
        List<Block> blocks = new ArrayList<>();
        if (!evaluation.scenarios().isEmpty()) {
            List<Outcome> outcomes = new ArrayList<>();
            outcomes.add(evaluation.base());
            outcomes.addAll(evaluation.scenarios());
            ItemFigures lcoe = evaluation.base().lcoe();
            if (lcoe != null) {
                blocks.add(chart(outcomes, lcoe.measure().display()));
                blocks.add(table(outcomes, lcoe, evaluation.currency()));
            }
            blocks.add(changes(evaluation));
            addResults(blocks, outcomes);
        }
        return new PageSection("scenarios", "Scenarios", blocks);
    }

    private static String title(Outcome outcome) {
        return Texts.orElse(outcome.label(), Texts.orElse(outcome.name(), "Base"));
    }

    private static Chart chart(List<Outcome> outcomes, Unit unit) {
        List<ChartData> rows = new ArrayList<>();
        for (Outcome outcome : Texts.first(outcomes, MAX_CHARTED + 1)) {
            ItemFigures lcoe = outcome.lcoe();
            if (lcoe != null && lcoe.value() != null) {
                rows.add(new ChartData()
                        .with("name", title(outcome))
                        .with("value", unit.express(lcoe.value()))
                        .with(
                                "lower",
                                unit.express(Objects.requireNonNullElse(
                                        LeadingRange.of(lcoe).low(), lcoe.value())))
                        .with(
                                "upper",
                                unit.express(Objects.requireNonNullElse(
                                        LeadingRange.of(lcoe).high(), lcoe.value())))
                        .with(
                                "mature",
                                lcoe.mature() == null
                                        ? null
                                        : unit.express(lcoe.mature().value())));
            }
        }
        ChartData data = new ChartData().with("x", Texts.withUnit("LCOE", unit)).with("rows", rows);
        String caption = Texts.leftOut(MAX_CHARTED, outcomes.size() - 1, "scenarios");
        return Chart.wide("ranges", "The LCOE in each scenario", caption, data);
    }

    private static HtmlTable table(List<Outcome> outcomes, ItemFigures base, String currency) {
        Unit unit = base.measure().display();
        HtmlTable.Builder table = new HtmlTable.Builder()
                .text("Scenario")
                .numbers(
                        Texts.withUnit("LCOE", unit),
                        "Against base",
                        Texts.withUnit("P10–P90", unit),
                        Texts.withUnit("Mature", unit));
        Map<BuiltInName, Unit> totals = new LinkedHashMap<>();
        for (Map.Entry<BuiltInName, String> total : TOTALS) {
            outcomes.stream()
                    .map(outcome -> outcome.item(total.getKey()))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(item -> {
                        Unit shown =
                                Texts.compact(item.measure(), currency, Objects.requireNonNullElse(item.value(), 0.0));
                        totals.put(total.getKey(), shown);
                        table.numbers(Texts.withUnit(total.getValue(), shown));
                    });
        }
        for (Outcome outcome : Texts.first(outcomes, MAX_ROWS + 1)) {
            ItemFigures lcoe = Objects.requireNonNull(outcome.lcoe());
            boolean compared = !outcome.name().isEmpty() && base.value() != null && lcoe.value() != null;
            List<HtmlCell> cells = new ArrayList<>(List.of(
                    HtmlCell.of(title(outcome), Texts.under(outcome.label(), outcome.name())),
                    HtmlCell.of(Texts.number(unit, lcoe.value())),
                    HtmlCell.of(compared ? change(base, lcoe) : ""),
                    HtmlCell.of(Texts.span(unit, LeadingRange.of(lcoe))),
                    HtmlCell.of(
                            lcoe.mature() == null
                                    ? ""
                                    : Texts.number(unit, lcoe.mature().value()))));
            totals.forEach((name, shown) -> {
                ItemFigures item = outcome.item(name);
                cells.add(HtmlCell.of(item == null ? "" : Texts.number(shown, item.value())));
            });
            table.row(0, outcome.name().isEmpty(), cells);
        }
        return table.build(HtmlTable.Layout.WIDE, "", Texts.leftOut(MAX_ROWS, outcomes.size() - 1, "scenarios"));
    }

    private static HtmlTable changes(Evaluation evaluation) {
        HtmlTable.Builder table = new HtmlTable.Builder()
                .text("Scenario")
                .text("Change")
                .numbers("In the base", "In the scenario")
                .units();
        int count = 0;
        for (Outcome scenario : evaluation.scenarios()) {
            List<ScenarioChanges.Edit> edits = ScenarioChanges.of(evaluation.base(), scenario);
            if (edits.isEmpty() && ++count <= MAX_ROWS) {
                table.row(HtmlCell.of(title(scenario)), HtmlCell.of("none"));
            }
            for (ScenarioChanges.Edit edit : edits) {
                if (++count <= MAX_ROWS) {
                    List<HtmlCell> cells = new ArrayList<>(List.of(
                            HtmlCell.of(title(scenario)),
                            HtmlCell.of(
                                    List.of(new HtmlCell.Line(true, List.of(new HtmlCell.Span(edit.text(), "")))))));
                    cells.addAll(values(edit, evaluation.currency()));
                    table.row(0, false, cells);
                    table.tag(new HtmlTable.Tag("", edit.path(), null));
                }
            }
        }
        return table.build(
                HtmlTable.Layout.LINES,
                "What each scenario changes",
                count > MAX_ROWS ? "Shown: " + MAX_ROWS + " of " + Texts.count(count, "change") + "." : "");
    }

    private static List<HtmlCell> values(ScenarioChanges.Edit edit, String currency) {
        ItemFigures before = edit.before();
        ItemFigures after = edit.after();
        if (after == null) {
            return List.of();
        }
        Unit unit = Texts.compact(after.measure(), currency, Objects.requireNonNullElse(after.value(), 0.0));
        String was = before == null
                ? "not set"
                : before.measure().unit().equals(after.measure().unit())
                        ? Texts.number(unit, before.value())
                        : before.measure().format(before.value());
        return List.of(HtmlCell.of(was), HtmlCell.of(Texts.number(unit, after.value())), HtmlCell.of(unit.symbol()));
    }

    private static String change(ItemFigures base, ItemFigures lcoe) {
        return Texts.change(Objects.requireNonNull(base.value()), Objects.requireNonNull(lcoe.value()));
    }

    private static void addResults(List<Block> blocks, List<Outcome> outcomes) {
        Map<String, ResultFigure> base = new HashMap<>();
        for (ResultFigure result : outcomes.get(0).results()) {
            base.put(result.name(), result);
        }
        HtmlTable.Builder table = new HtmlTable.Builder()
                .text("Result")
                .text("Scenario")
                .numbers("Value", "In the base")
                .text("Note");
        int count = 0;
        for (Outcome scenario : outcomes.subList(1, outcomes.size())) {
            for (ResultFigure result : scenario.results()) {
                if (++count <= MAX_ROWS) {
                    ResultFigure original = base.get(result.name());
                    table.row(
                            ResultSection.name(result),
                            HtmlCell.of(title(scenario)),
                            ResultSection.value(result),
                            original == null ? HtmlCell.EMPTY : ResultSection.value(original),
                            HtmlCell.of(result.note()));
                }
            }
        }
        if (count > 0) {
            blocks.add(table.build(
                    HtmlTable.Layout.CARDS, "Results by scenario", Texts.leftOut(MAX_ROWS, count, "results")));
        }
    }
}
