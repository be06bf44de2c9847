package org.lcoe.report.json;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.json.JsonOutput;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Against;
import org.lcoe.engine.result.Change;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.NamedTable;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.SweepTable;
import org.lcoe.engine.result.Weakening;
import org.lcoe.engine.table.Grid;
import org.lcoe.report.run.FileNames;
import org.lcoe.report.summary.ScenarioChanges;

/** Writes {@code <model>.json}, as docs/json.md describes it. */
public final class JsonReport {
    private static final int SCHEMA = 1;

    private JsonReport() {}

    /** The remarks are the warnings and the notes. */
    public static void write(Evaluation evaluation, List<Diagnostic> remarks, Writer out) throws IOException {
        FileNames files = FileNames.beside(evaluation.location());
        JsonOutput json = new JsonOutput(out);
        json.object()
                .whole("schema", SCHEMA)
                .text("model", evaluation.model())
                .optionalText("label", evaluation.label())
                .text("file", files.of(evaluation.location()))
                .text("currency", evaluation.currency())
                .flag("passed", evaluation.passed());
        OutcomeJson outcomes = new OutcomeJson(json, files);
        outcomes.write(evaluation.base());
        json.name("scenarios").object();
        for (Outcome scenario : evaluation.scenarios()) {
            json.name(scenario.name()).object().optionalText("label", scenario.label());
            json.texts(
                    "changes",
                    ScenarioChanges.of(evaluation.base(), scenario).stream()
                            .map(ScenarioChanges.Edit::text)
                            .toList());
            outcomes.write(scenario);
            json.end();
        }
        json.end().name("sweeps").object();
        for (SweepTable sweep : evaluation.sweeps()) {
            sweep(json.name(sweep.name()), sweep);
        }
        json.end().name("tables").object();
        for (NamedTable table : evaluation.tables()) {
            table(json.name(table.name()), table);
        }
        SeriesJson.write(json.end().name("series"), evaluation.series());
        change(json.name("change"), evaluation.change());
        against(json.name("against"), evaluation.against());
        BenchmarkJson.write(json.name("benchmarks"), evaluation.benchmarks());
        remarks(
                json.name("warnings"),
                remarks.stream().filter(Diagnostic::isWarning).toList(),
                files);
        remarks(json.name("notes"), remarks.stream().filter(Diagnostic::isNote).toList(), files);
        json.end();
    }

    private static void remarks(JsonOutput json, List<Diagnostic> remarks, FileNames files) throws IOException {
        json.array();
        for (Diagnostic remark : remarks) {
            json.object()
                    .oneLine()
                    .text("code", remark.code().id())
                    .text("file", files.of(remark.location()))
                    .whole("line", remark.location().line())
                    .whole("column", remark.location().column())
                    .text("message", remark.message())
                    .text("help", remark.help())
                    .end();
        }
        json.end();
    }

    private static void sweep(JsonOutput json, SweepTable sweep) throws IOException {
        json.object()
                .optionalText("label", sweep.label())
                .whole("axes", sweep.axes())
                .texts("columns", sweep.columns())
                .texts("units", sweep.measures().stream().map(Measure::unit).toList())
                .name("rows")
                .array();
        for (List<@Nullable Double> row : sweep.rows()) {
            json.numbers(row);
        }
        json.end().end();
    }

    private static void table(JsonOutput json, NamedTable table) throws IOException {
        json.object()
                .optionalText("label", table.label())
                .text("unit", table.measure().unit())
                .flag("occurrence", table.occurrence());
        grid(json, table.grid());
        json.end();
    }

    /** Its fields, into an open object. */
    static void grid(JsonOutput json, Grid grid) throws IOException {
        numbers(json.name("rows"), grid.rows());
        numbers(json.name("columns"), grid.columns());
        json.name("cells").array();
        for (double[] row : grid.cells()) {
            numbers(json, row);
        }
        json.end();
    }

    private static void numbers(JsonOutput json, double[] numbers) throws IOException {
        json.array().oneLine();
        for (double number : numbers) {
            json.number(number);
        }
        json.end();
    }

    private static void change(JsonOutput json, @Nullable Change change) throws IOException {
        if (change == null) {
            json.nothing();
            return;
        }
        changeFields(json.object(), change);
        json.end();
    }

    private static void against(JsonOutput json, @Nullable Against against) throws IOException {
        if (against == null) {
            json.nothing();
            return;
        }
        json.object()
                .text("revision", against.revision())
                .text("commit", against.commit())
                .optionalText("note", against.note());
        changeFields(json, against.change());
        json.name("weakened").array();
        for (Weakening target : against.weakened()) {
            json.object()
                    .oneLine()
                    .text("label", target.label())
                    .optionalText("scenario", target.scenario())
                    .text("kind", target.kind().name().toLowerCase(Locale.ROOT))
                    .text("before", target.before())
                    .optionalText("after", target.after())
                    .end();
        }
        json.end().end();
    }

    private static void changeFields(JsonOutput json, @Nullable Change change) throws IOException {
        json.number("accepted", change == null ? null : change.accepted())
                .number("current", change == null ? null : change.current())
                .name("parts")
                .array();
        for (Change.Part part : change == null ? List.<Change.Part>of() : change.parts()) {
            json.object()
                    .oneLine()
                    .text("path", part.path())
                    .text("kind", part.kind().name().toLowerCase(Locale.ROOT))
                    .text("unit", part.measure().unit())
                    .number("before", part.before())
                    .number("after", part.after())
                    .number("effect", part.effect())
                    .end();
        }
        json.end();
    }
}
