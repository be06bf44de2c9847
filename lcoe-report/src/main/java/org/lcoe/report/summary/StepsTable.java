package org.lcoe.report.summary;

import java.util.List;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Maturity;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Simulation;
import org.lcoe.engine.unit.Unit;

/** The LCOE through its three steps: the estimate, its uncertainty, and its mature value. */
final class StepsTable {
    private StepsTable() {}

    static TextTable of(Outcome outcome, ItemFigures lcoe) {
        Unit unit = lcoe.measure().display();
        TextTable.Builder table = new TextTable.Builder("LCOE").text("");
        table.row("1 Estimate", lcoe.measure().format(lcoe.value()));

        Simulation simulation = outcome.simulation();
        boolean sampled = simulation != null && Spread.exists(lcoe.sampled());
        if (Cells.isUncertain(lcoe)) {
            Double std = lcoe.std();
            table.row(
                    "2 Uncertainty",
                    unit.attach(Cells.range(lcoe, unit)) + " (80% range, first order"
                            + (std == null ? "" : "; std " + Cells.percent(std)) + ")");
        } else {
            table.row("2 Uncertainty", sampled ? "none to first order" : "none given");
        }
        if (simulation != null && sampled) {
            table.row(1, List.of(Cells.count(simulation.samples()) + " samples", Spread.inWords(lcoe.sampled(), unit)));
        }

        ItemFigures.Mature mature = lcoe.mature();
        Maturity maturity = outcome.maturity();
        if (mature == null || maturity == null) {
            table.row("3 Mature", "no learning given");
        } else {
            Double rate = mature.learningRate();
            table.row(
                    "3 Mature",
                    unit.format(mature.value()) + " (" + Cells.number(mature.lower(), unit) + " to "
                            + Cells.number(mature.upper(), unit) + ") at " + capacity(maturity.finalCapacity())
                            + (rate == null ? "" : "; learning rate " + Cells.percent(rate)) + "; "
                            + maturity.trajectory());
        }
        return table.build();
    }

    static String capacity(double megawatts) {
        return (megawatts >= 1000 ? new Unit("GW", 1000) : new Unit("MW", 1)).format(megawatts);
    }
}
