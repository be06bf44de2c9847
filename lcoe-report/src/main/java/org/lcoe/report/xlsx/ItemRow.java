package org.lcoe.report.xlsx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.Section;

/**
 * An item's row on a breakdown sheet.
 *
 * @param cost the section whose sum takes it in; null for none
 * @param unit sized in the item's standard unit
 */
record ItemRow(
        ItemFigures item,
        int depth,
        boolean hasMembers,
        @Nullable Section cost,
        ShownUnit unit) {
    /** The LCOE, the costs, and then the rest, each group above its members. */
    static List<ItemRow> of(Outcome outcome) {
        Map<String, List<ItemFigures>> members = new HashMap<>();
        List<ItemFigures> others = new ArrayList<>();
        ItemFigures lcoe = outcome.lcoe();
        for (ItemFigures item : outcome.items().values()) {
            if (outcome.items().containsKey(item.parent())) {
                members.computeIfAbsent(item.parent(), parent -> new ArrayList<>())
                        .add(item);
            } else if (!Section.isCost(item.path()) && !item.equals(lcoe)) {
                others.add(item);
            }
        }
        List<ItemRow> rows = new ArrayList<>();
        if (lcoe != null) {
            add(rows, members, lcoe, 0, null);
        }
        for (Section section : Section.COSTS) {
            ItemFigures cost = outcome.item(section);
            if (cost != null) {
                add(rows, members, cost, 0, section);
            }
        }
        others.forEach(item -> add(rows, members, item, 0, null));
        return rows;
    }

    /** What is summed is in the standard unit, so that a sum is a plain SUM. The rest is as the model wrote it. */
    private static void add(
            List<ItemRow> rows,
            Map<String, List<ItemFigures>> members,
            ItemFigures item,
            int depth,
            @Nullable Section cost) {
        List<ItemFigures> own = members.getOrDefault(item.path(), List.of());
        Measure measure = item.measure();
        ShownUnit written = ShownUnit.of(measure);
        boolean summed = cost != null || !own.isEmpty() || (depth > 0 && item.kind() != ItemFigures.Kind.PARAM);
        ShownUnit unit = summed && !written.isPercent() ? ShownUnit.of(new Unit(measure.unit(), 1)) : written;
        rows.add(new ItemRow(item, depth, !own.isEmpty(), cost, unit));
        for (ItemFigures member : own) {
            add(rows, members, member, depth + 1, member.kind() == ItemFigures.Kind.PARAM ? null : cost);
        }
    }
}
