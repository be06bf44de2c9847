package org.lcoe.importer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.Cell;
import org.lcoe.data.table.Row;
import org.lcoe.data.table.Sheet;
import org.lcoe.data.table.TableException;
import org.lcoe.importer.ColumnRoles.Role;

/** Arranges a sheet's rows as a tree: by numbered ids, level columns, indentation, outline, or headings between the rows. */
final class RowTree {
    /** Leaves room, within the language's 100 levels, for the section and for groups made from subtotals. */
    private static final int MAX_DEPTH = 90;

    private static final Pattern NUMBERED_LABEL = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,3}){0,99})[.)]? (.+)");

    private final Sheet sheet;
    private final ColumnRoles columns;
    private final Notes notes;
    private final List<Line> top = new ArrayList<>();
    private final Map<Line, Integer> depths = new HashMap<>();
    private boolean flat;
    private boolean outline;

    RowTree(Sheet sheet, ColumnRoles columns, Notes notes) throws TableException {
        this.sheet = sheet;
        this.columns = columns;
        this.notes = notes;
        List<Row> rows = columns.body;
        int ids = columns.first(Role.ID);
        int depth = columns.first(Role.DEPTH);
        if (columns.cellsOf(ids).stream().anyMatch(cell -> id(cell.text()).contains("."))) {
            byIds(
                    rows.stream().map(this::line).toList(),
                    rows.stream().map(row -> id(row.text(ids))).toList());
        } else if (depth > 0) {
            byDepth(row -> row.text(depth).matches("\\d{1,3}") ? Integer.parseInt(row.text(depth)) : 0);
        } else if (columns.labels.size() > 1) {
            byLevelColumns();
        } else if (hasNumberedLabels()) {
            byNumberedLabels();
        } else if (rows.stream()
                        .filter(row -> labelCell(row) != null)
                        .mapToInt(this::indent)
                        .distinct()
                        .count()
                > 1) {
            byDepth(this::indent);
        } else if (rows.stream()
                        .filter(this::hasAmount)
                        .mapToInt(Row::level)
                        .distinct()
                        .count()
                > 1) {
            outline = true;
            byDepth(Row::level);
        } else {
            flat = true;
            byHeadings();
        }
        if (!flat) {
            fillSections();
        }
    }

    List<Line> lines() {
        return top;
    }

    /** Whether nothing but the order of the rows shows the tree. */
    boolean isFlat() {
        return flat;
    }

    boolean isOutline() {
        return outline;
    }

    boolean isBold(Line line) {
        Cell label = labelCell(line.row);
        return label != null && label.bold();
    }

    /** A section's name that stands alone, level with the rows below it, heads them up to its total. */
    private void fillSections() {
        List<Line> lines = List.copyOf(top);
        top.clear();
        Line section = null;
        for (Line line : lines) {
            SheetSection named = SheetSection.named(line.label);
            boolean heads = named != null && !line.isGroup() && !hasAmount(line.row);
            boolean other = named != null && (section == null || named != SheetSection.named(section.label));
            section = heads || other ? null : section;
            (section == null ? top : section.members).add(line);
            section = heads ? line : named != null && Labels.isTotal(line.label) ? null : section;
        }
    }

    /** An id with points between its parts and no trailing zeros, or nothing if the text is no id. */
    private static String id(String text) {
        return text.matches("[\\p{L}\\d]{1,6}([.,-]\\d{1,4}){0,99}\\.?") && text.matches(".*\\d.*|.\\.?")
                ? text.replaceAll("[,-]", ".").replaceFirst("(\\.0*)+$", "")
                : "";
    }

    private void byIds(List<Line> lines, List<String> written) throws TableException {
        List<String> ids = new ArrayList<>(written);
        Map<String, Line> firsts = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            String id = ids.get(i);
            if (firsts.containsKey(id) && followsANinth(id, firsts.keySet())) {
                ids.set(i, id + "0");
            }
            if (!id.isEmpty()
                    && firsts.putIfAbsent(ids.get(i), lines.get(i)) != null
                    && !Labels.isTotal(lines.get(i).label)) {
                notes.add(lines.get(i), "has the id " + id + ", as an earlier row does; both are counted");
            }
        }
        Map<String, Line> latest = new HashMap<>(firsts);
        Line open = null;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            String id = ids.get(i);
            if (id.isEmpty()) {
                boolean isSection = SheetSection.named(line.label) != null && !Labels.isTotal(line.label);
                if (hasAmount(line.row)
                        && !Labels.isTotal(line.label)
                        && !isSection
                        && open != null
                        && Fact.named(line.label) == null) {
                    notes.add(line, "has no id, and is counted with " + Labels.quoted(open.label));
                }
                add(isSection ? null : open, line);
                open = isSection ? line : open;
                if (isSection) {
                    latest.put("", line);
                }
                continue;
            }
            Line parent = null;
            for (String prefix = id; parent == null && !prefix.isEmpty(); ) {
                prefix = prefix.substring(0, Math.max(prefix.lastIndexOf('.'), 0));
                parent = latest.get(prefix);
            }
            if (id.chars().filter(c -> c == '.').count() >= MAX_DEPTH - 1) {
                throw tooDeep(line);
            }
            (parent == null ? top : parent.members).add(line);
            if (!Labels.isTotal(line.label)) {
                latest.put(id, line);
            }
            open = hasAmount(line.row) ? parent : line;
        }
    }

    /** A spreadsheet that takes ids for numbers stores 1.10 as 1.1; it is known by the 1.9 before it. */
    private static boolean followsANinth(String id, Set<String> earlier) {
        int last = id.length() - 1;
        return id.matches("\\d+\\.[1-9]")
                && earlier.contains(id.substring(0, last) + ((id.charAt(last) - '0') * 10 - 1));
    }

    private boolean hasNumberedLabels() {
        List<Matcher> numbered = columns.cellsOf(columns.labels.get(0)).stream()
                .map(cell -> NUMBERED_LABEL.matcher(cell.text()))
                .filter(Matcher::matches)
                .toList();
        return 2 * numbered.size() > columns.body.size()
                && numbered.stream().anyMatch(label -> label.group(1).contains("."));
    }

    private void byNumberedLabels() throws TableException {
        List<Line> lines = new ArrayList<>();
        List<String> ids = new ArrayList<>();
        for (Row row : columns.body) {
            Line whole = line(row);
            Matcher parts = NUMBERED_LABEL.matcher(whole.label);
            lines.add(parts.matches() ? new Line(row, parts.group(2), true) : whole);
            ids.add(parts.matches() ? id(parts.group(1)) : "");
        }
        byIds(lines, ids);
    }

    private void byDepth(ToIntFunction<Row> depthOf) throws TableException {
        List<Row> rows = new ArrayList<>(columns.body);
        List<Row> priced = rows.stream().filter(this::hasAmount).toList();
        // Where each subtotal stands below its parts, the sheet starts deep and ends shallow.
        boolean upwards = !priced.isEmpty()
                && rows.stream()
                        .allMatch(row -> row.number() >= priced.get(0).number()
                                || depthOf.applyAsInt(row) >= depthOf.applyAsInt(priced.get(0)))
                && depthOf.applyAsInt(priced.get(0)) > depthOf.applyAsInt(priced.get(priced.size() - 1));
        if (upwards) {
            Collections.reverse(rows);
        }
        Deque<Line> open = new ArrayDeque<>();
        for (Row row : rows) {
            while (!open.isEmpty() && depthOf.applyAsInt(open.getLast().row) >= depthOf.applyAsInt(row)) {
                open.removeLast();
            }
            Line line = line(row);
            add(open.peekLast(), line);
            open.addLast(line);
        }
        if (upwards) {
            Collections.reverse(top);
            top.forEach(line -> line.visit(each -> Collections.reverse(each.members)));
        }
    }

    /** A level that is left empty before the row's first label is that of the row above. */
    private void byLevelColumns() throws TableException {
        record Key(@Nullable Line parent, String label) {}
        Map<Key, Line> groups = new HashMap<>();
        List<Integer> levels = columns.labels;
        @Nullable Line[] open = new Line[levels.size()];
        for (Row row : columns.body) {
            int last = levels.size() - 1;
            while (last > 0 && row.at(levels.get(last)) == null) {
                last--;
            }
            Line parent = null;
            boolean started = false;
            for (int level = 0; level < last; level++) {
                String label = row.text(levels.get(level));
                if (!label.isEmpty()) {
                    Key key = new Key(parent, Labels.plain(label));
                    if (!groups.containsKey(key)) {
                        Line group = new Line(row, label, false);
                        add(parent, group);
                        groups.put(key, group);
                    }
                    started = true;
                    open[level] = groups.get(key);
                } else if (started) {
                    open[level] = null;
                }
                parent = open[level] == null ? parent : open[level];
            }
            String label = row.text(levels.get(last));
            Key key = new Key(parent, Labels.plain(label));
            Line group = groups.get(key);
            // A group's name alone, below its members, is its subtotal.
            boolean closes = group != null && group.isGroup() && hasAmount(row);
            Line line = new Line(row, closes ? "Total " + label : label, true);
            add(closes ? group : parent, line);
            if (!closes && !label.isEmpty()) {
                groups.put(key, line);
                Arrays.fill(open, last, open.length, null);
                open[last] = Labels.isTotal(label)
                                && hasAmount(row)
                                && row.number() > columns.body.get(0).number()
                        ? null
                        : line;
            }
        }
    }

    /** A row with no amount heads the rows below it, up to the next heading or total. */
    private void byHeadings() throws TableException {
        Line section = null;
        Line group = null;
        List<Row> rows = columns.body;
        for (int i = 0; i < rows.size(); i++) {
            Line line = line(rows.get(i));
            boolean hasNext = i + 1 < rows.size() && hasAmount(rows.get(i + 1));
            SheetSection named = SheetSection.named(line.label);
            boolean heads = !hasAmount(line.row) || SheetSection.isOutright(line.label);
            if (named == SheetSection.DECOMMISSIONING
                    && !heads
                    && !Labels.isTotal(line.label)
                    && endsOpex(section, i)) {
                notes.add(line, "ends the opex, and is taken as paid once, at the end of life");
                add(null, line);
                section = null;
                group = null;
            } else if (named != null && heads && !Labels.isTotal(line.label)) {
                add(null, line);
                section = line;
                group = null;
            } else if (Labels.isTotal(line.label)) {
                add(group != null ? group : section, line);
                section = SheetSection.named(Labels.subject(line.label)) == null ? section : null;
                group = null;
            } else if (!hasAmount(line.row) && hasNext && !line.label.isEmpty()) {
                add(section, line);
                group = line;
                notes.add(line, "has no amount, and is taken as the heading of the rows below it");
            } else {
                add(group != null ? group : section, line);
            }
        }
    }

    /** Whether a row is the last cost below a heading of opex, with no total to say that it is part of it. */
    private boolean endsOpex(@Nullable Line section, int index) {
        if (section == null || SheetSection.named(section.label) != SheetSection.OPEX || hasAmount(section.row)) {
            return false;
        }
        Row next = index + 1 < columns.body.size() ? columns.body.get(index + 1) : null;
        return next == null || !hasAmount(next) || Fact.named(line(next).label) != null;
    }

    private void add(@Nullable Line parent, Line line) throws TableException {
        int depth = parent == null ? 1 : depths.getOrDefault(parent, 1) + 1;
        if (depth > MAX_DEPTH) {
            throw tooDeep(line);
        }
        depths.put(line, depth);
        (parent == null ? top : parent.members).add(line);
    }

    private TableException tooDeep(Line line) {
        return sheet.fault(
                line.row.cells().get(0), "the tree is deeper than the limit of " + MAX_DEPTH + " levels", "flatten it");
    }

    /** The row's line. A label may have strayed into the column of ids, as "Total" does. */
    private Line line(Row row) {
        Cell cell = labelCell(row);
        if (cell != null) {
            return new Line(row, cell.text(), true);
        }
        return new Line(row, row.text(columns.first(Role.ID)), true);
    }

    private @Nullable Cell labelCell(Row row) {
        for (int i = columns.labels.size() - 1; i >= 0; i--) {
            Cell cell = row.at(columns.labels.get(i));
            if (cell != null) {
                return cell;
            }
        }
        return null;
    }

    private int indent(Row row) {
        Cell cell = labelCell(row);
        return cell == null ? 0 : cell.indent();
    }

    private boolean hasAmount(Row row) {
        return columns.amounts.stream().anyMatch(column -> row.at(column) != null);
    }
}
