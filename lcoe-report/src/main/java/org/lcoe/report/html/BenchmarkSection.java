package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.result.Standing;

/** The model beside the published ranges. */
final class BenchmarkSection {
    private BenchmarkSection() {}

    static PageSection of(List<Standing> standings) {
        List<Block> blocks = new ArrayList<>();
        for (Standing standing : standings) {
            List<ChartData> rows = new ArrayList<>();
            HtmlTable.Builder table = new HtmlTable.Builder()
                    .text("Figure")
                    .numbers("Estimate", "IEA-OES range")
                    .text("Against the range");
            for (Standing.Row row : standing.rows()) {
                Standing.Position position = row.position();
                rows.add(new ChartData()
                        .with("name", row.indicator().title())
                        .with("value", row.value())
                        .with("low", row.low())
                        .with("high", row.high())
                        .with(
                                "text",
                                row.valueText()
                                        + (position == null || position == Standing.Position.WITHIN
                                                ? ""
                                                : ", " + position.word()))
                        .with("range", row.rangeText()));
                table.row(
                        HtmlCell.of(row.indicator().title()),
                        HtmlCell.of(row.valueText()),
                        HtmlCell.of(row.rangeText()),
                        HtmlCell.of(position == null ? "" : position.word()));
            }
            blocks.add(Chart.wide(
                    "standing",
                    "Beside the IEA-OES ranges: " + standing.title(),
                    Standing.CAVEAT + " Each row has its own scale.",
                    new ChartData().with("rows", rows)));
            blocks.add(table.build(HtmlTable.Layout.CLOSED, "The comparison in figures", ""));
        }
        return new PageSection("benchmark", "Where it stands", blocks);
    }
}
