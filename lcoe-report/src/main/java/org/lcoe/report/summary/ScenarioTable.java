package org.lcoe.report.summary;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.ComputedFigure;

/** The base and each scenario on a row, all in the base's units. */
final class ScenarioTable {
    private static final List<ComputedFigure> APPRAISAL = List.of(ComputedFigure.NPV, ComputedFigure.IRR);
    private static final List<ComputedFigure> FINANCED =
            List.of(ComputedFigure.NPV, ComputedFigure.EQUITY_IRR, ComputedFigure.MIN_DSCR);
    private static final int RESULTS = 3;
    private static final int EDIT_LINES = 3;
    private static final int LINE = 98;

    private final Outcome base;
    private final List<ItemFigures> appraisal = new ArrayList<>();
    private final List<ResultFigure> results;
    private final TextTable.Builder table = new TextTable.Builder("Scenarios");

    private ScenarioTable(Outcome base) {
        this.base = base;
        ItemFigures lcoe = base.lcoe();
        if (lcoe != null) {
            table.numbers(Cells.heading("LCOE", lcoe.measure().display()), "change", "P10 to P90", "mature");
        }
        for (ComputedFigure figure : base.item(ComputedFigure.MIN_DSCR) == null ? APPRAISAL : FINANCED) {
            ItemFigures item = base.item(figure);
            if (item != null) {
                appraisal.add(item);
                table.numbers(Cells.heading(
                        (figure == ComputedFigure.EQUITY_IRR ? "nominal " : "") + figure.word(),
                        item.measure().display()));
            }
        }
        results = base.results().subList(0, Math.min(RESULTS, base.results().size()));
        for (ResultFigure result : results) {
            table.numbers(Cells.heading(result.name(), result.measure().display()));
        }
        table.text("");
    }

    static TextTable of(Evaluation evaluation) {
        ScenarioTable scenarios = new ScenarioTable(evaluation.base());
        scenarios.add(evaluation.base());
        evaluation.scenarios().forEach(scenarios::add);
        for (Outcome scenario : evaluation.scenarios()) {
            String name = Cells.shortened(scenario.name()) + ": ";
            List<String> edits = ScenarioChanges.of(evaluation.base(), scenario).stream()
                    .map(edit -> Cells.shortened(edit.text(), LINE - name.length()))
                    .toList();
            Cells.lines(edits.isEmpty() ? List.of("changes nothing") : edits, "; ", LINE - name.length(), EDIT_LINES)
                    .forEach(line -> scenarios.table.note(name + line));
        }
        return scenarios.table.build();
    }

    private void add(Outcome outcome) {
        boolean isBase = outcome.name().isEmpty();
        List<String> cells = new ArrayList<>(List.of(isBase ? "(base)" : Cells.shortened(outcome.name())));
        ItemFigures baseLcoe = base.lcoe();
        ItemFigures lcoe = outcome.lcoe();
        if (baseLcoe != null && lcoe != null) {
            Unit unit = baseLcoe.measure().display();
            Double from = baseLcoe.value();
            Double to = lcoe.value();
            ItemFigures.Mature mature = lcoe.mature();
            cells.add(Cells.number(to, unit));
            cells.add(isBase || from == null || to == null ? "" : Cells.change(from, to));
            cells.add(Cells.range(LeadingRange.of(lcoe), unit));
            cells.add(mature == null ? "" : Cells.number(mature.value(), unit));
        } else if (baseLcoe != null) {
            cells.addAll(List.of(Cells.NONE, "", "", ""));
        }
        for (ItemFigures column : appraisal) {
            ItemFigures item = outcome.items().get(column.path());
            cells.add(Cells.number(
                    item == null ? null : item.value(), column.measure().display()));
        }
        for (ResultFigure column : results) {
            cells.add(result(outcome, column));
        }
        cells.add(isBase ? "" : Cells.shortened(outcome.label()));
        table.row(0, cells);
    }

    private static String result(Outcome outcome, ResultFigure column) {
        Unit unit = column.measure().display();
        for (ResultFigure result : outcome.results()) {
            if (result.name().equals(column.name())) {
                return (Cells.number(result.value(), unit) + " " + Cells.error(result.standardError(), unit)).strip();
            }
        }
        return Cells.NONE;
    }
}
