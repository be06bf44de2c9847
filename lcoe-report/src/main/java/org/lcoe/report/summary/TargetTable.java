package org.lcoe.report.summary;

import java.util.List;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;

/** Each target with its margin. */
public final class TargetTable {
    private TargetTable() {}

    public static TextTable of(List<Verdict> targets) {
        TextTable.Builder table = new TextTable.Builder("Targets")
                .text("")
                .numbers("actual")
                .text("")
                .text("limit")
                .numbers("margin");
        for (Verdict target : targets) {

            table.row(
                    name(target),
                    target.met() ? "met" : target.severity() == Severity.ERROR ? "MISSED" : "missed (warning)",
                    target.actualText(),
                    target.relation().symbol(),
                    target.limitText(),
                    margin(target));
        }
        return table.build();
    }

    static String name(Verdict target) {
        return (target.scenario().isEmpty() ? "" : Cells.shortened(target.scenario()) + ": ")
                + Cells.shortened(target.label());
    }

    /** The room left, as a part of the limit too where that means something. Empty when a side has no value. */
    public static String margin(Verdict target) {
        Double margin = target.margin();
        if (margin == null) {
            return "";
        }
        Unit unit = target.measure().display();
        String number = Cells.signed(margin, Numbers.format(unit.express(margin), 3));
        if (unit.symbol().equals("%")) {
            return number + " points";
        }
        Double relative = target.relativeMargin();
        return unit.attach(number)
                + (relative == null || margin == 0 ? "" : " (" + Cells.signed(relative, Cells.percent(relative)) + ")");
    }
}
