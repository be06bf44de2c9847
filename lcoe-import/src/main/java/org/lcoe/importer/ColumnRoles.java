package org.lcoe.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.Cell;
import org.lcoe.data.table.Numeral;
import org.lcoe.data.table.Row;
import org.lcoe.data.table.Sheet;
import org.lcoe.data.table.TableException;

/** Finds the row of headings in a cost sheet, and what each column holds. */
final class ColumnRoles {
    /** A heading has the first role that fits it. */
    enum Role {
        UNCERTAINTY(".*\\b(uncertainty|accuracy|std|sigma)\\b.*|(estimate |aace )?class"),
        LEARNING(".*\\blearning\\b.*|lr( %)?"),
        BASELINE(".*\\b(baseline|floor)\\b.*"),
        FREQUENCY("(payment )?(frequency|interval|timing|recurrence)"),
        PROJECT(
                "(project|scenario|case|variant|option|alternative|site|design|configuration|concept|run)( (id|name|no|number|code)\\b.*)?"),
        DERIVED(
                ".*(%|\\b(share|percent|percentage|lower|upper|min|max|low|high|p\\d\\d|projection|mature|cumulative)\\b).*"),
        ID("id|#|no|nr|pos|ref|number|code|(wbs|cbs|item|cost|line|account) ?(id|#|no|nr|code|number)|wbs|cbs"),
        QUANTITY("qty|quantity|count|units|(number|no) of .*"),
        UNIT_PRICE("unit (price|cost|rate).*|rate|(price|cost) (per unit|each|unit).*"),
        UNIT("unit|currency|uom|units? of measure(ment)?"),
        SOURCE("sources?|references?|basis( of estimate)?|notes?|comments?|remarks?"),
        DEPTH("((wbs|cbs|outline) )?(level|depth|indent)"),
        LEVEL(
                "(level|lvl|l|tier) ?\\d+|(cost )?(sub ?)*(category|system|group|section|assembly|type)|phase|area|package"),
        NAME(
                "((cost|line|sub) ?)?(item|name|component|element|label|title|parameter|part|activity|task)s?( name)?|cost (cent(re|er)|breakdown)"),
        DESCRIPTION("(item )?description"),
        AMOUNT(".*\\b(amounts?|values?|costs?|total|price|estimate|budget|capex|opex|sum)\\b.*"),
        OTHER(".*");

        private final Pattern headings;

        Role(String headings) {
            this.headings = Pattern.compile(headings);
        }

        static Role of(String heading) {
            String words = Labels.english(heading);
            for (Role role : values()) {
                if (role.headings.matcher(words).matches()) {
                    return role == OTHER && MoneyUnit.in(heading).isMoney() ? AMOUNT : role;
                }
            }
            return OTHER;
        }
    }

    private static final Pattern NUMBERED = Pattern.compile("([A-Za-z][.-]?)?\\d{1,4}([.,-]\\d{1,3}){0,99}\\.?");
    private static final int MAX_COLUMNS = 1000;

    final List<Row> titles;
    final List<Row> body;
    /** One column, or one each for capex and opex. */
    final List<Integer> amounts = new ArrayList<>();
    /** The columns of labels, from the outermost level. */
    final List<Integer> labels = new ArrayList<>();

    private final Sheet sheet;
    private final @Nullable Row header;
    /** Numbers that head the columns below their titles, such as an array's sizes. */
    private final @Nullable Row subheader;

    private final Map<Integer, List<Cell>> cells = new TreeMap<>();
    private final Map<Role, List<Integer>> roles = new EnumMap<>(Role.class);
    private int sectionColumn;

    ColumnRoles(Sheet sheet, @Nullable String amountHeading) throws TableException {
        this.sheet = sheet;
        List<Row> rows = sheet.rows();
        int index = headerIndex(rows, amountHeading);
        header = index < 0 ? null : rows.get(index);
        titles = rows.subList(0, Math.max(index, 0));
        subheader = header != null && index + 2 < rows.size() && isSubheader(rows.get(index + 1), header)
                ? rows.get(index + 1)
                : null;
        body = rows.subList(index + (subheader == null ? 1 : 2), rows.size());
        for (Row row : body) {
            row.cells()
                    .forEach(cell -> cells.computeIfAbsent(cell.column(), column -> new ArrayList<>())
                            .add(cell));
        }
        if (cells.size() > MAX_COLUMNS) {
            throw new TableException(
                    sheet.name() + " has more than the limit of 1,000 columns", "keep only the breakdown in the sheet");
        }
        for (int column : cells.keySet()) {
            roles.computeIfAbsent(roleOf(column), role -> new ArrayList<>()).add(column);
        }
        refuseSplitNumbers();
    }

