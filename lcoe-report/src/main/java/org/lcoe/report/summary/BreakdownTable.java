package org.lcoe.report.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;

/** The top levels of the costs with their parts of the LCOE, then the figures that turn them into one. */
final class BreakdownTable {
    private static final int MEMBERS_OF_A_GROUP = 8;
    /** Leaves room for the figures in 120 columns. */
    private static final int TITLE_LENGTH = 34;
    /** A second level of members is shown where the costs then take no more rows than this. */
    private static final int ROWS = 16;

    private final TextTable.Builder table = new TextTable.Builder("Breakdown");
    private final Map<String, List<ItemFigures>> members = new HashMap<>();
    private final double lcoe;
    private final ColumnScale parts;

    private BreakdownTable(Outcome outcome, ItemFigures lcoe) {
        this.lcoe = orZero(lcoe.value());
        parts = ColumnScale.ofParts(lcoe);
        table.numbers("value", "share", parts.unit().symbol(), "P10", "P50", "P90", "mature");
        for (ItemFigures item : outcome.items().values()) {
            if (item.share() != null && item.kind() != ItemFigures.Kind.PARAM) {
                members.computeIfAbsent(item.parent(), parent -> new ArrayList<>())
                        .add(item);
            }
        }
    }

    static TextTable of(Outcome outcome, ItemFigures lcoe, String currency) {
        BreakdownTable breakdown = new BreakdownTable(outcome, lcoe);
        List<ItemFigures> sections = new ArrayList<>();
        int rows = 0;
        for (Section costs : Section.COSTS) {
            ItemFigures section = outcome.item(costs);
            if (section != null) {
                sections.add(section);
                rows += breakdown.rowsOf(section, 2);
            }
        }
        for (ItemFigures section : sections) {
            ColumnScale scale = ColumnScale.of(section, currency, 5);
            breakdown.add(Cells.heading(section.title(), scale.unit()), section, scale, 0);
            breakdown.addMembers(section, scale, 1, rows <= ROWS ? 2 : 1);
        }
        breakdown.addFactors(outcome, currency);
        return breakdown.table.build();
    }

    private void addFactors(Outcome outcome, String currency) {
        Outcome.Weights weights = outcome.weights();
        ItemFigures capex = outcome.item(Section.CAPEX);
        boolean interest = weights != null && !Numbers.same(weights.construction(), 1);
        if (weights != null && capex != null && interest) {
            ColumnScale scale = ColumnScale.of(capex, currency, 5);
            table.row(
                    Cells.heading("construction interest", scale.unit()),
                    scale.text(orZero(capex.value()) * (weights.construction() - 1)));
        }
        boolean degrades = weights != null && !Numbers.same(weights.levelisedAep(), Basis.valueOf(outcome, Key.AEP));
        for (BuiltInName name : List.<BuiltInName>of(Key.FCR, Key.AEP, ComputedFigure.LEVELISED_AEP)) {
            ItemFigures factor = outcome.item(name);
            if (factor != null && (degrades || name != ComputedFigure.LEVELISED_AEP)) {
                ColumnScale scale = ColumnScale.of(factor, currency, 4);
                add(Cells.heading(factor.name(), scale.unit()), factor, scale, 0);
            }
        }
        if (weights != null) {
            table.note(equation(outcome, weights, interest));
        }
    }

    /** In whole units of the currency, and MWh. */
    private static String equation(Outcome outcome, Outcome.Weights weights, boolean interest) {
        double capex = Basis.valueOf(outcome, Section.CAPEX);
        double opex = Basis.valueOf(outcome, Section.OPEX);
        double removal = Basis.valueOf(outcome, Section.DECOMMISSIONING);
        return "LCOE = (" + number(weights.fcr()) + " x "
                + (interest
                        ? "(" + number(capex) + " + " + number(capex * (weights.construction() - 1)) + ")"
                        : number(capex))
                + (Double.isNaN(opex) ? "" : " + " + number(opex))
                + (Double.isNaN(removal)
                        ? ""
                        : " + sinking fund " + number(weights.sinkingFund()) + " x " + number(removal))
                + ") / " + number(weights.levelisedAep()) + " MWh";
    }

    private static String number(double value) {
        return Numbers.format(value, 6);
    }

    private List<ItemFigures> membersOf(ItemFigures group) {
        return members.getOrDefault(group.path(), List.of());
    }

    private int rowsOf(ItemFigures item, int levels) {
        int rows = 1;
        if (levels > 0) {
            for (ItemFigures member : membersOf(item)) {
                rows += rowsOf(member, levels - 1);
            }
        }
        return rows;
    }

    private void addMembers(ItemFigures group, ColumnScale scale, int depth, int deepest) {
        List<ItemFigures> all = membersOf(group);
        List<ItemFigures> shown = all;
        if (all.size() > MEMBERS_OF_A_GROUP + 1) {
            all = all.stream()
                    .sorted(Comparator.comparingDouble(member -> -Math.abs(orZero(member.share()))))
                    .toList();
            shown = all.subList(0, MEMBERS_OF_A_GROUP);
        }
        for (ItemFigures member : shown) {
            add(Cells.shortened(member.title(), TITLE_LENGTH), member, scale, depth);
            if (depth < deepest) {
                addMembers(member, scale, depth + 1, deepest);
            }
        }
        if (shown.size() < all.size()) {
            double value = 0;
            double share = 0;
            for (ItemFigures member : all.subList(shown.size(), all.size())) {
                value += orZero(member.value());
                share += orZero(member.share());
            }
            String others = Cells.count(all.size() - shown.size()) + " others";
            table.row(depth, List.of(others, scale.text(value), Cells.percent(share), parts.text(share * lcoe)));
        }
    }

    private void add(String title, ItemFigures item, ColumnScale scale, int depth) {
        Double share = item.share();
        List<String> cells = new ArrayList<>(List.of(
                title,
                scale.text(item.value()),
                share == null ? "" : Cells.percent(share),
                share == null ? "" : parts.text(share * lcoe)));
        Sampled sampled = item.sampled();
        if (sampled != null && Spread.exists(sampled)) {
            cells.add(scale.text(LeadingRange.valueOf(sampled.p10())));
            cells.add(scale.text(LeadingRange.valueOf(sampled.p50())));
            cells.add(scale.text(LeadingRange.valueOf(sampled.p90())));
        } else {
            cells.addAll(List.of("", "", ""));
        }
        ItemFigures.Mature mature = item.mature();
        cells.add(mature == null ? "" : scale.text(mature.value()));
        table.row(depth, cells);
    }

    private static double orZero(@Nullable Double value) {
        return value == null ? 0 : value;
    }
}
