package org.lcoe.report.xlsx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.lcoe.engine.result.Evaluation;

/** Writes workbooks, and reads them back with Apache POI. */
final class Books {
    /** The columns of a breakdown sheet, from 0. The sheet of inputs has its values in the same. */
    static final int VALUE = 1;

    static final int UNIT = 2;
    static final int PATH = 6;

    private Books() {}

    static byte[] write(Evaluation evaluation) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WorkbookReport.write(evaluation, out);
        return out.toByteArray();
    }

    static XSSFWorkbook read(byte[] bytes) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(bytes));
    }

    static List<Row> rows(Sheet sheet) {
        return StreamSupport.stream(sheet.spliterator(), false).toList();
    }

    static String text(Row row, int column) {
        return row.getCell(column) == null ? "" : row.getCell(column).toString();
    }

    /** The first row that has a text in a column. */
    static Row row(Sheet sheet, int column, String text) {
        return rows(sheet).stream()
                .filter(row -> text(row, column).equals(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no row for " + text));
    }

    /** An item's value on a breakdown sheet. */
    static Cell item(Sheet sheet, String path) {
        return row(sheet, PATH, path).getCell(VALUE);
    }

    /** The value in the row that a title heads. */
    static Cell titled(Sheet sheet, String title) {
        return row(sheet, 0, title).getCell(VALUE);
    }
}
