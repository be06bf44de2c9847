package org.lcoe.importer.entry;

import org.lcoe.importer.book.BookCell;
import org.lcoe.importer.book.OpenBook;
/**
 * A number in a workbook, for a person to choose.
 *
 * @param address such as {@code 'CBS (Total)'!P54}
 * @param column what its column is headed; empty, like the label, where the sheet does not say
 * @param formula empty for a typed number
 */
public record ShownCell(String sheet, String address, String label, String column, double value, String formula) {
    static ShownCell of(OpenBook book, BookCell cell) {
        return new ShownCell(
                cell.page().name(),
                cell.address(),
                book.captions().label(cell),
                book.captions().column(cell),
                cell.number(),
                cell.isFormula() ? cell.formula() : "");
    }
}
