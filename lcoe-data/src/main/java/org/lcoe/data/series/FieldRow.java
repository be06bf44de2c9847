package org.lcoe.data.series;

import java.util.List;
import org.lcoe.data.table.Sheet;
import org.lcoe.data.table.TableException;

/**
 * A line of a text file or a row of a sheet, in fields without the space round them.
 *
 * @param file for messages
 * @param comment whether it starts with a mark such as {@code #}, which is not in its fields
 */
record FieldRow(String file, int number, List<String> fields, boolean comment) {
    private static final int QUOTED_LENGTH = 40;

    /** Empty past the end. */
    String at(int column) {
        return column >= 0 && column < fields.size() ? fields.get(column) : "";
    }

    /** The count of fields up to the last that holds something. */
    int width() {
        int width = fields.size();
        while (width > 0 && fields.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    String where(int column) {
        return file + ", row " + number + ", column " + (column + 1) + " (" + Sheet.lettersOf(column + 1) + number
                + ")";
    }

    TableException fault(int column, String problem, String help) {
        return new TableException(where(column) + ": " + quote(at(column)) + " " + problem, help);
    }

    TableException fault(String problem, String help) {
        return new TableException(file + ", row " + number + ": " + problem, help);
    }

    static String quote(String text) {
        String plain = text.replaceAll("\\p{Cntrl}", " ");
        return plain.codePointCount(0, plain.length()) <= QUOTED_LENGTH
                ? '"' + plain + '"'
                : '"' + plain.substring(0, plain.offsetByCodePoints(0, QUOTED_LENGTH)) + "…\"";
    }
}
