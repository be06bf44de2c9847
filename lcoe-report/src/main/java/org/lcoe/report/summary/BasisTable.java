package org.lcoe.report.summary;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.result.Evaluation;

/** The {@link Basis} on a few lines, and the items that count for nothing. */
final class BasisTable {
    private static final int ON_A_LINE = 2;

    private BasisTable() {}

    static TextTable of(Evaluation evaluation) {
        TextTable.Builder table =
                new TextTable.Builder("Basis").text("").text("").text("");
        List<Basis.Entry> entries = Basis.of(evaluation);
        for (int first = 0; first < entries.size(); first += ON_A_LINE) {
            List<String> cells = new ArrayList<>();
            for (Basis.Entry entry : entries.subList(first, Math.min(entries.size(), first + ON_A_LINE))) {
                cells.add(entry.name());
                cells.add(entry.value() + (entry.remark().isEmpty() ? "" : " (" + entry.remark() + ")"));
            }
            table.row(0, cells);
        }
        List<String> idle = evaluation.base().items().values().stream()
                .filter(item -> ScenarioChanges.hasNoEffect(item, evaluation))
                .map(item -> Cells.path(item.path()))
                .toList();
        Cells.lines(idle, ", ", 70, 2).forEach(line -> table.note("No effect on any figure: " + line));
        return table.build();
    }
}
