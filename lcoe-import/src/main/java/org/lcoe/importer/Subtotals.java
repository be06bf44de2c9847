package org.lcoe.importer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.TableException;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.importer.Line.Amount;

/** Turns rows of totals into groups, so that no cost is counted twice, and checks each against its parts. */
final class Subtotals {
    private static final Pattern WHOLE =
            Pattern.compile("((project|overall|budget(ed)?|estimated?|installed|costs?) ?){0,6}");

    private static final int DIGITS = 12;

    private static final double MOST_ROUNDING = 0.005;
    /** Each total that fits nothing is compared with all the rows above it, which would take minutes in a long sheet. */
    private static final long MAX_COMPARED = 20_000_000;

    private final Notes notes;
    private final RowTree tree;
    private long compared;
    private @Nullable Line closing;
    /** Totals that fit nothing beside them, and may be of a group further out. */
    private List<Line> strays = new ArrayList<>();

    Subtotals(RowTree tree, Notes notes) {
        this.tree = tree;
        this.notes = notes;
    }

    List<Line> resolve(List<Line> lines) throws TableException {
        List<Line> resolved = resolve(lines, null);
        if (tree.isFlat()) {
            UnnamedSubtotals.warn(resolved, notes);
        }
        return resolved;
    }

    /** The sheet's last total, if it is of all the costs above it. */
    @Nullable
    Line closing() {
        return closing;
    }

    /** The lines with their groups resolved, and the totals that those have handed outwards. */
    private List<Line> withGroups(List<Line> lines) throws TableException {
        List<Line> queue = new ArrayList<>();
        for (Line line : lines) {
            List<Line> freed = List.of();
            if (line.isGroup()) {
                line.members = resolve(line.members, line);
                freed = freeStrangers(line, queue);
                check(line, line.members);
            }
            if (line.isGroup() || line.amount != null) {
                queue.add(line);
            } else {
                notes.leftOut(line, "it heads nothing but totals");
            }
            queue.addAll(freed);
            queue.addAll(strays);
            strays = new ArrayList<>();
        }
        if (!tree.isFlat()) {
            return queue;
        }
        List<Line> folded = UnnamedSubtotals.fold(
                queue,
                tree::isBold,
                (total, parts) -> parts.stream().allMatch(part -> part.isGroup() || !tree.isBold(part))
                        && (parts.size() > 1 || !parts.get(0).isGroup())
                        && agrees(total, parts));
        for (int i = 0; i + 1 < folded.size(); i++) {
            Line line = folded.get(i);
            if (!line.isGroup() && !isTotal(line) && tree.isBold(line) && !tree.isBold(folded.get(i + 1))) {
                notes.add(line, "is in bold type, but is not the sum of the rows beside it, and is counted as a cost");
            }
        }
        return folded;
    }

    /**
     * Order alone, or an outline that only folds rows away, may put rows under an amount that they are no parts of.
     * Takes them out of it, and returns those that are costs beside it.
     */
    private List<Line> freeStrangers(Line group, List<Line> above) {
        Amount amount = group.amount;
        List<Line> members = group.members;
        double ratio = amount == null || members.isEmpty() ? 1 : Line.sum(members) / amount.value();
        if (!(tree.isFlat() || tree.isOutline())
                || amount == null
                || amount.value() == 0
                || (ratio > 0.5 && ratio < 2)) {
            return List.of();
        }
        group.members = new ArrayList<>();
        if (tree.isOutline()
                || agrees(
                        group,
                        above.stream()
                                .filter(line -> SheetSection.named(line.label) == null)
                                .toList())) {
            if (tree.isOutline()) {
                notes.add(group, "is far from the sum of the rows that the outline puts under it, so both are counted");
            }
            return members;
        }
        members.forEach(member -> notes.leftOut(
                member, "the rows below " + Labels.quoted(group.label) + " are far from its amount, which is counted"));
        return List.of();
    }

    /** Where a total fits only if some of its rows are subtotals, they are. */
    private void foldHidden(Line total, List<Line> kept, int closed) {
        List<Line> run = kept.subList(closed, kept.size());
        if (tree.isFlat() && run.size() > 2 && !agrees(total, run) && !agrees(total, kept)) {
            List<Line> folded =
                    UnnamedSubtotals.fold(run, any -> true, (line, parts) -> parts.size() > 1 && agrees(line, parts));
            if (agrees(total, folded)) {
                run.clear();
                kept.addAll(folded);
            }
        }
    }