    /** Settles the columns of amounts and of labels. */
    void choose(@Nullable String amountHeading) throws TableException {
        amounts.addAll(new AmountColumns(sheet, this).find(amountHeading));
        findLabels();
    }

    /** A row of several numbers and no label, below a heading that spans them. */
    private static boolean isSubheader(Row row, Row header) {
        return row.cells().size() > 1
                && row.cells().get(0).column() > 1
                && row.cells().stream().allMatch(cell -> Numeral.of(cell) != null)
                && row.cells().stream().anyMatch(cell -> header.at(cell.column()) == null);
    }

    /** The row, above the first amounts, with the most headings that are known. */
    private static int headerIndex(List<Row> rows, @Nullable String amountHeading) {
        int best = -1;
        long bestScore = 0;
        int lastText = -1;
        boolean numbersSeen = false;
        for (int i = 0; i < Math.min(rows.size(), 100); i++) {
            List<Cell> row = rows.get(i).cells();
            boolean hasNumber =
                    row.stream().anyMatch(cell -> isNumber(cell) && !cell.text().matches("20\\d\\d"));
            numbersSeen |= hasNumber;
            if (hasNumber || row.size() > MAX_COLUMNS) {
                continue;
            }
            long score = row.stream()
                    .filter(cell ->
                            Role.of(cell.text()) != Role.OTHER || cell.text().equalsIgnoreCase(amountHeading))
                    .count();
            boolean isHeader =
                    row.size() > 1 ? score > 1 || !numbersSeen : row.get(0).column() > 1 && !numbersSeen;
            if (isHeader
                    && score > 0
                    && score >= bestScore
                    && (score > bestScore || (!numbersSeen && row.size() > 1))) {
                best = i;
                bestScore = score;
            }
            lastText = !numbersSeen && row.size() > 1 && !isNumbered(row.get(0)) && lastText < 0 ? i : lastText;
        }
        return best >= 0 ? best : lastText;
    }

    /** A comma in a number that is not in quotation marks pushes the rest of it past the last heading. */
    private void refuseSplitNumbers() throws TableException {
        if (header == null || !sheet.commaSeparated()) {
            return;
        }
        int last = Math.max(lastColumn(header), subheader == null ? 0 : lastColumn(subheader));
        for (Row row : body) {
            Cell extra = row.at(last + 1);
            if (extra != null && isNumber(extra) && row.at(last) != null) {
                throw sheet.fault(
                        extra,
                        extra.quoted() + " has no heading above it",
                        "give its column a heading; in a file with commas between cells, a number with a comma needs quotation marks");
            }
        }
    }

    private static int lastColumn(Row row) {
        return row.cells().get(row.cells().size() - 1).column();
    }

    /** Whether most are numbered, and some number is below another, as 1.1 is below 1. */
    private boolean holdsIds(int column) {
        Set<String> ids = cellsOf(column).stream().map(Cell::text).collect(Collectors.toSet());
        return mostly(column, ColumnRoles::isNumbered)
                && 2
                                * count(
                                        column,
                                        cell -> cell.text().contains(".")
                                                && ids.contains(cell.text().replaceFirst("\\.\\d+$", "")))
                        >= count(column, cell -> cell.text().contains("."))
                && count(column, cell -> cell.text().contains(".")) > 1;
    }

    private Role roleOf(int column) {
        Role role = Role.of(heading(column));
        boolean leftmost = column == cells.keySet().iterator().next();
        boolean couldBeId = role == Role.OTHER || role == Role.NAME || role == Role.LEVEL || role == Role.DEPTH;
        if (leftmost && role == Role.AMOUNT && cells.size() > 2 && holdsIds(column)) {
            return Role.ID;
        }
        if (role == Role.QUANTITY && subheader != null && subheader.at(column) != null) {
            return Role.OTHER;
        }
        if (role == Role.QUANTITY
                && mostly(column, cell -> Numeral.of(cell) == null)
                && Labels.english(heading(column)).equals("units")) {
            return Role.UNIT;
        }
        if (role == Role.PROJECT && !leftmost && mostly(column, ColumnRoles::isNumber)) {
            return Role.OTHER;
        }
        if (leftmost && couldBeId && cells.size() > 2 && mostly(column, ColumnRoles::isNumbered)) {
            return role == Role.DEPTH
                            && mostly(column, cell -> cell.text().matches("\\d\\d?"))
                            && count(column, cell -> cell.text().contains(".")) == 0
                    ? role
                    : Role.ID;
        }
        if (role == Role.DEPTH && !mostly(column, ColumnRoles::isNumber)) {
            return Role.LEVEL;
        }
        return role == Role.AMOUNT && count(column, ColumnRoles::isNumber) == 0 && leftmost ? Role.NAME : role;
    }

