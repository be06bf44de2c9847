package org.lcoe.report.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.report.xlsx.Styles.Font;
import org.lcoe.report.xlsx.Styles.Format;

/** The items of the base or of a scenario, with the sums, the shares and the LCOE as formulas. */
final class BreakdownSheet {
    /** Where the LCOE is, for other sheets to refer to. */
    static final String LCOE_CELL = "$D$4";

    private static final String FCR = "$D$5";
    private static final String CONSTRUCTION = "$D$6";
    private static final String SINKING_FUND = "$D$7";
    private static final String ENERGY = "$D$8";

    /** A longer list of ranges is hard to read, and Excel takes no more than 255. */
    private static final int MAX_RANGES = 40;

    private final Outcome outcome;
    private final Map<String, List<ItemFigures>> members = new HashMap<>();
    private final List<Line> lines = new ArrayList<>();
    private final Map<Section, Integer> rowOfCost = new EnumMap<>(Section.class);
    private final int firstRow;

    /** A row: an item, or with an adjustment, what a group holds beyond its members. */
    private record Line(
            ItemFigures item,
            int depth,
            @Nullable Section cost,
            String sum,
            @Nullable Double adjustment) {}

    BreakdownSheet(Outcome outcome) {
        this.outcome = outcome;
        firstRow = outcome.lcoe() == null ? 4 : 10;
        List<ItemFigures> others = new ArrayList<>();
        for (ItemFigures item : outcome.items().values()) {
            if (outcome.items().containsKey(item.parent())) {
                members.computeIfAbsent(item.parent(), parent -> new ArrayList<>())
                        .add(item);
            } else if (!Section.isCost(item.path()) && !item.equals(outcome.lcoe())) {
                others.add(item);
            }
        }
        for (Section section : Section.COSTS) {
            ItemFigures cost = outcome.item(section);
            if (cost != null) {
                rowOfCost.put(section, nextRow());
                layOut(cost, 0, section);
            }
        }
        for (ItemFigures item : others) {
            layOut(item, 0, null);
        }
    }

    /** The cost is the section whose sum takes the item in; null for none. */
    private void layOut(ItemFigures item, int depth, @Nullable Section cost) {
        int index = lines.size();
        lines.add(new Line(item, depth, cost, "", null));
        List<Integer> summed = new ArrayList<>();
        double sum = 0;
        double size = 0;
        for (ItemFigures member : members.getOrDefault(item.path(), List.of())) {
            if (member.kind() != ItemFigures.Kind.PARAM) {
                double value = Objects.requireNonNullElse(member.value(), 0.0);
                summed.add(nextRow());
                sum += value;
                size += Math.abs(value);
            }
            layOut(member, depth + 1, member.kind() == ItemFigures.Kind.PARAM ? null : cost);
        }
        if (!summed.isEmpty() && item.value() != null) {
            if (Math.abs(item.value() - sum) > 1e-10 * size) {
                summed.add(nextRow());
                lines.add(new Line(item, depth + 1, cost, "", item.value() - sum));
            }
            lines.set(index, new Line(item, depth, cost, sum(summed, depth + 1), null));
        }
    }

    private int nextRow() {
        return firstRow + lines.size();
    }

