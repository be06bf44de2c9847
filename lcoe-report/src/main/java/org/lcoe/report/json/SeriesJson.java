package org.lcoe.report.json;

import java.io.IOException;
import java.util.List;
import org.lcoe.data.json.JsonOutput;
import org.lcoe.engine.result.NamedSeries;

/** Writes a model's series, without their records. */
final class SeriesJson {
    private SeriesJson() {}

    static void write(JsonOutput json, List<NamedSeries> all) throws IOException {
        json.object();
        for (NamedSeries series : all) {
            json.name(series.name())
                    .object()
                    .optionalText("label", series.label())
                    .text("unit", series.current() ? "m/s" : "m")
                    .texts("headings", series.columns())
                    .optionalText("period", series.period())
                    .number("periodRatio", series.periodRatio())
                    .whole("records", series.counts().all())
                    .whole("used", series.counts().used())
                    .whole("lacking", series.counts().lacking())
                    .whole("repeated", series.counts().repeated())
                    .text("first", series.span().first().toString())
                    .text("last", series.span().last().toString())
                    .number("step", series.span().stepHours())
                    .number("hours", series.span().hours())
                    .number("mean", series.values().mean())
                    .number("highest", series.values().highest())
                    .number("meanPeriod", series.values().meanPeriod());
            JsonReport.grid(json.name("scatter").object(), series.scatter());
            json.end().name("energy").array();
            for (NamedSeries.Energy energy : series.energy()) {
                json.object().text("power", energy.power());
                parts(json.name("byMonth"), "month", energy.months());
                parts(json.name("byYear"), "year", energy.years());
                json.end();
            }
            json.end().end();
        }
        json.end();
    }

    private static void parts(JsonOutput json, String name, List<NamedSeries.Part> parts) throws IOException {
        json.array();
        for (NamedSeries.Part part : parts) {
            json.object()
                    .oneLine()
                    .whole(name, part.number())
                    .number("hours", part.hours())
                    .number("meanPower", part.meanPower())
                    .number("energy", part.energy())
                    .end();
        }
        json.end();
    }
}
