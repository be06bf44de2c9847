package org.lcoe.report.summary;

import org.lcoe.engine.result.Outcome;

/** The sources that cause most of the LCOE's variance. */
final class VarianceTable {
    private static final int SOURCES = 5;
    /** By more than the noise of the samples. */
    private static final double MORE_THAN_ALL = 1.01;

    private VarianceTable() {}

    static TextTable of(Outcome outcome) {
        TextTable.Builder table =
                new TextTable.Builder("Sources of variance").numbers("share").text("");
        for (Outcome.VarianceShare source :
                outcome.sobol().subList(0, Math.min(SOURCES, outcome.sobol().size()))) {
            String label = source.path().endsWith(source.label()) ? "" : Cells.shortened(source.label());
            table.row(Cells.path(source.path()), Cells.percent(source.share()), label);
        }
        if (outcome.sobol().stream().mapToDouble(Outcome.VarianceShare::share).sum() > MORE_THAN_ALL) {
            table.note(
                    "(correlated sources overlap: each share holds what that source tells of the others, so they sum past 100%)");
        }
        return table.build();
    }
}
