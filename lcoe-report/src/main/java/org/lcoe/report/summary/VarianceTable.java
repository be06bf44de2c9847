package org.lcoe.report.summary;

import org.lcoe.engine.result.Outcome;

/** The sources that cause most of the LCOE's variance. */
final class VarianceTable {
    private static final int SOURCES = 5;

    private VarianceTable() {}

    static TextTable of(Outcome outcome) {
        TextTable.Builder table =
                new TextTable.Builder("Sources of variance").numbers("share").text("");
        for (Outcome.VarianceShare source :
                outcome.sobol().subList(0, Math.min(SOURCES, outcome.sobol().size()))) {
            String label = source.path().endsWith(source.label()) ? "" : Cells.shortened(source.label());
            table.row(Cells.path(source.path()), Cells.percent(source.share()), label);
        }
        return table.build();
    }
}
