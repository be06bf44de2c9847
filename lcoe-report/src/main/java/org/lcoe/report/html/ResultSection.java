package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.unit.Unit;

/** The model's own results, and the figures computed for every model. */
final class ResultSection {
    private static final int MAX_ROWS = 500;

    private ResultSection() {}

    static Section of(Outcome outcome) {
        List<Block> blocks = new ArrayList<>();
        Table.Builder results =
                new Table.Builder().text("Result").numbers("Value").text("Note");
        for (ResultFigure result : Texts.first(outcome.results(), MAX_ROWS)) {
            results.row(name(result), value(result), Cell.of(result.note()));
        }
        if (!results.isEmpty()) {
            String caption = Texts.leftOut(MAX_ROWS, outcome.results().size(), "results");
            blocks.add(results.build(Table.Layout.NARROW, "", caption));
        }
        Table.Builder figures = new Table.Builder()
                .text("Figure")
                .numbers("Estimate", "80% range", "Sampled median", "Sampled P10–P90", "Mature");
        for (ItemFigures item : outcome.items().values()) {
            if (item.kind() == ItemFigures.Kind.COMPUTED && !Breakdown.COSTS.contains(item.path())) {
                figures.row(0, item.path().equals("lcoe"), cells(item));
            }
        }
        if (outcome.lcoe() != null) {
            blocks.add(figures.build(Table.Layout.WIDE, "Key figures", ""));
        }
        return new Section("results", "Results", blocks);
    }

    static Cell name(ResultFigure result) {
        return Cell.of(Texts.orElse(result.label(), result.name()), Texts.under(result.label(), result.name()));
    }

    static Cell value(ResultFigure result) {
        return Cell.of(
                result.measure().format(result.value()),
                TargetSection.standardError(result.measure(), result.standardError()));
    }

    private static List<Cell> cells(ItemFigures item) {
        Unit unit = item.measure().display();
        Sampled sampled = item.sampled();
        Cell median = Cell.EMPTY;
        Cell spread = Cell.EMPTY;
        if (sampled != null
                && (sampled.absentShare() > 0
                        || !Texts.sampledRange(unit, sampled).isEmpty())) {
            String absent =
                    sampled.absentShare() > 0 ? "none in " + Texts.percent(sampled.absentShare()) + " of samples" : "";
            String range = Texts.sampledRange(unit, sampled);
            if (range.isEmpty()) {
                range = item.measure().format(Texts.valueOf(sampled.p10())) + " to "
                        + item.measure().format(Texts.valueOf(sampled.p90()));
            }
            median = Cell.of(item.measure().format(Texts.valueOf(sampled.p50())));
            spread = Cell.of(range, absent);
        }
        return List.of(
                Cell.of(item.title(), Texts.under(item.label(), item.name())),
                Cell.of(item.measure().format(item.value())),
                Cell.of(Texts.range(unit, item.lower(), item.upper())),
                median,
                spread,
                Cell.of(item.mature() == null ? "" : unit.format(item.mature().value())));
    }
}
