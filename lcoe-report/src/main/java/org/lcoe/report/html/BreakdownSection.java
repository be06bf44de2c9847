package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.unit.Numbers;

/** The costs as a treemap and as a table. */
final class BreakdownSection {
    private static final int MAX_TILES = 300;

    private BreakdownSection() {}

    static PageSection of(Evaluation evaluation, ItemTree breakdown, Tracing tracing) {
        Outcome outcome = evaluation.base();
        List<Block> blocks = new ArrayList<>();
        List<ItemFigures> costs = breakdown.costs();
        List<ChartData> tiles = tiles(breakdown, costs, breakdown.heaviest(costs, MAX_TILES));
        if (!tiles.isEmpty()) {
            String caption = "Area is share of the LCOE. A tile too small for its name shows it when pointed at.";
            for (ItemFigures item : outcome.items().values()) {
                if (ItemTree.share(item) < 0) {
                    caption += " Negative amounts have no tile; their groups are drawn net of them.";
                    break;
                }
            }
            blocks.add(Chart.wide("treemap", "What makes up the LCOE", caption, new ChartData().with("tiles", tiles)));
        }
        ItemFigures lcoe = outcome.lcoe();
        if (lcoe != null && !costs.isEmpty()) {
            blocks.add(new Block.Note(explanation(outcome)));
            for (ItemFigures cost : costs) {
                blocks.add(CostTable.of(cost, lcoe, evaluation.currency(), breakdown, tracing));
            }
        }
        return new PageSection("breakdown", "Breakdown", blocks);
    }

    private static String explanation(Outcome outcome) {
        Outcome.Weights weights = outcome.weights();
        return "The items' parts add up to the LCOE"
                + (weights == null || Numbers.same(weights.construction(), 1)
                        ? "."
                        : "; those of capex include interest during construction.")
                + (outcome.maturity() == null
                        ? ""
                        : " A mature value starts from the pessimistic bound, and stays there without learning. Learning is the rate achieved from that bound, per doubling of capacity.");
    }

    private static List<ChartData> tiles(ItemTree breakdown, List<ItemFigures> items, Set<String> shown) {
        List<ChartData> tiles = new ArrayList<>();
        int hidden = 0;
        double rest = 0;
        for (ItemFigures item : items) {
            double share = ItemTree.share(item);
            if (share > 0 && shown.contains(item.path())) {
                tiles.add(tile(item.title(), share)
                        .with("item", item.path())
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
