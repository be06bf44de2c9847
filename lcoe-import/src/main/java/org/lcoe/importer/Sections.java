package org.lcoe.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.importer.ColumnRoles.Role;

/** Sorts the costs into capex, opex and decommissioning, and says so wherever the sheet did not. */
final class Sections {
    private static final Pattern YEARLY = Pattern.compile(".*\\b(annual|yearly|per year|per annum)\\b.*");

    private final ColumnRoles columns;
    private final Notes notes;
    private final boolean namesCapex;

    private Sections(ColumnRoles columns, Notes notes, boolean namesCapex) {
        this.columns = columns;
        this.notes = notes;
        this.namesCapex = namesCapex;
    }

    /** Sets the section of every cost. The column's is null unless its heading names one. */
    static void assign(List<Line> lines, @Nullable SheetSection ofColumn, ColumnRoles columns, Notes notes) {
        boolean namesCapex = lines.stream().anyMatch(line -> SheetSection.named(line.label) == SheetSection.CAPEX);
        Sections sections = new Sections(columns, notes, namesCapex);
        lines.forEach(line -> sections.assign(line, ofColumn, false, true));
    }

    private void assign(Line line, @Nullable SheetSection outer, boolean yearlyAbove, boolean isTop) {
        SheetSection named = SheetSection.named(line.label);
        // "Decommissioning" or "O&M" deep in the capex is a provision or a purchase; "OPEX" is never that.
        boolean overrides =
                isTop ? outer == null : Labels.english(line.label).matches("(?!.*maintenance).*\\b(cap|op)ex\\b.*");
        SheetSection section = named != null && (outer == null || overrides) ? named : outer;
        boolean yearly = yearlyAbove
                || (YEARLY.matcher(ForeignTerms.english(Labels.plain(line.label)))
                                .matches()
                        && PaymentYears.in(line.label).isEmpty());
        if (line.isGroup()) {
            for (Line member : line.members) {
                assign(member, section, yearly, false);
            }
            return;
        }
        SheetSection stated = SheetSection.named(line.row.text(columns.sectionColumn()));
        section = stated != null ? stated : section;
        boolean perYear = line.amount != null && line.amount.unit().yearly();
        String frequency = frequency(line);
        perYear |= YEARLY.matcher(Labels.english(frequency)).matches()
                && PaymentYears.in(frequency).isEmpty();
        String timing = PaymentYears.in(line.label + ", and " + frequency);
        boolean recurs = section == SheetSection.OPEX || section == null || timing.startsWith("every");
        boolean spread = Labels.plain(line.label).matches(".*\\b(annuali[sz]ed|average|provision|reserve)\\b.*");
        line.placed = section != null;
        if (!timing.isEmpty() && recurs && !spread && (!perYear || !frequency.isEmpty())) {
            notes.add(line, "is taken as opex that is paid " + timing);
            line.timing = timing;
            line.section = SheetSection.OPEX;
            return;
        }
        if ((section == SheetSection.OPEX || perYear) && PaymentYears.areMentioned(line.label + ", and " + frequency)) {
            notes.add(
                    line,
                    "is counted in every year; if it is not paid so, write every or after behind it in the model");
        }
        if (section != SheetSection.OPEX && (perYear || (section == null && yearly))) {
            if (section != null || !perYear) {
                notes.add(line, "is per year, and is taken as opex");
            }
            section = SheetSection.OPEX;
        } else if (section == SheetSection.OPEX && !yearly && !perYear) {
            notes.add("the opex amounts are taken to be per year");
        } else if (section == null && namesCapex) {
            notes.add(line, "is in no section, and is taken as capex");
        } else if (section == null) {
            notes.add(
                    "costs that the sheet does not call opex or decommissioning, or give per year, are taken as capex");
        }
        line.section = section == null ? SheetSection.CAPEX : section;
    }

    /** What a column such as Frequency says of the row. A bare number is in years only if the heading says so. */
    private String frequency(Line line) {
        int column = columns.first(Role.FREQUENCY);
        String text = line.row.text(column);
        boolean inYears =
                ForeignTerms.english(Labels.plain(columns.heading(column))).matches(".*(?<!per) (years?|yrs?)");
        return text.matches("\\d+ ?\\p{L}+") || (inYears && text.matches("\\d+")) ? "every " + text + " years" : text;
    }

    /** Drops the rows below the sheet's last total that nothing places in a section: they are workings or remarks. */
    static List<Line> upTo(@Nullable Line total, List<Line> lines, Notes notes) {
        List<Line> kept = new ArrayList<>();
        for (Line line : lines) {
            if (total == null
                    || line.row.number() <= total.row.number()
                    || line.costs().stream().anyMatch(cost -> cost.placed || cost.section != SheetSection.CAPEX)) {
                kept.add(line);
            } else {
                line.costs()
                        .forEach(cost -> notes.leftOut(
                                cost, "it stands below " + Labels.quoted(total.label) + ", which is without it"));
            }
        }
        return kept;
    }

    /** The lines of one section: the tree without the other sections' costs. */
    static List<Line> of(SheetSection section, List<Line> lines) {
        return of(section, lines, false);
    }

    /** Only the outermost group of a section's name is the section: "O&M" within "OPEX" stays a group. */
    private static List<Line> of(SheetSection section, List<Line> lines, boolean isInside) {
        List<Line> kept = new ArrayList<>();
        for (Line line : lines) {
            boolean namesIt = SheetSection.named(line.label) == section;
            List<Line> members = of(section, line.members, isInside || namesIt);
            if (!line.isGroup() && line.section == section) {
                kept.add(line);
            } else if (!members.isEmpty()) {
                Line group = new Line(line.row, line.label, line.ownsRow);
                group.members = members;
                group.attributes.addAll(line.attributes);
                group.source = line.source;
                group.baseline = group.costs().size() == line.costs().size() ? line.baseline : null;
                boolean isWhole = lines.size() == 1
                        && Labels.isTotal(line.label)
                        && Labels.subject(line.label).isEmpty();
                boolean isTheSection = !isInside && (isWhole || namesIt) && group.attributes.isEmpty();
                kept.addAll(isTheSection ? members : List.of(group));
            }
        }
        return kept;
    }
}
