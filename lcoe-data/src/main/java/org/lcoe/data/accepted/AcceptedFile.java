package org.lcoe.data.accepted;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.json.JsonOutput;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.result.Sampled;

/** Writes {@code <model>.accepted.json}: a line for each figure, sorted, so that only new figures show in a diff. */
public final class AcceptedFile {
    private static final int SCHEMA = 1;

    private final JsonOutput json;

    private AcceptedFile(JsonOutput json) {
        this.json = json;
    }

    public static String nameFor(String model) {
        return model + ".accepted.json";
    }

    public static void write(Evaluation evaluation, Writer out) throws IOException {
        new AcceptedFile(new JsonOutput(out)).document(evaluation);
    }

    private void document(Evaluation evaluation) throws IOException {
        json.object()
                .whole("schema", SCHEMA)
                .text("model", evaluation.model())
                .text("currency", evaluation.currency())
                .name("items")
                .object();
        for (ItemFigures item : new TreeMap<>(evaluation.base().items()).values()) {
            item(item);
        }
        json.end().name("results").object();
        for (ResultFigure result : evaluation.base().results().stream()
                .sorted(Comparator.comparing(ResultFigure::name))
                .toList()) {
            open(result.name(), result.measure().unit(), false);
            figure("value", result.value());
            json.end();
        }
        json.end().end();
    }

    private void item(ItemFigures item) throws IOException {
        boolean summed = item.kind() == ItemFigures.Kind.ITEM || item.kind() == ItemFigures.Kind.GROUP;
        open(item.path(), item.measure().unit(), summed);
        figure("value", item.value());
        figure("std", item.std());
        figure("lower", item.lower());
        figure("upper", item.upper());
        ItemFigures.Mature mature = item.mature();
        if (mature != null) {
            figure("mature", mature.value());
            figure("learningRate", mature.learningRate());
        }
        Sampled sampled = item.sampled();
        if (sampled != null) {
            statistic("mean", sampled.mean());
            statistic("p10", sampled.p10());
            statistic("p50", sampled.p50());
            statistic("p90", sampled.p90());
        }
        json.end();
    }

    private void open(String name, String unit, boolean summed) throws IOException {
        json.name(name).object().oneLine().text("unit", unit).flag("summed", summed);
    }

    private void statistic(String name, Sampled.@Nullable Statistic statistic) throws IOException {
        figure(name, statistic == null ? null : statistic.value());
    }

    private void figure(String name, @Nullable Double value) throws IOException {
        if (value != null) {
            json.number(name, value);
        }
    }
}
