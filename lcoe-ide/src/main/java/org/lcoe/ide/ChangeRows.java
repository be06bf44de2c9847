package org.lcoe.ide;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Change;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;

/** The change of the LCOE since the accepted figures, by cause, as rows of the Breakdown. */
final class ChangeRows {
    private ChangeRows() {}

    /** Accepted figures are the base's, which {@code whose} says where a scenario is shown. */
    static List<Breakdown.Row> of(Evaluation evaluation, String whose) {
        Change change = evaluation.change();
        ItemFigures lcoe = evaluation.base().lcoe();
        if (change == null || lcoe == null) {
            return List.of();
        }
        Unit unit = lcoe.measure().display();
        MoneyScale money = MoneyScale.of(evaluation.base(), evaluation.currency());
        List<Breakdown.Row> causes = new ArrayList<>();
        for (Change.Part part : change.parts()) {
            ItemFigures item = evaluation.base().items().get(part.path());
            String title = part.label().isEmpty() ? part.path() : part.label();
            List<String> cells = cells(
                    title, signed(part.effect(), unit), part.before(), part.after(), money.applyTo(part.measure()));
            causes.add(
                    new Breakdown.Row(part.path(), cells, 0, null, item == null ? null : item.location(), List.of()));
        }
        double whole = change.current() - change.accepted();
        String effect = Numbers.same(change.accepted(), change.current())
                ? "no change"
                : change.accepted() == 0 ? signed(whole, unit) : Wording.change(whole / Math.abs(change.accepted()));
        List<String> cells =
                cells(Wording.join(": ", whose, "LCOE"), effect, change.accepted(), change.current(), lcoe.measure());
        return List.of(new Breakdown.Row("[change]", cells, 0, null, null, causes));
    }

    private static String signed(double effect, Unit unit) {
        return (effect > 0 ? "+" : "") + unit.format(effect);
    }

    /** With digits enough that a change shows. */
    private static List<String> cells(
            String title, String effect, @Nullable Double before, @Nullable Double after, Measure measure) {
        if (before == null || after == null) {
            return List.of(title, effect, measure.format(before), measure.format(after));
        }
        Unit unit = measure.display();
        int digits = Numbers.digitsToTellApart(unit.express(before), unit.express(after));
        return List.of(
                title,
                effect,
                unit.attach(Numbers.format(unit.express(before), digits)),
                unit.attach(Numbers.format(unit.express(after), digits)));
    }
}
