package org.lcoe.report.xlsx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.lcoe.engine.result.Evaluation;

/** Writes workbooks, and reads them back with another library. */
final class Books {
    static final int VALUE = 3;
    static final int SHARE = 5;

    private Books() {}

    static byte[] write(Evaluation evaluation) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WorkbookReport.write(evaluation, out);
        return out.toByteArray();
    }

    static Map<String, List<Row>> read(byte[] bytes) throws IOException {
        Map<String, List<Row>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
                sheets.put(sheet.getName(), sheet.read());
            }
        }
        return sheets;
    }

    /** A cell of a breakdown sheet, by its item's path. */
    static Cell cell(List<Row> sheet, String path, int column) {
        return sheet.stream()
                .filter(row -> row.getCellText(1).equals(path))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no row for " + path))
                .getCell(column);
    }

    static double value(List<Row> sheet, String path) {
        return cell(sheet, path, VALUE).asNumber().doubleValue();
    }
}
