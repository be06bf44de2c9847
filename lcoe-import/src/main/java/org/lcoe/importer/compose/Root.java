package org.lcoe.importer.compose;

import org.jspecify.annotations.Nullable;
import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.CellUnit;
import org.lcoe.importer.totals.Headline;

/**
 * A section or key of the model, and the cell that gives it.
 *
 * @param unit of the cell's number
 * @param tail what turns the cell into the figure, such as {@code " * rated_power"}; mostly empty
 */
record Root(Headline headline, BookCell cell, CellUnit unit, String tail) {
    /** Null for a scale that the language has no unit for. */
    static @Nullable CellUnit money(String currency, double scale) {
        String prefix = scale == 1 ? "" : scale == 1e3 ? "k" : scale == 1e6 ? "M" : null;
        return prefix == null ? null : CellUnit.of(prefix + currency);
    }
}
