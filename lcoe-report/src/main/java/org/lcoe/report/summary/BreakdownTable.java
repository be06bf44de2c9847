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
import org.lcoe.engine.result.Sampled.Statistic;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;

/** The top levels of the costs with their shares of the LCOE, then the two figures that turn them into one. */
final class BreakdownTable {

    private static final int MEMBERS_OF_A_GROUP = 8;
    /** Leaves room for the figures in 120 columns. */
    private static final int TITLE_LENGTH = 34;
    /** A second level of members is shown where the costs then take no more rows than this. */
    private static final int ROWS = 16;

    private final TextTable.Builder table = new TextTable.Builder("Breakdown");
    private final Map<String, List<ItemFigures>> members = new HashMap<>();
    private double widestError;

    /** The unit and the decimals of a section's rows. */
    private record Scale(Unit unit, int decimals) {
        String of(@Nullable Double value) {
            return value == null ? Cells.NONE : Cells.fixed(unit.express(value), decimals);
        }
    }

    private BreakdownTable(Outcome outcome) {
        Spread.columns(table.numbers("value", "share", "80% range")).numbers("mature");
        for (ItemFigures item : outcome.items().values()) {
            if (item.share() != null && item.kind() != ItemFigures.Kind.PARAM) {
                members.computeIfAbsent(item.parent(), parent -> new ArrayList<>())
                        .add(item);
            }
        }
    }

    static TextTable of(Outcome outcome, String currency) {
        BreakdownTable breakdown = new BreakdownTable(outcome);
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
            Scale scale = scaleOf(section, currency, 5);
            breakdown.add(Cells.heading(section.title(), scale.unit()), section, scale, 0);
            breakdown.addMembers(section, scale, 1, rows <= ROWS ? 2 : 1);
        }
        for (Key key : List.of(Key.FCR, Key.AEP)) {
            ItemFigures factor = outcome.item(key);
            if (factor != null) {
                Scale scale = scaleOf(factor, currency, 4);
                breakdown.add(Cells.heading(factor.name(), scale.unit()), factor, scale, 0);
            }
        }
        if (breakdown.widestError > 0) {
            breakdown.table.note("(the sampled figures' standard errors are at most "
                    + Cells.percent(Math.ceil(breakdown.widestError * 1000) / 1000) + " of them)");
        }
        return breakdown.table.build();
    }

    /** Millions of a currency are counted in millions: nine digits in each of eight columns would fit no screen. */
    private static Scale scaleOf(ItemFigures section, String currency, int digits) {
        Unit unit = section.measure().display();
        double value = section.value() == null ? 0 : section.value();
        String symbol = unit.symbol();
        String money = symbol.startsWith("k" + currency) ? symbol.substring(1) : symbol;
        double size = money.equals(symbol) ? unit.size() : unit.size() / 1e3;
        if (money.startsWith(currency) && Math.abs(value / size) >= 1e6) {
            unit = new Unit("M" + money, size * 1e6);
        }
        return new Scale(unit, Math.min(Cells.decimalsFor(unit.express(value), digits), decimalsAtMost(unit, value)));
    }

    private static int decimalsAtMost(Unit unit, double value) {
        return Math.max(2, Cells.decimalsFor(unit.express(value), 4));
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

    private void addMembers(ItemFigures group, Scale scale, int depth, int deepest) {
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
            table.row(
                    depth,
                    List.of(Cells.count(all.size() - shown.size()) + " others", scale.of(value), Cells.percent(share)));
        }
    }

    private void add(String title, ItemFigures item, Scale scale, int depth) {
        Double share = item.share();
        List<String> cells = new ArrayList<>(List.of(
                title,
                scale.of(item.value()),
                share == null ? "" : Cells.percent(share),
                Cells.isUncertain(item) ? scale.of(item.lower()) + " to " + scale.of(item.upper()) : ""));
        Sampled sampled = item.sampled();
        if (sampled != null && Spread.exists(sampled)) {
            cells.add(statistic(sampled.mean(), scale));
            cells.add(statistic(sampled.p10(), scale));
            cells.add(statistic(sampled.p50(), scale));
            cells.add(statistic(sampled.p90(), scale));
        } else {
            cells.addAll(List.of("", "", "", ""));
        }
        ItemFigures.Mature mature = item.mature();
        cells.add(mature == null ? "" : scale.of(mature.value()));
        table.row(depth, cells);
    }

    private String statistic(@Nullable Statistic statistic, Scale scale) {
        if (statistic == null) {
            return Cells.NONE;
        }
        if (statistic.value() != 0) {
            widestError = Math.max(widestError, statistic.standardError() / Math.abs(statistic.value()));
        }
        return scale.of(statistic.value());
    }

    private static double orZero(@Nullable Double value) {
        return value == null ? 0 : value;
    }
}
