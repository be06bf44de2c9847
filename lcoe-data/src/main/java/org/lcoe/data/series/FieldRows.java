package org.lcoe.data.series;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.Cell;
import org.lcoe.data.table.Row;
import org.lcoe.data.table.Sheet;
import org.lcoe.data.table.TableException;

/** The rows of a file that hold something, one at a time. */
interface FieldRows extends AutoCloseable {
    /** For messages. */
    String name();

    /** Null at the end. */
    @Nullable
    FieldRow next() throws TableException;

    /** Whether a stray separator could move the fields, which in a sheet nothing can. */
    default boolean isText() {
        return false;
    }

    /** Whether spaces part the fields, so that an empty one would move the rest. */
    default boolean isSpaced() {
        return false;
    }

    @Override
    default void close() {}

    static FieldRows open(SeriesRequest request) throws TableException {
        String range = request.range();
        if (request.sheet() == null
                && range == null
                && Sheet.namesIn(request.file()).isEmpty()) {
            return TextRows.open(request.file());
        }
        Sheet whole = read(request);
        Sheet sheet = range == null ? whole : whole.within(range);
        Iterator<Row> rows = sheet.rows().iterator();
        return new FieldRows() {
            @Override
            public String name() {
                return sheet.name();
            }

            @Override
            public @Nullable FieldRow next() throws TableException {
                return rows.hasNext() ? fieldsOf(sheet, rows.next()) : null;
            }
        };
    }

    private static Sheet read(SeriesRequest request) throws TableException {
        try {
            return Sheet.read(request.file(), request.sheet());
        } catch (TableException e) {
            throw e.getMessage().contains(" the limit of ")
                    ? new TableException(
                            e.getMessage(),
                            "save the records as CSV, and name no sheet or range: a text file may have 3,000,000")
                    : e;
        }
    }

    private static FieldRow fieldsOf(Sheet sheet, Row row) throws TableException {
        List<String> fields = new ArrayList<>();
        for (Cell cell : row.cells()) {
            while (fields.size() < cell.column() - 1) {
                fields.add("");
            }
            fields.add(cell.kind() == Cell.Kind.UNCALCULATED ? "a formula without its result" : cell.text());
        }
        boolean comment = TextRows.isComment(fields.get(0));
        if (comment) {
            fields.set(0, TextRows.withoutMark(fields.get(0)).strip());
        }
        return new FieldRow(sheet.name(), row.number(), fields, comment);
    }
}
