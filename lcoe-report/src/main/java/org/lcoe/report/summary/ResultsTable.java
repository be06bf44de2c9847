package org.lcoe.report.summary;

import static java.util.Objects.requireNonNull;

import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.ComputedFigure;

/** What a price gives, then the model's own results. */
final class ResultsTable {

    private ResultsTable() {}

    static TextTable of(Outcome outcome) {
        TextTable.Builder table = new TextTable.Builder("Results").text("");
        for (ComputedFigure figure : Appraised.figures(outcome)) {
            add(
                    requireNonNull(outcome.item(figure)),
                    figure.isNominal() && figure != ComputedFigure.NOMINAL_LCOE,
                    table);
        }
        for (ResultFigure result : outcome.results()) {
            String text = Cells.withError(
                    result.measure().format(result.value()),
                    result.standardError(),
                    result.measure().display());
            String label = result.label().isEmpty() ? "" : " (" + Cells.shortened(result.label()) + ")";
            table.row(Cells.shortened(result.name()), text + label);
            if (!result.note().isEmpty()) {
                table.note("(" + result.name() + ": " + result.note() + ")");
            }
        }
        return table.build();
    }

    private static void add(ItemFigures item, boolean nominal, TextTable.Builder table) {
        Unit unit = item.measure().display();
        String range = Cells.range(LeadingRange.of(item), unit);
        double absent = item.sampled() == null ? 0 : item.sampled().absentShare();
        String without = absent > 0 ? "; none in " + Cells.percent(absent) + " of the samples" : "";
        table.row(
                item.name(),
                item.measure().format(item.value())
                        + (nominal && item.value() != null ? ", nominal" : "")
                        + (range.isEmpty() ? "" : " (P10 to P90: " + range + ")")
                        + (item.value() == null && absent == 1 ? "" : without));
    }
}
