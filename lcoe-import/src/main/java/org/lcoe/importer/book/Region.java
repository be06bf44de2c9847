package org.lcoe.importer.book;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** A rectangle of cells, with its last row and column. */
public record Region(Worksheet page, int top, int left, int bottom, int right) {
    public int height() {
        return bottom - top + 1;
    }

    public int width() {
        return right - left + 1;
    }

    public long size() {
        return (long) height() * width();
    }

    /** One cell, counted from the corner. It may lie outside. */
    public Region at(int down, int across) {
        return new Region(page, top + down, left + across, top + down, left + across);
    }

    public Region row(int down) {
        return new Region(page, top + down, left, top + down, right);
    }

    public Region column(int across) {
        return new Region(page, top, left + across, bottom, left + across);
    }

    public @Nullable BookCell first() {
        return page.at(top, left);
    }

    /** Those that hold something, row by row. */
    public List<BookCell> cells() {
        List<BookCell> cells = new ArrayList<>();
        page.rows()
                .subMap(top, true, bottom, true)
                .values()
                .forEach(row -> cells.addAll(row.subMap(left, true, right, true).values()));
        return cells;
    }

    public String address() {
        return page.quotedName() + "!" + new CellRangeAddress(top, bottom, left, right).formatAsString();
    }
}
