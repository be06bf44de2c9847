package org.lcoe.report.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.FileNames;
import org.lcoe.report.run.ReportFormat;
import org.lcoe.report.run.ReportSink;

/** A page for each model, and a list of them where there are several. */
public final class HtmlFormat implements ReportFormat {
    @Override
    public List<String> names() {
        return List.of("html");
    }

    @Override
    public String extension() {
        return ".html";
    }

    @Override
    public void writeModel(Evaluation evaluation, List<Diagnostic> warnings, ReportSink sink) throws IOException {
        sink.text(evaluation.model(), out -> HtmlReport.write(evaluation, warnings, out));
    }

    @Override
    public void writeRun(List<CheckedFile> files, FileNames names, ReportSink sink) throws IOException {
        List<Evaluation> evaluations = new ArrayList<>();
        List<Diagnostic> weakened = new ArrayList<>();
        for (CheckedFile file : files) {
            weakened.addAll(file.weakened());
            Evaluation evaluation = file.evaluation();
            // A model that goes by another name has left its page to a namesake in another module.
            if (evaluation != null && evaluation.model().equals(file.name())) {
                evaluations.add(evaluation);
            }
        }
        if (evaluations.size() > 1) {
            // No model's name has a hyphen.
            boolean taken = evaluations.stream().anyMatch(each -> each.model().equalsIgnoreCase("index"));
            sink.text(taken ? "all-models" : "index", out -> HtmlReport.writeIndex(evaluations, weakened, out));
        }
    }
}
