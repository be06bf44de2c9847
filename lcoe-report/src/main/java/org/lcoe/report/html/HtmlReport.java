package org.lcoe.report.html;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateException;
import gg.jte.output.WriterOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Outcome;
import org.lcoe.report.run.ModelHistory;

/** Writes pages that need no network. The writer must encode UTF-8; it is flushed and left open. */
public final class HtmlReport {
    private HtmlReport() {}

    /** The report of one model. The remarks are its warnings and notes. */
    public static void write(Evaluation evaluation, List<Diagnostic> remarks, Writer out) throws IOException {
        List<Diagnostic> warnings =
                remarks.stream().filter(Diagnostic::isWarning).toList();
        List<Diagnostic> notes = remarks.stream().filter(Diagnostic::isNote).toList();
        Outcome base = evaluation.base();
        ItemTree breakdown = new ItemTree(base);
        Tracing tracing = new Tracing(evaluation, breakdown);
        List<PageSection> sections = new ArrayList<>(List.of(
                WeakenedSection.of(warnings),
                TargetSection.of(evaluation, breakdown),
                ChangeSection.of(evaluation, breakdown),
                ChangeSection.against(evaluation, breakdown),
                ResultSection.of(evaluation, tracing),
                WorkingSection.of(evaluation, tracing),
                BreakdownSection.of(evaluation, breakdown, tracing),
                BenchmarkSection.of(evaluation.benchmarks()),
                UncertaintySection.of(evaluation, breakdown),
                MaturitySection.of(base, breakdown),
                LeverSection.of(base, breakdown),
                ForecastSection.of(base),
                CashFlowSection.of(evaluation),
                ScenarioSection.of(evaluation),
                SweepSection.of(evaluation.sweeps()),
                GridSection.of(evaluation.tables()),
                SeriesSection.of(evaluation.series()),
                InputSection.of(base.premises(), breakdown, tracing),
                RemarkSection.of("Warning", warnings),
                RemarkSection.of("Note", notes)));
        sections.removeIf(section -> section.blocks().isEmpty());
        render(FirstScreen.page(evaluation, warnings, notes.size(), sections), out);
    }

    /** A list of models, each linked to {@code <model>.html} in the same folder. */
    public static void writeIndex(List<Evaluation> evaluations, Writer out) throws IOException {
        writeIndex(evaluations, List.of(), out);
    }

    static void writeIndex(List<Evaluation> evaluations, List<Diagnostic> weakened, Writer out) throws IOException {
        render(IndexPage.of(evaluations, weakened), out);
    }

    public static void writeHistory(ModelHistory history, Writer out) throws IOException {
        render(HistoryPage.of(history), out);
    }

    private static void render(Page page, Writer out) throws IOException {
        // The thread's class loader cannot see the templates inside Eclipse.
        TemplateEngine engine = TemplateEngine.createPrecompiled(
                null, ContentType.Html, HtmlReport.class.getClassLoader(), "org.lcoe.report.html.template");
        try {
            engine.render("page.jte", page, new WriterOutput(out));
        } catch (TemplateException e) {
            if (e.getCause() instanceof UncheckedIOException failure) {
                throw failure.getCause();
            }
            throw e;
        }
        out.flush();
    }
}
