package org.lcoe.data.table;

import java.util.ArrayList;
import java.util.List;

/** Gathers cells into rows, and stops at the limit of a sheet's size. */
final class RowCollector {
    /** A table of a million cells, with room for its headings, totals and notes. */
    private static final int MAX_CELLS = 1_100_000;

    private static final int MAX_CHARACTERS = 50_000_000;

    private final String name;
    private final List<Row> rows = new ArrayList<>();
    private final List<Cell> current = new ArrayList<>();
    private int level;
    private int cells;
    private long characters;

    RowCollector(String name) {
        this.name = name;
    }

    static TableException tooManyCells(String name) {
        return new TableException(
                name + " has more than the limit of 1,000,000 cells", "keep only the table in it, or use wider bins");
    }

    void add(Cell cell, int outlineLevel) throws TableException {
        if (cell.text().isEmpty()) {
            return;
        }
        characters += cell.text().length();
        if (++cells > MAX_CELLS) {
            throw tooManyCells(name);
        }
        if (characters > MAX_CHARACTERS) {
            throw new TableException(name + " has more than the limit of 50 MB of text", "keep only the table in it");
        }
        if (!current.isEmpty()) {
            Cell last = current.get(current.size() - 1);
            if (cell.row() < last.row() || (cell.row() == last.row() && cell.column() <= last.column())) {
                throw XmlLimits.damaged(name);
            }
            if (cell.row() > last.row()) {
                endRow();
            }
        }
        current.add(cell);
        level = outlineLevel;
    }

    List<Row> finish() {
        if (!current.isEmpty()) {
            endRow();
        }
        return rows;
    }

    private void endRow() {
        rows.add(new Row(current.get(0).row(), List.copyOf(current), level));
        current.clear();
    }
}
