package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;

/** Where to work next: items ranked by what their uncertainty adds, and by what their learning takes off. */
final class LeverSection {
    private static final int MAX_ROWS = 10;

    private LeverSection() {}

    static PageSection of(Outcome outcome, ItemTree breakdown) {
        List<Block> blocks = new ArrayList<>();
        ItemFigures lcoe = outcome.lcoe();
        if (lcoe != null) {
            List<Ranked> adds = new ArrayList<>();
            List<Ranked> takesOff = new ArrayList<>();
            for (Outcome.Lever lever : outcome.levers()) {
                String title = breakdown.title(lever.path(), lever.label());
                adds.add(new Ranked(title, lever.uncertaintyAdds()));
                takesOff.add(new Ranked(title, lever.learningTakesOff()));
            }
            Unit unit = lcoe.measure().display();
            String ifPessimistic = "The rise of the LCOE with this item alone at its pessimistic bound.";
            addRanking(blocks, adds, "Narrow the uncertainty", Texts.withUnit("Adds", unit), ifPessimistic, unit);
            String ifNone = "How much higher the mature LCOE would be without this item's learning.";
            addRanking(blocks, takesOff, "Secure the learning", Texts.withUnit("Takes off", unit), ifNone, unit);
        }
        return new PageSection("next", "Where to work next", blocks);
    }

    private static void addRanking(
            List<Block> blocks, List<Ranked> items, String title, String column, String caption, Unit unit) {
        Collections.sort(items);
        HtmlTable.Builder table = new HtmlTable.Builder().text("Item").numbers(column);
        for (Ranked item : Texts.first(items, MAX_ROWS)) {
            double largest = items.get(0).effect();
            if (item.effect() > Math.max(0, largest * Numbers.TOLERANCE)) {
                table.row(
                        HtmlCell.of(item.title()),
                        HtmlCell.withBar(Texts.number(unit, item.effect()), item.effect() / largest));
            }
        }
        if (!table.isEmpty()) {
            blocks.add(table.build(HtmlTable.Layout.NARROW, title, caption));
        }
    }

    private record Ranked(String title, double effect) implements Comparable<Ranked> {
        @Override
        public int compareTo(Ranked other) {
            int order = Double.compare(other.effect, effect);
            return order != 0 ? order : title.compareTo(other.title);
        }
    }
}
