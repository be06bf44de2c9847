package org.lcoe.report.html;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.Key;

/** A table of items that folds. Past a size it keeps the heaviest, and sums the rest of each group in one row. */
final class ItemTable {
    static final int MAX_ROWS = 2000;

    private final HtmlTable.Builder table = new HtmlTable.Builder()
            .text("Item")
            .numbers("Value", "Share of LCOE", "80% range", "Learning", "Mature")
            .text("Source");
    private final ItemTree breakdown;
    private final Set<String> shown;
    private final int size;

    ItemTable(ItemTree breakdown, List<ItemFigures> roots) {
        this.breakdown = breakdown;
        shown = breakdown.heaviest(roots, MAX_ROWS);
        size = breakdown.size(roots);
    }

    void addHeading(String text) {
        table.row(0, true, List.of(HtmlCell.of(text)));
    }

    boolean shows(ItemFigures item) {
        return shown.contains(item.path());
    }

    /** Adds an item and its members; those that it sums take its unit, so that a column can be compared. */
    void add(ItemFigures item, Unit unit, int depth, boolean amongCosts) {
        List<ItemFigures> members = breakdown.members(item);

        table.row(depth, !members.isEmpty() || (amongCosts && depth == 0), cells(item, unit, amongCosts));
        int hidden = 0;
        double value = 0;
        double share = 0;
        for (ItemFigures member : members) {
            boolean summed = member.kind() != ItemFigures.Kind.PARAM;
            if (shows(member)) {
                boolean alike =
                        summed && member.measure().unit().equals(item.measure().unit());
                add(member, alike ? unit : member.measure().display(), depth + 1, amongCosts);
            } else {
                hidden++;
                value += summed ? Objects.requireNonNullElse(member.value(), 0.0) : 0;
                share += ItemTree.share(member);
            }
        }
        if (hidden > 0 && hidden < members.size()) {
            HtmlCell rest = HtmlCell.of(Texts.count(hidden, "other item"));
            HtmlCell part = item.share() == null ? HtmlCell.EMPTY : HtmlCell.withBar(Texts.percent(share), share);
            table.row(depth + 1, false, List.of(rest, HtmlCell.of(unit.format(value)), part));
        }
    }

    HtmlTable build(String caption) {
        String learning = " Learning is the rate achieved per doubling of capacity, from the pessimistic bound.";
        HtmlTable built = table.build(HtmlTable.Layout.TREE, "", "");
        boolean learns = built.columns().contains(new HtmlTable.Column("Learning", true));
        String text = caption + (learns ? learning : "") + Texts.leftOut(shown.size(), size, "items, the heaviest");
        return new HtmlTable(built.layout(), "", text, built.columns(), built.rows());
    }

    private static List<HtmlCell> cells(ItemFigures item, Unit unit, boolean amongCosts) {
        boolean param = amongCosts && item.kind() == ItemFigures.Kind.PARAM;
        ItemFigures.Mature mature = item.mature();
        Double rate = mature == null ? null : mature.learningRate();
        return List.of(
                HtmlCell.of(item.title(), param ? "param, in no sum" : ""),
                HtmlCell.of(value(item, unit, item.value())),
                HtmlCell.withBar(Texts.percent(item.share()), ItemTree.share(item)),
                HtmlCell.of(
                        amongCosts
                                ? Texts.span(unit, item.lower(), item.upper())
                                : Texts.range(unit, item.lower(), item.upper())),
                HtmlCell.of(rate == null || Math.abs(rate) < 1e-9 ? "" : Texts.percent(rate)),
                HtmlCell.of(mature == null ? "" : value(item, unit, mature.value())),
                HtmlCell.of(item.source()));
    }

    private static String value(ItemFigures item, Unit unit, @Nullable Double value) {
        String text = value == null ? "none" : unit.format(value);
        Key key = Key.at(item.path());
        boolean date = key != null && key.is(Key.Trait.CALENDAR_YEAR);
        return date ? text.replace(",", "") : text;
    }
}
