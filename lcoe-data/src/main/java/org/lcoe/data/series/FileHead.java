package org.lcoe.data.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.Sheet;
import org.lcoe.data.table.TableException;
import org.lcoe.engine.vocabulary.ColumnRole;

/** The start of a file: notes, a row of headings, perhaps units beneath it, and the first records. */
final class FileHead {
    private static final int ROWS = 1000;
    private static final int MAX_FIELDS = 1_000_000;
    private static final int SAMPLE = 50;
    private static final int MOST_LISTED = 20;
    /** Headings are no further above the records than this, a repeat of them, units and rules included. */
    private static final int REACH = 8;

    private static final int HAS_VALUE = 1;
    private static final int HAS_TIME = 2;

    /** The rows above the headings. */
    final List<FieldRow> notes;

    final FieldRow headings;
    final List<ColumnName> names;
    /** The rows between the headings and the records. */
    final List<FieldRow> beneath;
    /** All that were read from the first record on. */
    final List<FieldRow> body;

    private final boolean spaced;

    private FileHead(List<FieldRow> rows, int heading, int first, boolean spaced) {
        this.spaced = spaced;
        notes = rows.subList(0, Math.max(0, heading));
        FieldRow top = rows.get(first);
        headings = heading < 0 ? new FieldRow(top.file(), top.number(), List.of(), false) : rows.get(heading);
        names = namesOf(headings, spaced);
        beneath = rows.subList(heading < 0 ? first : heading + 1, first);
        body = rows.subList(first, rows.size());
    }

    static FileHead read(FieldRows source, SeriesRequest request) throws TableException {
        List<FieldRow> rows = new ArrayList<>();
        for (int fields = 0; rows.size() < ROWS && fields < MAX_FIELDS; ) {
            FieldRow row = source.next();
            if (row == null) {
                break;
            }
            rows.add(row);
            fields += row.fields().size();
        }
        FileHead best = null;
        int bestRank = -1;
        boolean inRecords = false;
        for (int i = 0; i < rows.size() && bestRank < HAS_TIME + HAS_VALUE; i++) {
            boolean follows = inRecords;
            inRecords = isRecord(rows.get(i));
            if (!inRecords || follows) {
                continue;
            }
            int heading = -1;
            int rank = -1;
            for (int above = i - 1; above >= Math.max(0, i - REACH) && !isRecord(rows.get(above)); above--) {
                int own = rank(rows.get(above), request, source.isSpaced());
                if (own > rank || (own == rank && isUnits(rows.get(heading)))) {
                    heading = above;
                    rank = own;
                }
            }
            if (best == null || rank > bestRank) {
                best = new FileHead(rows, heading, i, source.isSpaced());
                bestRank = rank;
            }
        }
        if (best == null) {
            throw new TableException(
                    source.name() + " has no records",
                    "give it a row of headings, such as time, Hs (m), Te (s), and a row for each time");
        }
        return bestRank > 0 ? best : best.withImpliedHeadings(rows);
    }

    private FileHead withImpliedHeadings(List<FieldRow> rows) {
        int first = rows.size() - body.size();
        List<String> implied = ImpliedHeadings.of(rows.subList(0, first), sample());
        if (implied.isEmpty()) {
            return this;
        }
        List<FieldRow> headed = new ArrayList<>(body);
        headed.add(0, new FieldRow(headings.file(), body.get(0).number(), implied, false));
        return new FileHead(headed, 0, 1, spaced);
    }

    /** A date with a value beside it, or mostly numbers. */
    private static boolean isRecord(FieldRow row) {
        Stamp stamp = new Stamp();
        int numbers = 0;
        int dates = 0;
        int words = 0;
        for (String field : row.comment() ? List.<String>of() : row.fields()) {
            if (!Double.isNaN(ValueColumn.numberIn(field))) {
                numbers++;
            } else if (stamp.read(field)) {
                dates++;
            } else if (!Figures.isLacking(field)) {
                words++;
            }
        }
        return dates > 0
                ? numbers > 0 || (words == 0 && row.fields().size() > 1)
                : numbers >= 2 && numbers > words && !ColumnName.isYear(row.at(0));
    }

    private static boolean isUnits(FieldRow row) {
        return row.fields().stream().anyMatch(field -> !field.equals("mm") && ColumnName.unitNamed(field) != null);
    }

    private static int rank(FieldRow row, SeriesRequest request, boolean spaced) {
        int rank = 0;
        for (ColumnName name : row.width() < 2 ? List.<ColumnName>of() : namesOf(row, spaced)) {
            rank |= name.isValue() ? HAS_VALUE : name.meaning() != null ? HAS_TIME : 0;
            for (ColumnRole role : request.columns().keySet()) {
                SeriesRequest.Column chosen = request.columns().get(role);
                if (chosen != null && chosen.heading().equalsIgnoreCase(name.text())) {
                    rank |= role == ColumnRole.TIME ? HAS_TIME : HAS_VALUE;
                }
            }
        }
        return rank;
    }

