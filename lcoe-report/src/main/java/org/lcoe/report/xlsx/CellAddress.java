package org.lcoe.report.xlsx;

/** A cell, or cells of one column from {@code row} to {@code lastRow}. Rows and columns count from 1. */
record CellAddress(String sheet, int column, int row, int lastRow) {
    CellAddress(String sheet, int column, int row) {
        this(sheet, column, row, row);
    }

    static String letters(int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return letters.toString();
    }

    CellAddress down(int rows) {
        return new CellAddress(sheet, column, row + rows);
    }

    CellAddress to(int last) {
        return new CellAddress(sheet, column, row, last);
    }

    /** As a formula on a sheet writes it. */
    String from(String here, boolean absolute) {
        String start = absolute ? "$" + letters(column) + "$" : letters(column);
        String prefix = sheet.equals(here) ? "" : sheet.indexOf(' ') < 0 ? sheet + "!" : "'" + sheet + "'!";
        return prefix + start + row + (lastRow > row ? ":" + start + lastRow : "");
    }
}
