package org.lcoe.report.html;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.unit.Unit;

/** A table of items that folds. Past a size it keeps the heaviest, and sums the rest of each group in one row. */
final class ItemTable {
    static final int MAX_ROWS = 2000;

    private final Table.Builder table = new Table.Builder()
            .text("Item")
            .numbers("Value", "Share of LCOE", "80% range", "Learning", "Mature")
            .text("Source");
    private final Breakdown breakdown;
    private final Set<String> shown;
    private final int size;

    ItemTable(Breakdown breakdown, List<ItemFigures> roots) {
        this.breakdown = breakdown;
        shown = breakdown.heaviest(roots, MAX_ROWS);
        size = breakdown.size(roots);
    }

    void addHeading(String text) {
        table.row(0, true, List.of(Cell.of(text)));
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
                share += Breakdown.share(member);
            }
        }
        if (hidden > 0 && hidden < members.size()) {
            Cell rest = Cell.of(Texts.count(hidden, "other item"));
            Cell part = item.share() == null ? Cell.EMPTY : Cell.withBar(Texts.percent(share), share);
            table.row(depth + 1, false, List.of(rest, Cell.of(unit.format(value)), part));
        }
    }

    Table build(String caption) {
        String learning = " Learning is the rate achieved per doubling of capacity, from the pessimistic bound.";
        Table built = table.build(Table.Layout.TREE, "", "");
        boolean learns = built.columns().contains(new Table.Column("Learning", true));
        String text = caption + (learns ? learning : "") + Texts.leftOut(shown.size(), size, "items, the heaviest");
        return new Table(built.layout(), "", text, built.columns(), built.rows());
    }

    private static List<Cell> cells(ItemFigures item, Unit unit, boolean amongCosts) {
        boolean param = amongCosts && item.kind() == ItemFigures.Kind.PARAM;
        ItemFigures.Mature mature = item.mature();
        Double rate = mature == null ? null : mature.learningRate();
        return List.of(
                Cell.of(item.title(), param ? "param, in no sum" : ""),
                Cell.of(value(item, unit, item.value())),
                Cell.withBar(Texts.percent(item.share()), Breakdown.share(item)),
                Cell.of(
                        amongCosts
                                ? Texts.span(unit, item.lower(), item.upper())
                                : Texts.range(unit, item.lower(), item.upper())),
                Cell.of(rate == null || Math.abs(rate) < 1e-9 ? "" : Texts.percent(rate)),
                Cell.of(mature == null ? "" : value(item, unit, mature.value())),
                Cell.of(item.source()));
    }

    private static String value(ItemFigures item, Unit unit, @Nullable Double value) {
        String text = value == null ? "none" : unit.format(value);
        boolean date = item.path().equals("forecast.first_year") || item.path().equals("forecast.last_year");
        return date ? text.replace(",", "") : text;
    }
}