    private List<Line> resolve(List<Line> lines, @Nullable Line parent) throws TableException {
        if (lines.size() == 1 && parent != null && isWholeCategory(lines.get(0), parent)) {
            return lines;
        }
        List<Line> queue = withGroups(lines);
        boolean standAbove = false;
        List<Line> kept = new ArrayList<>();
        List<Line> outer = new ArrayList<>();
        int closed = 0;
        for (int i = 0; i < queue.size(); i++) {
            Line line = queue.get(i);
            if (compared > MAX_COMPARED) {
                throw new TableException(
                        notes.sheet() + " has too many totals that fit none of the rows above them",
                        "recalculate the sheet, or delete its rows of totals");
            }
            if (!isTotal(line) && !isSectionsSum(line, kept.subList(closed, kept.size()))) {
                kept.add(line);
                continue;
            }
            int next = i + 1;
            while (next < queue.size() && !isTotal(queue.get(next))) {
                next++;
            }
            List<Line> below = queue.subList(i + 1, next);
            foldHidden(line, kept, closed);
            boolean ofAll = isOfAll(line);
            closing = parent == null && ofAll && agrees(line, kept) ? line : null;
            if (closed == kept.size()
                    && !below.isEmpty()
                    && !agrees(line, kept)
                    && (kept.isEmpty()
                            || agrees(line, below)
                            || (!ofAll
                                    && below.stream().noneMatch(Line::isGroup)
                                    && (standAbove || isTotal(kept.get(closed - 1)))))) {
                standAbove = true;
                // A total that stands above its parts.
                kept.addAll(below);
                close(line, kept, closed, parent);
                i = next - 1;
            } else if (!place(line, kept, closed, parent, below.isEmpty())) {
                outer.add(line);
            }
            closed = kept.size();
        }
        strays = outer;
        return withoutSummary(kept);
    }

