package org.lcoe.data.table;

import java.util.List;

/** An open workbook, streamed or held whole. */
interface Book extends AutoCloseable {
    record Tab(String name, boolean visible) {}

    /**
     * A defined name.
     *
     * @param sheet the sheet that it belongs to; empty for a name of the whole workbook
     */
    record DefinedName(String name, String sheet, String formula) {}

    List<Tab> tabs();

    List<DefinedName> names();

    Sheet sheet(String tab) throws TableException;

    @Override
    void close();
}
