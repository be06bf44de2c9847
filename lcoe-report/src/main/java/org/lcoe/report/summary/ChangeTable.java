package org.lcoe.report.summary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Against;
import org.lcoe.engine.result.Change;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.ComputedFigure;

/** The change of the LCOE since the accepted figures or a revision, and the inputs that caused it. */
final class ChangeTable {
    private static final int PARTS = 8;

    private ChangeTable() {}

    static TextTable of(Change change, Unit unit) {
        return of("the accepted figures", "accepted", change, unit);
    }

    static TextTable of(Against against, @Nullable ItemFigures lcoe) {
        Change change = against.change();
        if (change != null && lcoe != null) {
            return of(against.revision(), "then", change, lcoe.measure().display());
        }
        TextTable.Builder table = new TextTable.Builder("Since " + against.revision());
        table.note(against.note());
        return table.build();
    }

    private static TextTable of(String since, String then, Change change, Unit unit) {
        TextTable.Builder table = new TextTable.Builder("Since " + since)
                .numbers(then, "now", Cells.heading("effect", unit))
                .text("");
        List<Change.Part> parts = change.parts();
        boolean same = Numbers.same(change.accepted(), change.current());
        if (same && parts.isEmpty()) {
            table.note("the LCOE has not changed");
            return table.build();
        }
        double whole = same ? 0 : change.current() - change.accepted();
        double largest = Math.max(
                Math.abs(whole), parts.isEmpty() ? 0 : Math.abs(parts.get(0).effect()));
        int decimals = Cells.decimalsFor(unit.express(largest), Numbers.DIGITS);

        List<String> lcoe = apart(change.accepted(), change.current(), unit);
        table.row(
                "LCOE",
                lcoe.get(0),
                lcoe.get(1),
                effect(whole, unit, decimals),
                Cells.change(change.accepted(), change.current()));
        int shown = parts.size() <= PARTS + 1 ? parts.size() : PARTS;
        for (Change.Part part : parts.subList(0, shown)) {
            List<String> values = values(part);
            table.row(
                    1,
                    List.of(
                            part.path().equals(ComputedFigure.LCOE.path()) ? part.label() : Cells.path(part.path()),
                            values.get(0),
                            values.get(1),
                            effect(part.effect(), unit, decimals),
                            switch (part.kind()) {
                                case ADDED -> "added";
                                case REMOVED -> "removed";
                                case CHANGED -> "";
                            }));
        }
        if (shown < parts.size()) {
            double rest = 0;
            for (Change.Part part : parts.subList(shown, parts.size())) {
                rest += part.effect();
            }
            table.row(1, List.of(Cells.count(parts.size() - shown) + " others", "", "", effect(rest, unit, decimals)));
        }
        return table.build();
    }

    private static List<String> values(Change.Part part) {
        Double before = part.before();
        Double after = part.after();
        Unit unit = part.measure().display();
        if (before != null && after != null) {
            return apart(before, after, unit);
        }
        return List.of(before == null ? "" : unit.format(before), after == null ? "" : unit.format(after));
    }

    /** With digits enough that a change shows. */
    private static List<String> apart(double before, double after, Unit unit) {
        int digits = Numbers.digitsToTellApart(unit.express(before), unit.express(after));
        return List.of(
                unit.attach(Numbers.format(unit.express(before), digits)),
                unit.attach(Numbers.format(unit.express(after), digits)));
    }

    private static String effect(double effect, Unit unit, int decimals) {
        return Cells.signed(effect, Cells.fixed(unit.express(effect), decimals));
    }
}
