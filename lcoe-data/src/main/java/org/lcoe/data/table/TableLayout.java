package org.lcoe.data.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the table among a sheet's titles, notes and totals. Numbers that could belong to the table and cannot be placed
 * in it are a fault, so that none is lost in silence.
 */
final class TableLayout {
    static final String SHAPES = "a grid has wave heights down its first column and periods along its first row;"
            + " a curve has two columns, speed first";

    private static final Pattern TOTAL = Pattern.compile("(?iu)(?<!\\p{L})(totals?|totale|totaal|totalt|sums?|summe"
            + "|somme|suma|soma|gesamt|all|σ|∑|mean|average|cumulative)(?!\\p{L})");
    /** Totals are often rounded, or add up figures that were. */
    private static final double TOTAL_TOLERANCE = 0.01;

    /** The column of the rows' headings. */
    final int key;

    final List<Row> above;
    /** The row of a grid's headings. */
    final @Nullable Row header;

    final List<Row> body;
    /** Empty for a curve. */
    final List<Heading> across = new ArrayList<>();
    /** The columns that hold the table's values. */
    final List<Integer> columns = new ArrayList<>();

    private final Sheet sheet;

    TableLayout(Sheet sheet) throws TableException {
        this.sheet = sheet;
        List<Row> rows = sheet.rows();
        key = keyColumn();
        int start = 0;
        int end = 0;
        for (int from = 0; from < rows.size(); ) {
            int to = from;
            while (to < rows.size() && Heading.of(rows.get(to).at(key)) != null) {
                to++;
            }
            if (to - from >= end - start) {
                start = from;
                end = to;
            }
            from = to + 1;
        }
        while (end - start > 1 && isCaption(rows.get(start))) {
            start++;
        }
        while (end - start > 1 && isCaption(rows.get(end - 1))) {
            end--;
        }
        int headerIndex = headerIndex(start, end);
        header = headerIndex < 0 ? null : rows.get(headerIndex);
        start = Math.max(start, headerIndex + 1);
        above = rows.subList(0, start);
        body = rows.subList(start, end);
        if (header == null) {
            findCurveColumn();
        } else {
            findGridColumns(header);
        }
        checkRowsAbove(headerIndex < 0 ? start : headerIndex);
        checkRowsBelow(rows.subList(end, rows.size()));
        checkOtherColumns();
    }

    /** A year, or a note's number, is no bin whose cells are empty. */
    private boolean isCaption(Row row) {
        boolean isNote = row.leftOf(key).stream().anyMatch(cell -> !Captions.namesAQuantity(cell.text()));
        return figures(row) == 0 && (isNote || row.text(key).matches("(19|20)\\d\\d"));
    }

    private int keyColumn() throws TableException {
        int leftmost = Integer.MAX_VALUE;
        for (Row row : sheet.rows()) {
            for (Cell cell : row.leftOf(leftmost)) {
                if (Heading.of(cell) != null
                        && row.rightOf(cell.column()).stream().anyMatch(TableLayout::isFigure)) {
                    leftmost = cell.column();
                    break;
                }
            }
        }
        if (leftmost == Integer.MAX_VALUE) {
            throw new TableException(
                    sheet.name() + (sheet.rows().isEmpty() ? " is empty" : " has no row of a heading and numbers"),
                    SHAPES + "; separate cells with commas, semicolons or tabs");
        }
        return leftmost;
    }

    /** The index of the row of periods, or -1 in a curve. */
    private int headerIndex(int start, int end) {
        List<Row> rows = sheet.rows();
        boolean wide = rows.subList(start, end).stream().anyMatch(row -> figures(row) > 1);
        if (start > 0 && isHeader(rows.get(start - 1), wide)) {
            return start - 1;
        }
        // A row of units or axis titles may stand between the periods and the values.
        if (wide && start > 1 && figures(rows.get(start - 1)) == 0 && isHeader(rows.get(start - 2), true)) {
            return start - 2;
        }
        // Programs that write only numbers put a 0 in the corner.
        Row first = rows.get(start);
        boolean titled = start > 0 && rows.get(start - 1).rightOf(key).size() > 1;
        return wide
                        && !titled
                        && end - start > 1
                        && figures(first) > 0
                        && first.text(key).matches("0([.,]0*)?(e\\+0+)?")
                ? start
                : -1;
    }

    private boolean isHeader(Row row, boolean wide) {
        long figures = figures(row);
        return figures > 1 || (figures == 1 && (wide || Captions.namesAnAxis(row.text(key))));
    }

    private void findGridColumns(Row periods) throws TableException {
        for (Cell cell : periods.rightOf(key)) {
            Heading heading = Heading.of(cell);
            if (heading != null) {
                across.add(heading);
                columns.add(cell.column());
            } else if (!isTotal(cell.text())
                    && (hasDigit(cell.text()) || body.stream().anyMatch(row -> isFigure(row.at(cell.column()))))) {
                throw badHeading(cell);
            }
        }
        if (across.isEmpty()) {
            throw badHeading(periods.rightOf(key).get(0));
        }
    }

    private void findCurveColumn() {
        Row titles = above.isEmpty() ? null : above.get(above.size() - 1);
        Cell title = titles == null || titles.at(key) == null ? null : titles.at(key + 1);
        columns.add(
                title != null
                        ? key + 1
                        : body.stream()
                                .flatMap(row -> row.rightOf(key).stream().limit(1))
                                .mapToInt(Cell::column)
                                .min()
                                .orElse(key + 1));
    }

