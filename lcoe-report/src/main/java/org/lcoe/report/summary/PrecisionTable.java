package org.lcoe.report.summary;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Simulation;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.unit.Unit;

/** What stands behind the leading range: the standard errors of the samples, and the first-order ranges. */
final class PrecisionTable {
    private static final int TARGETS = 6;
    private static final int NAME_LENGTH = 26;

    private PrecisionTable() {}

    static TextTable of(Evaluation evaluation) {
        List<List<String>> rows = new ArrayList<>();
        Outcome base = evaluation.base();
        ItemFigures lcoe = base.lcoe();
        Simulation simulation = base.simulation();

        if (lcoe != null && simulation != null && Spread.exists(lcoe.sampled())) {
            rows.add(List.of(
                    Cells.count(simulation.samples()) + " samples",
                    Spread.inWords(lcoe.sampled(), lcoe.measure().display())));
        }
        int shown = 0;
        for (Verdict target : evaluation.allTargets()) {
            Unit unit = target.measure().display();
            if (!Cells.error(target.standardError(), unit).isEmpty() && shown++ < TARGETS) {
                rows.add(List.of(
                        Cells.shortened(TargetTable.name(target), NAME_LENGTH),
                        Cells.withError(target.actualText(), target.standardError(), unit)));
            }
        }
        TextTable.Builder table = new TextTable.Builder("Behind the range")
                .text(rows.isEmpty() ? "" : "(+/- is the standard error: how far another seed would move a figure)");
        rows.forEach(row -> table.row(0, row));
        if (lcoe != null && Cells.isUncertain(lcoe)) {
            table.row("first order", firstOrder(base, lcoe) + " (from slopes, not samples)");
        }
        return table.build();
    }

    private static String firstOrder(Outcome base, ItemFigures lcoe) {
        Unit unit = lcoe.measure().display();
        Double std = lcoe.std();
        ItemFigures.Mature mature = lcoe.mature();
        return unit.attach(Cells.range(new LeadingRange(lcoe.lower(), lcoe.upper()), unit))
                + (std == null ? "" : ", std " + Cells.percent(std))
                + (mature == null || base.maturity() == null
                        ? ""
                        : "; mature " + Cells.range(new LeadingRange(mature.lower(), mature.upper()), unit));
    }
}