    private void findLabels() throws TableException {
        int firstAmount = amounts.get(0);
        List<Integer> texts = cells.keySet().stream()
                .filter(column -> !amounts.contains(column) && !all(Role.ID).contains(column))
                .filter(column -> mostly(column, cell -> !isNumber(cell)))
                .toList();
        for (int column : texts) {
            Role role = Role.of(heading(column));
            boolean named = role == Role.LEVEL
                    || role == Role.DEPTH
                    || all(Role.NAME).contains(column)
                    || (role == Role.DESCRIPTION && all(Role.NAME).isEmpty());
            boolean afterName = labels.stream().anyMatch(all(Role.NAME)::contains) && role == Role.LEVEL;
            if (!heading(column).isEmpty()
                    && (afterName || column > firstAmount || !named)
                    && count(column, cell -> SheetSection.named(cell.text()) == null) == 0) {
                sectionColumn = column;
            } else if (column < firstAmount
                    && !afterName
                    && (named || heading(column).isEmpty())) {
                labels.add(column);
            }
        }
        List<Integer> names = texts.stream().filter(all(Role.NAME)::contains).toList();
        if (!names.isEmpty() && names.stream().noneMatch(labels::contains)) {
            labels.clear();
            labels.add(names.get(0));
        }
        if (labels.isEmpty()) {
            findUnknownLabels(texts);
        }
        if (labels.isEmpty()) {
            throw new TableException(sheet.name() + " has no column of names", "name each cost beside its amount");
        }
    }

    /** The first column of text and, while its labels repeat as those of a level do, the next. */
    private void findUnknownLabels(List<Integer> texts) {
        for (int column : texts) {
            boolean isText = Stream.of(Role.OTHER, Role.DESCRIPTION, Role.AMOUNT)
                    .anyMatch(role -> all(role).contains(column));
            if (isText
                    && (labels.isEmpty()
                            || (column < amounts.get(0) && cellsOf(column).size() == body.size()))) {
                labels.add(column);
                if (2 * distinct(column) > body.size() || cellsOf(column).size() < body.size()) {
                    break;
                }
            }
        }
        if (labels.isEmpty()) {
            all(Role.PROJECT).stream().limit(1).forEach(labels::add);
        }
    }

    /** The column with a role, or 0. Of several, the one that holds the most of what is wanted. */
    int best(Role role, Predicate<Cell> wanted) {
        return all(role).stream()
                .filter(column -> !amounts.contains(column))
                .max(Comparator.<Integer>comparingLong(column -> count(column, wanted))
                        .thenComparing(Comparator.reverseOrder()))
                .orElse(0);
    }

    int first(Role role) {
        return all(role).stream()
                .filter(column -> !amounts.contains(column))
                .findFirst()
                .orElse(0);
    }

    /** The column that says of each row whether it is capex or opex, or 0. */
    int sectionColumn() {
        return sectionColumn;
    }

    /** The section that a column of amounts is headed with. */
    @Nullable
    SheetSection sectionOf(int column) {
        return SheetSection.named(heading(column).replaceAll("\\s(in )?\\S*(\\p{Sc}|\\b[kM]?[A-Z]{3}\\b)\\S*$", ""));
    }

    String heading(int column) {
        if (header == null) {
            return "";
        }
        if (subheader == null || subheader.at(column) == null) {
            return header.text(column);
        }
        List<Cell> spanning = header.leftOf(column + 1);
        Cell title = spanning.isEmpty() ? null : spanning.get(spanning.size() - 1);
        return title == null || subheader.at(title.column()) == null ? "" : title.text();
    }

    /** The heading, with what stands above and below it: what tells columns of one heading apart. */
    String caption(int column) {
        String above = titles.isEmpty() || column == 1
                ? ""
                : titles.get(titles.size() - 1).text(column);
        return Stream.of(above, heading(column), subheader == null ? "" : subheader.text(column))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    Set<Integer> used() {
        return cells.keySet();
    }

    long distinct(int column) {
        return cellsOf(column).stream().map(Cell::text).distinct().count();
    }

    List<Cell> cellsOf(int column) {
        return cells.getOrDefault(column, List.of());
    }

    static boolean isNumber(Cell cell) {
        Numeral numeral = Numeral.of(cell);
        return numeral != null
                && (numeral.unit().matches("|%|yrs?|years?|[kMG]Wh?(/yr)?")
                        || MoneyUnit.in(numeral.unit()).isMoney());
    }

    static boolean isNumbered(Cell cell) {
        return NUMBERED.matcher(cell.text()).matches();
    }

    List<Integer> all(Role role) {
        return roles.getOrDefault(role, List.of());
    }

    boolean mostly(int column, Predicate<Cell> test) {
        return 2 * count(column, test) > cellsOf(column).size();
    }

    long count(int column, Predicate<Cell> test) {
        return cellsOf(column).stream().filter(test).count();
    }
}
