package org.lcoe.data.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.text.Decoding;

/**
 * The rows of a CSV file or a workbook's sheet that hold something.
 *
 * @param name the file's name and, in a workbook, the sheet's: for messages
 * @param merged the first cell of each merged range, such as {@code B2}
 * @param calculated how many of its formulas were saved without a true result, and have been calculated
 */
public record Sheet(String name, List<Row> rows, boolean commaSeparated, Set<String> merged, int calculated) {
    private static final int MAX_FILE_BYTES = 50_000_000;
    private static final String CORNER = "\\$?([A-Z]{1,3})\\$?([1-9]\\d{0,6})";
    private static final Pattern RANGE = Pattern.compile(CORNER + "(?: ?: ?" + CORNER + ")?");

    /** Reads a file as what it is, whatever its name ends in. */
    public static Sheet read(Path file, @Nullable String sheet) throws TableException {
        if (FileKind.of(file) != FileKind.TEXT) {
            return SavedBook.read(file, book -> book.sheet(sheet));
        }
        String name = String.valueOf(file.getFileName());
        if (sheet != null) {
            throw new TableException(name + " is not a workbook, so it has no sheets", "leave out the sheet");
        }
        try {
            if (Files.size(file) > MAX_FILE_BYTES) {
                throw new TableException(
                        name + " is larger than the limit of 50 MB, which is room for a million cells",
                        "keep only the table in the file, or use wider bins");
            }
            return CsvReader.read(name, Decoding.decode(Files.readAllBytes(file)));
        } catch (IOException e) {
            throw FileKind.unreadable(file, e);
        }
    }

    /** The names of a workbook's visible sheets; none for a CSV file. */
    public static List<String> namesIn(Path file) throws TableException {
        return FileKind.of(file) == FileKind.TEXT ? List.of() : SavedBook.read(file, SavedBook::visibleTabs);
    }

    static String nameOf(String file, String tab) {
        return file + ", sheet \"" + tab + "\"";
    }

    /** The cells in a range such as {@code B2:F20}, or the one such as {@code B2}. They keep their addresses. */
    public Sheet within(String range) throws TableException {
        Matcher corners = RANGE.matcher(range.strip().toUpperCase(Locale.ROOT));
        if (!corners.matches()) {
            throw new TableException(
                    '"' + range + "\" is not a range of cells",
                    "write its first and last cell, headings included, as in range \"B2:F20\"; a sheet's name goes"
                            + " before it, as in sheet \"Power\"");
        }
        int last = corners.group(3) == null ? 1 : 3;
        int[] columns = {columnOf(corners.group(1)), columnOf(corners.group(last))};
        int[] numbers = {Integer.parseInt(corners.group(2)), Integer.parseInt(corners.group(last + 1))};
        List<Row> kept = new ArrayList<>();
        for (Row row : rows) {
            if (isBetween(row.number(), numbers)) {
                List<Cell> cells = row.cells().stream()
                        .filter(cell -> isBetween(cell.column(), columns))
                        .toList();
                if (!cells.isEmpty()) {
                    kept.add(new Row(row.number(), cells, row.level()));
                }
            }
        }
        return new Sheet(name + ", range " + corners.group(), kept, commaSeparated, merged, calculated);
    }

    private static boolean isBetween(int place, int[] ends) {
        return place >= Math.min(ends[0], ends[1]) && place <= Math.max(ends[0], ends[1]);
    }

    public Sheet withRows(List<Row> others) {
        return new Sheet(name, others, commaSeparated, merged, calculated);
    }

    /** A cell's place, for the start of a message. */
    public String where(Cell cell) {
        return name + ", row " + cell.row() + ", column " + cell.column() + " (" + cell.address() + ")";
    }

    public TableException fault(Cell cell, String problem, String help) {
        return new TableException(where(cell) + ": " + problem, help);
    }

    boolean isMerged(Cell cell) {
        return !merged.isEmpty() && merged.contains(cell.address());
    }

    /** {@code AA} for column 27. */
    public static String lettersOf(int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return letters.toString();
    }

    /** The column that an address's first capitals name; 0 if it starts with none. */
    public static int columnOf(String address) {
        int column = 0;
        for (int i = 0;
                i < Math.min(address.length(), 4) && address.charAt(i) >= 'A' && address.charAt(i) <= 'Z';
                i++) {
            column = column * 26 + address.charAt(i) - 'A' + 1;
        }
        return column;
    }
}
