package org.lcoe.importer.book;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.WorkbookFile;

/** A workbook's sheet. */
public final class Worksheet {
    private static final int WIDEST_HEADING = 12;

    private final String name;
    private final int index;
    private final NavigableMap<Integer, NavigableMap<Integer, BookCell>> rows = new TreeMap<>();
    /** By column, then row. A merged text stands in each of its columns. */
    private final Map<Integer, NavigableMap<Integer, BookCell>> texts = new HashMap<>();

    /** For each row, the first of its run of rows: two empty ones end a run. */
    private final Map<Integer, Integer> runs = new HashMap<>();

    private int width;

    Worksheet(org.apache.poi.ss.usermodel.Sheet sheet, int index, WorkbookFile file) {
        name = sheet.getSheetName();
        this.index = index;
        sheet.forEach(row -> row.forEach(cell -> {
            if (cell.getCellType() != CellType.BLANK) {
                add(new BookCell(this, cell, file.lacksResult(cell)));
            }
        }));
        for (CellRangeAddress merged : sheet.getMergedRegions()) {
            BookCell first = at(merged.getFirstRow(), merged.getFirstColumn());
            int last = Math.min(merged.getLastColumn(), merged.getFirstColumn() + WIDEST_HEADING);
            if (first != null && first.column() > 0 && !first.text().isEmpty()) {
                IntStream.rangeClosed(first.column(), last).forEach(column -> addText(column, first));
            }
        }
    }

    private void add(BookCell cell) {
        Integer before = rows.lowerKey(cell.row());
        runs.put(cell.row(), before == null || cell.row() - before > 2 ? cell.row() : runOf(before));
        rows.computeIfAbsent(cell.row(), row -> new TreeMap<>()).put(cell.column(), cell);

        width = Math.max(width, cell.column() + 1);
        if (!cell.text().isEmpty()) {
            addText(cell.column(), cell);
        }
    }

    private void addText(int column, BookCell cell) {
        texts.computeIfAbsent(column, any -> new TreeMap<>()).put(cell.row(), cell);
    }

    public String name() {
        return name;
    }

    String quotedName() {
        return name.matches("[\\p{L}_][\\p{L}\\d_]*") && !name.matches("[A-Za-z]{1,3}\\d+")
                ? name
                : "'" + name.replace("'", "''") + "'";
    }

    int index() {
        return index;
    }

    int width() {
        return width;
    }

    int height() {
        return rows.isEmpty() ? 0 : rows.lastKey() + 1;
    }

    int runOf(int row) {
        return runs.getOrDefault(row, row);
    }

    public @Nullable BookCell at(int row, int column) {
        return row(row).get(column);
    }

    NavigableMap<Integer, BookCell> row(int row) {
        return rows.getOrDefault(row, Collections.emptyNavigableMap());
    }

    NavigableMap<Integer, NavigableMap<Integer, BookCell>> rows() {
        return rows;
    }

    /** The nearest first. */
    Collection<BookCell> textsAbove(int row, int column) {
        return texts.getOrDefault(column, Collections.emptyNavigableMap())
                .headMap(row, false)
                .descendingMap()
                .values();
    }

    /** Row by row. */
    public List<BookCell> cells() {
        return rows.values().stream().flatMap(row -> row.values().stream()).toList();
    }

    /** Its name or, where that is only a number, its first text. */
    public String title() {
        if (!name.matches("[^\\p{L}]*") || rows.isEmpty()) {
            return name;
        }
        return rows.firstEntry().getValue().values().stream()
                .map(BookCell::text)
                .filter(text -> text.matches(".*\\p{L}.*"))
                .findFirst()
                .orElse(name);
    }
}