    /** Whether a row among the records is one of headings again, but of other columns. */
    boolean isOtherHeading(FieldRow row, SeriesRequest request) {
        return rank(row, request, spaced) == HAS_TIME + HAS_VALUE
                && row.width() >= headings.width() - 2
                && !namesOf(row, spaced).equals(names);
    }

    private static List<ColumnName> namesOf(FieldRow row, boolean spaced) {
        List<String> texts = new ArrayList<>();
        for (String field : row.fields().subList(0, row.width())) {
            int last = texts.size() - 1;
            if (spaced && last >= 0 && (field.startsWith("(") || field.startsWith("[") || isOpen(texts.get(last)))) {
                texts.set(last, texts.get(last) + " " + field);
            } else {
                texts.add(field);
            }
        }
        return texts.stream().map(ColumnName::of).toList();
    }

    private static boolean isOpen(String text) {
        return text.lastIndexOf('(') > text.lastIndexOf(')') || text.lastIndexOf('[') > text.lastIndexOf(']');
    }

    /** Whether a row's fields stand under the headings. Between spaces, one that is left out moves the rest. */
    boolean linesUp(FieldRow row) {
        return !spaced || row.width() == names.size();
    }

    /** Some of the first records. */
    List<FieldRow> sample() {
        return body.stream()
                .limit(SAMPLE)
                .filter(FileHead::isRecord)
                .map(this::aligned)
                .toList();
    }

    /** Where spaces part the fields, a date and its time of day may stand under one heading. */
    FieldRow aligned(FieldRow row) {
        for (int i = 1; spaced && !names.isEmpty() && row.width() > names.size() && i < row.width(); i++) {
            if (row.at(i).indexOf(':') > 0) {
                List<String> fields = new ArrayList<>(row.fields());
                fields.set(i - 1, row.at(i - 1) + " " + fields.remove(i));
                return new FieldRow(row.file(), row.number(), fields, row.comment());
            }
        }
        return row;
    }

    ColumnName name(int column) {
        return column < names.size() ? names.get(column) : new ColumnName(Sheet.lettersOf(column + 1), null, "");
    }

    /** By its heading, by that without its unit, or by its letter. */
    int find(String heading) throws TableException {
        List<List<Integer>> matches = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < names.size(); i++) {
            String text = names.get(i).text();
            boolean bare = text.replaceFirst("\\s*[(\\[].*", "").equalsIgnoreCase(heading.strip());
            if (bare || text.equalsIgnoreCase(heading.strip())) {
                matches.get(text.equals(heading) ? 0 : text.equalsIgnoreCase(heading.strip()) ? 1 : 2)
                        .add(i);
            }
        }
        List<Integer> found =
                matches.stream().filter(each -> !each.isEmpty()).findFirst().orElse(List.of());
        if (found.size() > 1) {
            throw headings.fault(
                    "several columns are headed " + FieldRow.quote(heading),
                    "name one by its letter, such as \"" + Sheet.lettersOf(found.get(0) + 1) + "\"");
        }
        int letter = heading.matches("[A-Z]{1,2}") ? Sheet.columnOf(heading) : 0;
        if (found.isEmpty()
                && (letter < 1 || letter > Math.max(names.size(), body.get(0).width()))) {
            throw fault("has no column " + FieldRow.quote(heading), "write one of its headings, or a column's letter");
        }
        return found.isEmpty() ? letter - 1 : found.get(0);
    }

    /** How a model names a column. */
    String choice(ColumnRole role, int column) {
        String text = name(column).text();
        boolean unique = names.stream().filter(name -> name.text().equals(text)).count() == 1;
        return "column " + role.word() + " \"" + (unique && !text.isEmpty() ? text : Sheet.lettersOf(column + 1)) + '"';
    }

    /** A fault of the whole file, with the headings that it has. */
    TableException fault(String problem, String help) {
        String listed = names.stream()
                .map(ColumnName::text)
                .filter(text -> !text.isEmpty())
                .limit(MOST_LISTED)
                .map(FieldRow::quote)
                .collect(Collectors.joining(", "));
        return new TableException(
                headings.file() + " " + problem
                        + (listed.isEmpty()
                                ? "; it has no headings, so its columns are \"A\", \"B\" and so on"
                                : "; its headings are " + listed + (names.size() > MOST_LISTED ? ", …" : "")),
                help);
    }

    /** The first column with that meaning; -1 for none. */
    int first(ColumnName.@Nullable Meaning meaning) {
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).meaning() == meaning) {
                return i;
            }
        }
        return -1;
    }
}
