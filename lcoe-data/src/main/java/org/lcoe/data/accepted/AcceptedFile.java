package org.lcoe.data.accepted;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.lcoe.data.json.JsonOutput;
import org.lcoe.engine.result.AcceptedFigures;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.TargetTerms;

/** Writes {@code <model>.accepted.json}: a line for each figure, sorted, so that only new figures show in a diff. */
public final class AcceptedFile {
    public static final String SUFFIX = ".accepted.json";

    private static final int SCHEMA = 1;

    private AcceptedFile() {}

    public static String nameFor(String model) {
        return model + SUFFIX;
    }

    public static void write(Evaluation evaluation, Writer out) throws IOException {
        AcceptedFigures figures = AcceptedFigures.of(evaluation);
        JsonOutput json = new JsonOutput(out);
        json.object().whole("schema", SCHEMA).text("model", figures.model()).text("currency", figures.currency());
        json.whole("method", figures.method());
        entries(json.name("items"), figures.items());
        entries(json.name("results"), figures.results());
        json.name("targets").array();
        for (TargetTerms target : figures.targets()) {
            target(json, target);
        }
        json.end().end();
    }

    private static void entries(JsonOutput json, Map<String, AcceptedFigures.Entry> entries) throws IOException {
        json.object();
        for (Map.Entry<String, AcceptedFigures.Entry> named : entries.entrySet()) {
            AcceptedFigures.Entry entry = named.getValue();
            json.name(named.getKey())
                    .object()
                    .oneLine()
                    .text("unit", entry.unit())
                    .flag("summed", entry.summed());
            numbers(json, entry.figures()).end();
        }
        json.end();
    }

    private static void target(JsonOutput json, TargetTerms target) throws IOException {
        json.object()
                .oneLine()
                .text("label", target.label())
                .optionalText("scenario", target.scenario())
                .text("subject", target.subject())
                .text("relation", target.relation().symbol())
                .text("bound", target.bound())
                .number("limit", target.limit())
                .text("unit", target.unit())
                .text("severity", target.warns() ? "warning" : "error");
        numbers(json.name("settings").object(), target.settings()).end();
        json.text("shape", target.form().shape()).name("numbers").array();
        for (double number : target.form().numbers()) {
            json.number(number);
        }
        json.end().flag("direct", target.form().direct()).end();
    }

    private static JsonOutput numbers(JsonOutput json, Map<String, Double> numbers) throws IOException {
        for (Map.Entry<String, Double> number : numbers.entrySet()) {
            json.number(number.getKey(), number.getValue());
        }
        return json;
    }
}
