package org.lcoe.report.summary;

import java.util.List;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Maturity;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.result.Simulation;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;

/** The LCOE through its three steps: the estimate, its uncertainty, and its mature value. */
final class StepsTable {
    private static final int CHANCES = 6;
    private static final int NAMES_WIDTH = 80;
    private static final int NAME_LINES = 3;

    private StepsTable() {}

    static TextTable of(Outcome outcome, ItemFigures lcoe) {
        TextTable.Builder table = new TextTable.Builder("LCOE").text("");
        table.row("1 Estimate", lcoe.measure().format(lcoe.value()));
        uncertainty(outcome, lcoe, table);
        maturity(outcome, lcoe.measure().display(), table);
        return table.build();
    }

    private static void uncertainty(Outcome outcome, ItemFigures lcoe, TextTable.Builder table) {
        Unit unit = lcoe.measure().display();
        Sampled sampled = lcoe.sampled();
        String range = unit.attach(Cells.range(LeadingRange.of(lcoe), unit));
        if (!LeadingRange.of(lcoe).exists()) {
            table.row("2 Uncertainty", LeadingRange.varies(lcoe) ? "none between P10 and P90" : "none given");
        } else if (sampled == null) {
            table.row("2 Uncertainty", range + " (P10 to P90, to first order)");
        } else {
            String median = Cells.number(LeadingRange.valueOf(sampled.p50()), unit);
            table.row("2 Uncertainty", range + " (P10 to P90 of the samples; median " + median + ")");
        }
        Simulation.IfCorrelated correlated = outcome.ifCorrelated();
        if (correlated != null) {
            String wider = Cells.range(new LeadingRange(correlated.p10(), correlated.p90()), unit);
            table.row(
                    1,
                    List.of(
                            "if correlated",
                            unit.attach(wider) + ", had the " + Cells.count(correlated.costs())
                                    + " costs that are taken as independent a correlation of "
                                    + Numbers.format(correlated.correlation(), 2)));
        }
        int shown = 0;
        for (Verdict target : outcome.targets()) {
            if (target.chance() != null && LeadingRange.varies(lcoe) && shown++ < CHANCES) {
                table.row(
                        1,
                        List.of(
                                "chance",
                                LeadingRange.chance(target.chance()) + " of an LCOE "
                                        + target.relation().symbol() + " " + target.limitText()
                                        + (target.label().equals(target.condition())
                                                ? ""
                                                : " (" + Cells.shortened(target.label()) + ")")));
            }
        }
    }

    private static void maturity(Outcome outcome, Unit unit, TextTable.Builder table) {
        Maturity maturity = outcome.maturity();
        WayToMaturity way = WayToMaturity.of(outcome);
        if (way == null || maturity == null) {
            table.row("3 Mature", "no learning given");
            return;
        }
        table.row("3 Mature", unit.attach(way.mature()) + " at " + capacity(maturity.finalCapacity()));
        table.row(
                1,
                List.of(
                        "the way there",
                        way.estimate() + " estimate, " + way.uncertainty()
                                + " with every uncertainty at its pessimistic bound, " + way.learning()
                                + " by learning"));
        String heading = "no learning";
        for (String line :
                Cells.lines(maturity.unlearned().stream().map(Cells::path).toList(), ", ", NAMES_WIDTH, NAME_LINES)) {
            table.row(1, List.of(heading, line));
            heading = "";
        }
    }

    static String capacity(double megawatts) {
        return (megawatts >= 1000 ? new Unit("GW", 1000) : new Unit("MW", 1)).format(megawatts);
    }
}