    private static String sum(List<Integer> rows, int depth) {
        List<String> ranges = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < rows.size(); i++) {
            if (i + 1 == rows.size() || rows.get(i + 1) != rows.get(i) + 1) {
                ranges.add("D" + rows.get(start) + (start == i ? "" : ":D" + rows.get(i)));
                start = i + 1;
            }
        }
        if (ranges.size() <= MAX_RANGES) {
            return "SUM(" + String.join(",", ranges) + ")";
        }
        int first = rows.get(0);
        int last = rows.get(rows.size() - 1);
        return "SUMIF(L" + first + ":L" + last + "," + depth + ",D" + first + ":D" + last + ")";
    }

    void write(Workbook book, String name, String title) throws IOException {
        SheetWriter sheet = book.start(name, 3, 42, 36, 11, 16, 12, 13, 16, 16, 16, 13, 40, 7);
        sheet.row().text(title, Font.TITLE, 0);
        sheet.row()
                .text(
                        "Blue numbers feed the sums, the shares and the LCOE. The model's own formulas (2% * capex),"
                                + " its ranges and its mature values are plain numbers here and do not follow an edit.",
                        Font.NOTE, 0);
        sheet.headings(List.of(
                "Item",
                "Path",
                "Kind",
                "Value",
                "Unit",
                "Share of LCOE",
                "Lower (80%)",
                "Upper (80%)",
                "Mature",
                "Learning rate",
                "Source",
                "Level"));
        ItemFigures lcoe = outcome.lcoe();
        if (lcoe != null) {
            writeLcoe(sheet, lcoe, Objects.requireNonNull(outcome.weights()));
        }
        for (int i = 0; i < lines.size(); i++) {
            write(sheet, lines.get(i), firstRow + i);
        }
        sheet.end();
    }

    private void writeLcoe(SheetWriter sheet, ItemFigures lcoe, Outcome.Weights weights) throws IOException {
        List<String> terms = new ArrayList<>();
        rowOfCost.forEach((cost, row) -> terms.add(weight(cost) + "D" + row));
        String formula = terms.isEmpty() ? "" : "(" + String.join("+", terms) + ")/" + ENERGY;
        sheet.row()
                .text(ComputedFigure.LCOE.title(), Font.BOLD, 0)
                .text(lcoe.path())
                .text("computed");
        sheet.formula(formula, lcoe.value(), Font.BOLD, Format.of(lcoe.measure(), lcoe.value()));
        sheet.text(lcoe.measure().unit()).skip();
        writeSteps(sheet, lcoe);
        writeFactor(sheet, "Fixed charge rate, on capex", weights.fcr(), "1/yr");
        writeFactor(sheet, "Construction factor, on capex", weights.construction(), "");
        writeFactor(sheet, "Sinking fund factor, on decommissioning", weights.sinkingFund(), "1/yr");
        writeFactor(sheet, "Levelised energy", weights.levelisedAep(), "MWh/yr");
        sheet.row();
    }

    private static void writeFactor(SheetWriter sheet, String title, double value, String unit) throws IOException {
        sheet.row().text(title, Font.PLAIN, 1).skip().text("factor");
        sheet.number(value, Font.INPUT, Format.suiting(value)).text(unit);
    }

    private static String weight(Section cost) {
        return switch (cost) {
            case CAPEX -> FCR + "*" + CONSTRUCTION + "*";
            case DECOMMISSIONING -> SINKING_FUND + "*";
            case OPEX -> "";
            default -> throw new IllegalArgumentException(cost.word() + " has no weight in the LCOE");
        };
    }

    private void write(SheetWriter sheet, Line line, int row) throws IOException {
        ItemFigures item = line.item();
        Section cost = line.cost();
        Font input = cost == null ? Font.PLAIN : Font.INPUT;
        sheet.row(line.depth());
        if (line.adjustment() != null) {
            sheet.text("Difference from the members' sum", Font.NOTE, line.depth())
                    .skip()
                    .text("adjustment");
            sheet.number(line.adjustment(), input, Format.of(item.measure(), line.adjustment()));
            sheet.text(item.measure().unit()).skip().skip().skip().skip().skip();
            sheet.text("The formula given for " + item.path() + " replaces its sum");
        } else {
            Font font = line.sum().isEmpty() ? Font.PLAIN : Font.BOLD;
            sheet.text(item.title(), font, line.depth()).text(item.path());
            sheet.text(item.kind().name().toLowerCase(Locale.ROOT));
            Format format = Format.of(item.measure(), item.value());
            sheet.formula(line.sum(), item.value(), line.sum().isEmpty() ? input : font, format);
            sheet.text(item.measure().unit());
            String share = cost == null ? "" : weight(cost) + "D" + row + "/" + ENERGY + "/" + LCOE_CELL;
            sheet.formula(share, cost == null ? item.share() : share(item, cost), font, Format.PERCENT);
            writeSteps(sheet, item);
            sheet.text(item.source());
        }
        // A param has no level, which keeps it out of SUMIF.
        boolean summed = line.adjustment() != null || item.kind() != ItemFigures.Kind.PARAM;
        sheet.number(summed && line.depth() > 0 ? Double.valueOf(line.depth()) : null, Font.NOTE, Format.GENERAL);
    }

    /** What the share's formula gives. */
    private @Nullable Double share(ItemFigures item, Section cost) {
        Outcome.Weights weights = outcome.weights();
        ItemFigures lcoe = outcome.lcoe();
        Double value = item.value();
        if (weights == null || lcoe == null || lcoe.value() == null || value == null) {
            return null;
        }
        return weights.of(cost) * value / weights.levelisedAep() / lcoe.value();
    }

    private static void writeSteps(SheetWriter sheet, ItemFigures item) throws IOException {
        ItemFigures.Mature mature = item.mature();
        sheet.number(item.lower(), item.measure()).number(item.upper(), item.measure());
        sheet.number(mature == null ? null : mature.value(), item.measure());
        sheet.number(mature == null ? null : mature.learningRate(), Measure.RATIO);
    }
}
