package org.lcoe.report.summary;

import org.lcoe.engine.result.Standing;

/** The model beside the published ranges. */
final class BenchmarkTable {
    private BenchmarkTable() {}

    static TextTable of(Standing standing) {
        TextTable.Builder table = new TextTable.Builder("IEA-OES: " + standing.title())
                .numbers("estimate", "range")
                .text("");
        for (Standing.Row row : standing.rows()) {
            Standing.Position position = row.position();
            table.row(
                    row.indicator().title(), row.valueText(), row.rangeText(), position == null ? "" : position.word());
        }
        table.note("(the ranges are in the report's money, " + Standing.CURRENCY + " of " + Standing.PRICE_YEAR + ")");
        return table.build();
    }
}
