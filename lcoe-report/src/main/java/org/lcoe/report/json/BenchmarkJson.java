package org.lcoe.report.json;

import java.io.IOException;
import java.util.List;
import org.lcoe.data.json.JsonOutput;
import org.lcoe.engine.result.Standing;
import org.lcoe.engine.vocabulary.BuiltInFunction;

/** The model beside the published ranges. */
final class BenchmarkJson {
    private BenchmarkJson() {}

    static void write(JsonOutput json, List<Standing> standings) throws IOException {
        json.array();
        for (Standing standing : standings) {
            json.object()
                    .text("source", BuiltInFunction.IEA_OES.word())
                    .text("technology", standing.technology().word())
                    .text("stage", standing.stage().word())
                    .text("currency", Standing.CURRENCY)
                    .whole("priceYear", Standing.PRICE_YEAR)
                    .name("figures")
                    .object();
            for (Standing.Row row : standing.rows()) {
                Standing.Position position = row.position();
                json.name(row.indicator().id())
                        .object()
                        .oneLine()
                        .text(
                                "unit",
                                row.indicator().isCost()
                                        ? row.indicator().unit().symbol()
                                        : "")
                        .number("value", row.value())
                        .number("low", row.low())
                        .number("high", row.high())
                        .text("position", position == null ? null : position.word())
                        .end();
            }
            json.end().end();
        }
        json.end();
    }
}