    private void checkRowsAbove(int count) throws TableException {
        for (int i = 0; i < count; i++) {
            if (Heading.of(above.get(i).at(key)) != null && figures(above.get(i)) > 0) {
                throw misplaced(rowAfterRun(i));
            }
        }
        for (int i = 0; i < count; i++) {
            Row row = above.get(i);
            boolean touches = i == count - 1
                    && row.number() + 1 == sheet.rows().get(count).number();

            if (isTableLike(row) && (figures(row) > 1 || (header == null && (touches || startsLikeHeading(row))))) {
                // What was taken for the periods is then a row of values with a faulty heading.
                throw misplaced(header != null && i == count - 1 ? header : row);
            }
        }
    }

    private Row rowAfterRun(int start) {
        int index = start;
        while (Heading.of(sheet.rows().get(index).at(key)) != null && index + 1 < above.size()) {
            index++;
        }
        return sheet.rows().get(index);
    }

    private void checkRowsBelow(List<Row> below) throws TableException {
        int lastOfBody = body.get(body.size() - 1).number();
        for (Row row : below) {
            if (Heading.of(row.at(key)) != null && figures(row) > 0) {
                throw misplaced(below.get(0));
            }
            boolean labelledTotal = row.leftOf(key + 1).stream().anyMatch(cell -> isTotal(cell.text()));
            if (figures(row) == 0 || labelledTotal || (row.at(key) == null && holdsColumnSums(row))) {
                continue;
            }
            boolean touches = row.number() == lastOfBody + 1;
            if (startsLikeHeading(row) || (isTableLike(row) && (touches || figures(row) > 1 || row.at(key) == null))) {
                throw misplaced(row);
            }
        }
    }

    private void checkOtherColumns() throws TableException {
        Row titles = header != null || above.isEmpty() ? header : above.get(above.size() - 1);
        for (Row row : body) {
            for (Cell cell : row.rightOf(key)) {
                if (Collections.binarySearch(columns, cell.column()) >= 0 || Numeral.of(cell) == null) {
                    continue;
                }
                String title = titles == null ? "" : titles.text(cell.column());
                boolean rowSum = header != null
                        && cell.column() > columns.get(columns.size() - 1)
                        && isSum(cell, inColumns(row));
                if (isTotal(title) || rowSum) {
                    continue;
                }
                throw header == null
                        ? sheet.fault(
                                cell,
                                cell.quoted() + " is in a third column, but no row of periods is above it",
                                SHAPES)
                        : sheet.fault(
                                cell,
                                cell.quoted() + " has no heading above it",
                                "give its column a heading, or \"Total\"; in a file with commas between cells, a"
                                        + " number with a comma needs quotation marks");
            }
        }
    }

    private List<Cell> inColumns(Row row) {
        return row.rightOf(key).stream()
                .filter(cell -> Collections.binarySearch(columns, cell.column()) >= 0)
                .toList();
    }

    private boolean holdsColumnSums(Row row) {
        for (Cell cell : inColumns(row)) {
            List<Cell> parts = new ArrayList<>();
            for (Row part : body) {
                Cell value = part.at(cell.column());
                if (value != null) {
                    parts.add(value);
                }
            }
            if (!isSum(cell, parts)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSum(Cell total, List<Cell> parts) {
        double sum = parts.stream().mapToDouble(TableLayout::roughValue).sum();
        return Math.abs(roughValue(total) - sum) <= TOTAL_TOLERANCE * Math.abs(sum);
    }

    private static double roughValue(Cell cell) {
        Numeral numeral = Numeral.of(cell);
        if (numeral == null) {
            return 0;
        }
        return numeral.needsComma() ? numeral.withComma() : numeral.withPoint();
    }

    private TableException misplaced(Row row) {
        Cell cell = row.at(key);
        if (cell == null) {
            return sheet.fault(
                    row.cells().get(0),
                    "this row is among the table's rows, but has no heading",
                    "give it one, or \"Total\"");
        }
        return badHeading(cell);
    }

    private TableException badHeading(Cell cell) {
        if (cell.style().date()) {
            return sheet.fault(
                    cell,
                    "this heading has become a date",
                    "format the cell as text and type it again, or write the bin's centre");
        }
        return sheet.fault(
                cell,
                cell.quoted() + " is not the heading of a bin",
                "write a centre such as 0.75 or a range with both ends such as 0.5-1.0, in m, s or m/s; keep one table"
                        + " in a file or sheet, with one row of headings and no notes among its rows");
    }

    /** Whether numbers, and nothing else, stand in the table's columns. */
    private boolean isTableLike(Row row) {
        List<Cell> cells = inColumns(row);
        return cells.stream().anyMatch(TableLayout::isFigure)
                && cells.stream().allMatch(cell -> isFigure(cell) || cell.isDash());
    }

    private boolean startsLikeHeading(Row row) {
        return row.text(key).matches("[<>≤≥=~ ]*\\d.{0,12}");
    }

    private long figures(Row row) {
        return row.rightOf(key).stream().filter(TableLayout::isFigure).limit(2).count();
    }

    private static boolean isFigure(@Nullable Cell cell) {
        return cell != null && (cell.kind() != Cell.Kind.TEXT || Numeral.of(cell) != null || Heading.of(cell) != null);
    }

    private static boolean isTotal(String text) {
        return TOTAL.matcher(text).find();
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }
}
