package org.lcoe.report.html;

import java.util.List;
import java.util.Objects;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.report.summary.ColumnScale;
import org.lcoe.report.summary.LeadingRange;

/** One tree of costs in one unit. Past a size it keeps the heaviest, and sums the rest of each group in one row. */
final class CostTable {
    private final HtmlTable.Builder table;
    private final ItemTree breakdown;
    private final Tracing tracing;
    private final ColumnScale scale;
    private final ColumnScale parts;
    private final double lcoe;
    private int shown;

    private CostTable(ItemTree breakdown, Tracing tracing, ColumnScale scale, ItemFigures lcoe) {
        this.breakdown = breakdown;
        this.tracing = tracing;
        this.scale = scale;
        this.lcoe = Objects.requireNonNullElse(lcoe.value(), 0.0);
        parts = ColumnScale.ofParts(lcoe);
        table = new HtmlTable.Builder()
                .text("Item")
                .numbers(Texts.withUnit("Value", scale.unit()), "Share", Texts.withUnit("Of the LCOE", parts.unit()))
                .numbers(Texts.withUnit("P10–P90", scale.unit()), "Learning", Texts.withUnit("Mature", scale.unit()))
                .text("How it is worked out");
    }

    static HtmlTable of(ItemFigures total, ItemFigures lcoe, String currency, ItemTree breakdown, Tracing tracing) {
        CostTable costs = new CostTable(breakdown, tracing, ColumnScale.of(total, currency, 5), lcoe);
        costs.add(total, 0);
        return costs.table.build(
                HtmlTable.Layout.TREE,
                "",
                Texts.leftOut(costs.shown, breakdown.size(List.of(total)), "items, the heaviest"));
    }

    private void add(ItemFigures item, int depth) {
        List<ItemFigures> members = breakdown.members(item);
        table.row(depth, !members.isEmpty() || depth == 0, cells(item));
        table.defines(item);
        shown++;
        int hidden = 0;
        double value = 0;
        double share = 0;
        for (ItemFigures member : members) {
            if (tracing.shows(member)) {
                add(member, depth + 1);
            } else {
                hidden++;
                value += Objects.requireNonNullElse(member.value(), 0.0);
                share += ItemTree.share(member);
            }
        }
        if (hidden > 0 && hidden < members.size()) {
            table.row(
                    depth + 1,
                    false,
                    List.of(
                            HtmlCell.of(Texts.count(hidden, "other item")),
                            HtmlCell.of(scale.text(value)),
                            HtmlCell.withBar(Texts.percent(share), share),
                            HtmlCell.of(parts.text(share * lcoe))));
        }
    }

    private List<HtmlCell> cells(ItemFigures item) {
        ItemFigures.Mature mature = item.mature();
        LeadingRange range = LeadingRange.of(item);
        return List.of(
                tracing.name(item),
                HtmlCell.of(scale.text(item.value())),
                HtmlCell.withBar(Texts.percent(item.share()), ItemTree.share(item)),
                HtmlCell.of(item.share() == null ? "" : parts.text(item.share() * lcoe)),
                HtmlCell.of(range.exists() ? Texts.between(scale.text(range.low()), scale.text(range.high())) : ""),
                HtmlCell.of(tracing.learningRate(item)),
                HtmlCell.of(mature == null ? "" : scale.text(mature.value())),
                tracing.of(item, ""));
    }
}
