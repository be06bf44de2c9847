package org.lcoe.data.table;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;

/** What a workbook's style says about a cell. */
record CellLook(NumberStyle number, int indent, boolean bold, boolean from1904) {
    static final CellLook PLAIN = new CellLook(NumberStyle.PLAIN, 0, false, false);

    /** Old Mac workbooks count days from 1904. A cell gives them from 1900, as all others do. */
    private static final int DAYS_TO_1904 = 1462;

    private static final int SPACES_IN_AN_INDENT = 2;
    /** Spreadsheets show no more, so 1.1 stored as 1.1000000000000001 is 1.1. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    static CellLook of(CellStyle style, boolean bold, boolean from1904) {
        int id = style.getDataFormat();
        String format = style.getDataFormatString();
        // A built-in format shows the reader's own currency, though POI gives it a dollar sign.
        boolean builtIn = format == null || format.equals(BuiltinFormats.getBuiltinFormat(id));
        return new CellLook(
                builtIn ? NumberStyle.builtIn(id) : NumberStyle.of(format),
                style.getIndention() * SPACES_IN_AN_INDENT,
                bold,
                from1904);
    }

    /** POI fails on a style that leaves its font out. */
    static int fontOf(CellStyle style) {
        return style instanceof XSSFCellStyle zipped ? (int) zipped.getCoreXf().getFontId() : style.getFontIndex();
    }

    Cell number(int row, int column, double stored) {
        // Less than 1 is a time of day, in either system.
        double value = from1904 && number.date() && stored >= 1 ? stored + DAYS_TO_1904 : stored;
        BigDecimal shown = BigDecimal.valueOf(value).round(SHOWN_DIGITS).stripTrailingZeros();
        String text = Math.abs(shown.scale()) < 20 ? shown.toPlainString() : shown.toString();
        return new Cell(row, column, text, Cell.Kind.NUMBER, indent, number, bold);
    }

    Cell text(int row, int column, String raw) {
        Cell cell = Cell.ofText(row, column, raw, indent);
        NumberStyle style = number.percent() ? number : NumberStyle.PLAIN;
        return new Cell(row, column, cell.text(), Cell.Kind.TEXT, cell.indent(), style, bold);
    }
}
