package org.lcoe.importer.entry;

import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.OpenBook;

/**
 * A number in a workbook, for a person to choose.
 *
 * @param row from 0, like the column
 * @param address such as {@code 'CBS (Total)'!P54}
 * @param heading what its column is headed; empty, like the label, where the sheet does not say
 * @param formula empty for a typed number
 */
public record ShownCell(
        String sheet, int row, int column, String address, String label, String heading, double value, String formula) {
    static ShownCell of(OpenBook book, BookCell cell) {
        return new ShownCell(
                cell.page().name(),
                cell.row(),
                cell.column(),
                cell.address(),
                book.captions().label(cell),
                book.captions().column(cell),
                cell.number(),
                cell.isFormula() ? cell.formula() : "");
    }
}