    /** Drops the totals that found no parts beside them but name a group, as in a summary above the breakdown. */
    private List<Line> withoutSummary(List<Line> lines) {
        List<Line> kept = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            Line group = isTotal(line) ? groupNamed(Labels.subject(line.label), lines) : null;
            if (group != null) {
                check(line, group.members);
                continue;
            }
            int end = isTotal(line) ? endOfParts(lines, i) : i + 1;
            if (end > i + 1) {
                int from = kept.size();
                kept.addAll(lines.subList(i + 1, end));
                close(line, kept, from, null);
                i = end - 1;
                continue;
            }
            if (isTotal(line)) {
                notes.add(line, "has no parts in the sheet, and is counted as a cost");
            }
            kept.add(line);
        }
        return kept;
    }

    /** The end of the groups below a total that heads other totals. */
    private int endOfParts(List<Line> lines, int total) {
        int end = total + 1;
        while (end < lines.size() && lines.get(end).isGroup() && end - total < UnnamedSubtotals.LONGEST_RUN) {
            if (agrees(lines.get(total), lines.subList(total + 1, ++end))) {
                return end;
            }
        }
        end = total + 1;
        while (isOfAll(lines.get(total))
                && end < lines.size()
                && lines.get(end).isGroup()
                && SheetSection.named(lines.get(end).label) == null) {
            end++;
        }
        return end;
    }

    /** A total that is the only row of its category, and stands beside that name, is the category's one cost. */
    private static boolean isWholeCategory(Line total, Line category) {
        return isTotal(total)
                && !category.ownsRow
                && total.row.equals(category.row)
                && SheetSection.named(total.label) == null
                && !Labels.isTotal(category.label)
                && !Labels.english(category.label).matches("summary|recap|all|project|overall");
    }

    private static boolean isOfAll(Line total) {
        String subject = Labels.subject(total.label);
        return Labels.isTotal(total.label)
                && !Labels.english(total.label).contains("sub")
                && (WHOLE.matcher(subject).matches() || SheetSection.named(subject) == SheetSection.CAPEX);
    }

    /** The last of the groups that a total names. */
    private @Nullable Line groupNamed(String subject, List<Line> lines) {
        for (int i = lines.size() - 1; i >= 0 && i >= lines.size() - UnnamedSubtotals.LONGEST_RUN; i--) {
            if (lines.get(i).isGroup() && names(subject, lines.get(i))) {
                return lines.get(i);
            }
        }

        return null;
    }

    /** Settles a total that stands below its parts; false if it belongs further out. */
    private boolean place(Line total, List<Line> kept, int closed, @Nullable Line parent, boolean isLast) {
        String subject = Labels.subject(total.label);
        List<Line> run = kept.subList(closed, kept.size());
        Line previous = kept.isEmpty() ? null : kept.get(kept.size() - 1);
        boolean isSection = SheetSection.named(subject) != null;
        Line named = run.isEmpty() || !agrees(total, run) ? groupNamed(subject, kept) : null;
        if (parent != null && names(subject, parent)) {
            if (kept.isEmpty() && parent.amount == null) {
                kept.add(total);
            } else {
                check(total, kept.isEmpty() ? List.of(parent) : kept);
            }
        } else if (named != null) {
            check(total, named.members);
        } else if (previous != null
                && previous.isGroup()
                && (names(subject, previous) || (!isSection && agrees(total, previous.members)))) {
            check(total, previous.members);
        } else if (agrees(total, run)) {
            close(total, kept, closed, parent);
        } else if (agrees(total, kept)) {
            close(total, kept, 0, parent);
        } else if (parent != null
                && isLast
                && (isSection || run.isEmpty() || !Labels.english(total.label).contains("sub"))) {
            return false;
        } else if (isSection) {
            closeSection(total, kept, closed);
        } else if (!run.isEmpty()
                && (!subject.isEmpty() || Labels.english(total.label).contains("sub"))) {
            close(total, kept, closed, parent);
        } else if (kept.isEmpty()) {
            kept.add(total);
        } else {
            check(total, kept);
        }
        return true;
    }

    /** A section's total is of all since the section before it. With no parts, it is the section's one cost. */
    private void closeSection(Line total, List<Line> kept, int closed) {
        int from = kept.size();
        while (from > 0 && (from > closed || SheetSection.named(kept.get(from - 1).label) == null)) {
            from--;
        }
        if (from == kept.size()) {
            kept.add(total);
        } else {
            close(total, kept, from, null);
        }
    }

    /** Makes the total the group of the lines from an index on, unless it only repeats the group round them. */
    private void close(Line total, List<Line> kept, int from, @Nullable Line parent) {
        List<Line> parts = kept.subList(from, kept.size());
        check(total, parts);
        String subject = Labels.subject(total.label);
        boolean isWhole = from == 0
                && SheetSection.named(subject) == null
                && (parent != null || !Labels.english(total.label).contains("sub"))
                && WHOLE.matcher(subject).matches();
        // Running totals would otherwise nest as deep as the sheet is long.
        boolean isRunning = parts.stream().anyMatch(part -> part.isGroup() && Labels.isTotal(part.label))
                && SheetSection.named(subject) == null;
        boolean holdsSection = parts.stream()
                .anyMatch(
                        part -> part.isGroup() && SheetSection.named(part.label) != null && Labels.isTotal(part.label));
        if (!isWhole && !isRunning && !holdsSection && !parts.isEmpty()) {
            total.members = new ArrayList<>(parts);
            parts.clear();
            kept.add(total);
        }
    }

    /** "CAPEX" below the rows that add up to it needs no "Total". */
    private boolean isSectionsSum(Line line, List<Line> run) {
        return !line.isGroup()
                && (run.size() > 1 || (run.size() == 1 && SheetSection.named(run.get(0).label) == null))
                && SheetSection.isOutright(line.label)
                && agrees(line, run);
    }

    private static boolean isTotal(Line line) {
        return !line.isGroup() && (Labels.isTotal(line.label) || line.label.isEmpty());
    }

    private static boolean names(String subject, Line group) {
        SheetSection section = SheetSection.named(subject);
        return !subject.isEmpty()
                && (subject.equals(Labels.subject(group.label))
                        || (section != null && section == SheetSection.named(group.label)));
    }

    private void check(Line total, List<Line> parts) {
        Amount amount = total.amount;
        if (amount != null && !parts.isEmpty() && !agrees(total, parts)) {
            double sum = Line.sum(parts) / amount.unit().factor();
            notes.add(
                    total,
                    "gives " + Numbers.format(amount.number() * amount.quantity(), DIGITS)
                            + " as a total, but its parts add up to " + Numbers.format(sum, DIGITS)
                            + "; the model counts the parts and not this row");
        }
    }

    /** Equal but for the rounding of the figures that are printed. */
    private boolean agrees(Line total, List<Line> parts) {
        Amount amount = total.amount;
        if (amount == null || parts.isEmpty()) {
            return false;
        }
        List<Line> costs = new ArrayList<>();
        parts.forEach(part -> costs.addAll(part.costs()));
        compared += costs.size();
        double size = Math.abs(amount.value());
        double gap = Math.abs(amount.value() - Line.sum(costs)) - size * Numbers.TOLERANCE;
        if (gap > size * MOST_ROUNDING) {
            return false;
        }
        double finest = lastDigit(amount);
        for (Line cost : costs) {
            finest = cost.amount == null ? finest : Math.min(finest, lastDigit(cost.amount));
        }
        return gap <= (costs.size() * finest + lastDigit(amount)) / 2;
    }

    private static double lastDigit(Amount amount) {
        int decimals = BigDecimal.valueOf(amount.number()).stripTrailingZeros().scale();
        return Math.pow(10, -Math.max(decimals, 0)) * amount.unit().factor();
    }
}
