package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;

/** The costs as a treemap and as a table. */
final class BreakdownSection {
    private static final int MAX_TILES = 300;

    private BreakdownSection() {}

    static PageSection of(Outcome outcome, ItemTree breakdown) {
        List<Block> blocks = new ArrayList<>();
        List<ItemFigures> costs = breakdown.costs();
        List<ChartData> tiles = tiles(breakdown, costs, breakdown.heaviest(costs, MAX_TILES));
        if (!tiles.isEmpty()) {
            String caption = "Area is share of the LCOE.";
            for (ItemFigures item : outcome.items().values()) {
                if (ItemTree.share(item) < 0) {
                    caption += " Negative amounts have no tile; their groups are drawn net of them.";
                    break;
                }
            }
            blocks.add(Chart.wide("treemap", "What makes up the LCOE", caption, new ChartData().with("tiles", tiles)));
        }
        ItemTable table = new ItemTable(breakdown, costs);
        for (ItemFigures cost : costs) {
            table.add(cost, cost.measure().display(), 0, true);
        }
        if (!costs.isEmpty()) {
            blocks.add(table.build(""));
        }
        return new PageSection("breakdown", "Breakdown", blocks);
    }

    private static List<ChartData> tiles(ItemTree breakdown, List<ItemFigures> items, Set<String> shown) {
        List<ChartData> tiles = new ArrayList<>();
        int hidden = 0;
        double rest = 0;
        for (ItemFigures item : items) {
            double share = ItemTree.share(item);
            if (share > 0 && shown.contains(item.path())) {
                tiles.add(tile(item.title(), share)
                        .with("amount", item.measure().format(item.value()))
                        .with("children", tiles(breakdown, breakdown.members(item), shown)));
            } else if (share > 0) {
                hidden++;
                rest += share;
            }
        }
        if (hidden > 0 && !tiles.isEmpty()) {
            tiles.add(tile(Texts.count(hidden, "other item"), rest).with("children", List.of()));
        }
        return tiles;
    }

    private static ChartData tile(String name, double share) {
        return new ChartData().with("name", name).with("value", share).with("share", Texts.percent(share));
    }
}
