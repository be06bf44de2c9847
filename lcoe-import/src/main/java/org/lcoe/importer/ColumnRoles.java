package org.lcoe.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
        DERIVED(
                ".*(%|\\b(share|percent|percentage|lower|upper|min|max|low|high|p\\d\\d|projection|mature|cumulative)\\b).*"),
        ID("id|#|no|nr|pos|ref|number|code|(wbs|cbs|item|cost|line|account) ?(id|#|no|nr|code|number)|wbs|cbs"),
        QUANTITY("qty|quantity|count|units|(number|no) of .*|menge|anzahl"),
        UNIT_PRICE("unit (price|cost|rate).*|rate|(price|cost) (per unit|each|unit).*"),
        UNIT("unit|currency|uom"),
        SOURCE("sources?|references?|basis( of estimate)?"),
        DEPTH("((wbs|cbs|outline) )?(level|depth|indent)"),
        LEVEL(
                "(level|lvl|l|tier) ?\\d+|(cost )?(sub ?)*(category|system|group|section|assembly|type)|phase|area|package"),
        NAME(
                "((cost|line|sub) ?)?(item|name|component|element|label|title|part|activity|task)s?( name)?|cost (cent(re|er)|breakdown)|bezeichnung|position"),
        DESCRIPTION("(item )?description"),
        AMOUNT(
                ".*\\b(amounts?|values?|costs?|total|price|estimate|budget|capex|opex|sum|kosten|betrag|coût|montant|coste|custo)\\b.*"),
        OTHER(".*");

        private final Pattern headings;

        Role(String headings) {
            this.headings = Pattern.compile(headings);
        }

        static Role of(String heading) {
            for (Role role : values()) {
                if (role.headings.matcher(Labels.words(heading)).matches()) {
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
    private final Map<Integer, List<Cell>> cells = new TreeMap<>();
    private final Map<Role, List<Integer>> roles = new EnumMap<>(Role.class);
    private int sectionColumn;

    ColumnRoles(Sheet sheet, @Nullable String amountHeading) throws TableException {
        this.sheet = sheet;
        List<Row> rows = sheet.rows();
        int index = headerIndex(rows, amountHeading);
        header = index < 0 ? null : rows.get(index);
        titles = rows.subList(0, Math.max(index, 0));
        body = rows.subList(index + 1, rows.size());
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
        findAmounts(amountHeading);
        findLabels();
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
        int last = header.cells().get(header.cells().size() - 1).column();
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

    private Role roleOf(int column) {
        Role role = Role.of(heading(column));
        boolean leftmost = column == cells.keySet().iterator().next();
        boolean couldBeId = role == Role.OTHER || role == Role.NAME || role == Role.LEVEL || role == Role.DEPTH;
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

    private void findAmounts(@Nullable String wanted) throws TableException {
        List<Integer> numeric = cells.keySet().stream()
                .filter(column -> count(column, ColumnRoles::isNumber) > 0)
                .toList();
        if (wanted != null) {
            amounts.add(numeric.stream()
                    .filter(column -> heading(column).equalsIgnoreCase(wanted.strip()))
                    .findFirst()
                    .orElseThrow(() -> new TableException(
                            sheet.name() + " has no column of numbers headed \"" + wanted + "\"",
                            "its columns of numbers are " + headings(numeric))));
            return;
        }
        List<Integer> found = narrow(all(Role.AMOUNT), numeric::contains);
        if (found.isEmpty() || !numeric.contains(found.get(0))) {
            found = all(Role.UNIT_PRICE).isEmpty() ? all(Role.OTHER) : all(Role.UNIT_PRICE);
            found = found.stream()
                    .filter(column -> mostly(column, ColumnRoles::isNumber))
                    .toList();
        }
        found = narrow(found, column -> MoneyUnit.in(heading(column)).per().isEmpty());
        long sections = found.stream()
                .map(this::sectionOf)
                .filter(section -> section != null)
                .distinct()
                .count();
        if (sections > 1
                && sections
                        == found.stream()
                                .filter(column -> sectionOf(column) != null)
                                .count()) {
            found.stream().filter(column -> sectionOf(column) != null).forEach(amounts::add);
            return;
        }
        found = narrow(found, column -> Labels.isTotal(heading(column)));
        if (found.isEmpty()) {
            throw new TableException(
                    sheet.name() + (sheet.rows().isEmpty() ? " is empty" : " has no column of amounts"),
                    "give it a row of headings such as Item and Cost, or name the column with -Dlcoe.column");
        }
        if (found.size() > 1) {
            throw new TableException(
                    sheet.name() + " has several columns that may be the amounts: " + headings(found),
                    "name one by its heading with -Dlcoe.column");
        }
        amounts.add(found.get(0));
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
            texts.stream()
                    .filter(column -> all(Role.OTHER).contains(column)
                            || all(Role.DESCRIPTION).contains(column))
                    .limit(1)
                    .forEach(labels::add);
        }
        if (labels.isEmpty()) {
            throw new TableException(sheet.name() + " has no column of names", "name each cost beside its amount");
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
        return header == null ? "" : header.text(column);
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

    private List<Integer> all(Role role) {
        return roles.getOrDefault(role, List.of());
    }

    private static List<Integer> narrow(List<Integer> columns, Predicate<Integer> preferred) {
        List<Integer> fewer = columns.stream().filter(preferred).toList();
        return fewer.isEmpty() ? columns : fewer;
    }

    private boolean mostly(int column, Predicate<Cell> test) {
        return 2 * count(column, test) > cellsOf(column).size();
    }

    private long count(int column, Predicate<Cell> test) {
        return cellsOf(column).stream().filter(test).count();
    }

    private String headings(List<Integer> columns) {
        return columns.stream()
                .map(column -> heading(column).isEmpty() ? "column " + column : Labels.quoted(heading(column)))
                .collect(Collectors.joining(", "));
    }
}
