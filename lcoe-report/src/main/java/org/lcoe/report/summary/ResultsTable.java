package org.lcoe.report.summary;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.unit.Unit;

/** What a price gives, then the model's own results. */
final class ResultsTable {
    private static final List<String> APPRAISAL = List.of("npv", "irr", "payback", "profitability_index");

    private ResultsTable() {}

    static Table of(Outcome outcome) {
        Table.Builder table = Spread.columns(
                        new Table.Builder("Results").text("").numbers("80% range"))
                .text("");
        for (String name : APPRAISAL) {
            ItemFigures item = outcome.items().get(name);
            if (item != null && item.kind() == ItemFigures.Kind.COMPUTED) {
                Unit unit = item.measure().display();
                Sampled sampled = item.sampled();
                List<String> cells =
                        new ArrayList<>(List.of(name, item.measure().format(item.value()), Cells.range(item, unit)));
                cells.addAll(Spread.withErrors(sampled, unit));
                table.row(0, cells);
                if (sampled != null && Spread.exists(sampled) && sampled.absentShare() > 0) {
                    table.note("(" + Cells.percent(sampled.absentShare()) + " of the samples have no " + name + ")");
                }
            }
        }
        for (ResultFigure result : outcome.results()) {
            String error = Cells.error(result.standardError(), result.measure().display());
            String value = (result.measure().format(result.value()) + " " + error).strip();
            table.row(Cells.shortened(result.name()), value, "", "", "", "", "", Cells.shortened(result.label()));
            if (!result.note().isEmpty()) {
                table.note("(" + result.name() + ": " + result.note() + ")");
            }
        }
        return table.build();
    }
}
