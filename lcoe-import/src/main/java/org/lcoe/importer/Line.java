package org.lcoe.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.Row;

/** A line of the breakdown: a cost, or a group of them. */
final class Line {
    /**
     * An amount as the sheet gives it.
     *
     * @param quantity what the number is multiplied by; 1 unless the sheet has only quantities and unit prices
     */
    record Amount(double number, double quantity, MoneyUnit unit) {
        double value() {
            return number * quantity * unit.factor();
        }
    }

    final Row row;
    final String label;
    /** False for a group that is only named beside one of its members, whose row it shares. */
    final boolean ownsRow;

    List<Line> members = new ArrayList<>();
    /** In a group, its subtotal. */
    @Nullable
    Amount amount;

    SheetSection section = SheetSection.CAPEX;
    /** Such as {@code uncertainty high}; the baseline is apart because it needs a unit. */
    final List<String> attributes = new ArrayList<>();

    @Nullable
    Amount baseline;

    String source = "";
    /** Such as {@code every 5 yr}; empty for opex that is paid each year. */
    String timing = "";
    /** Whether the sheet names its section. */
    boolean placed;

    Line(Row row, String label, boolean ownsRow) {
        this.row = row;
        this.label = label;
        this.ownsRow = ownsRow;
    }

    boolean isGroup() {
        return !members.isEmpty();
    }

    int height() {
        return 1 + members.stream().mapToInt(Line::height).max().orElse(0);
    }

    /** The sum of the costs in it, with no regard to subtotals. */
    double sum() {
        if (isGroup()) {
            return sum(members);
        }
        return amount == null ? 0 : amount.value();
    }

    static double sum(List<Line> lines) {
        return lines.stream().mapToDouble(Line::sum).sum();
    }

    /** Visits this line and all below it. */
    void visit(Consumer<Line> visitor) {
        visitor.accept(this);
        members.forEach(member -> member.visit(visitor));
    }

    List<Line> costs() {
        List<Line> costs = new ArrayList<>();
        visit(line -> {
            if (!line.isGroup()) {
                costs.add(line);
            }
        });
        return costs;
    }
}
