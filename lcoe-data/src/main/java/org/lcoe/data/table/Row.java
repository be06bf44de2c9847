package org.lcoe.data.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a row that are not empty, from left to right. There is at least one.
 *
 * @param level its depth in a workbook's outline; 0 outside one
 */
public record Row(int number, List<Cell> cells, int level) {
    public @Nullable Cell at(int column) {
        int index = firstFrom(column);
        return index < cells.size() && cells.get(index).column() == column ? cells.get(index) : null;
    }

    /** The text in a column; empty where there is none. */
    public String text(int column) {
        Cell cell = at(column);
        return cell == null ? "" : cell.text();
    }

    public List<Cell> leftOf(int column) {
        return cells.subList(0, firstFrom(column));
    }

    public List<Cell> rightOf(int column) {
        return cells.subList(firstFrom(column + 1), cells.size());
    }

    private int firstFrom(int column) {
        int low = 0;
        int high = cells.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cells.get(middle).column() < column) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
