package org.lcoe.report.json;

import java.io.IOException;
import java.util.List;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.report.run.ReportFormat;
import org.lcoe.report.run.ReportSink;

/** Every figure of each model. */
public final class JsonFormat implements ReportFormat {
    @Override
    public List<String> names() {
        return List.of("json");
    }

    @Override
    public String extension() {
        return ".json";
    }

    @Override
    public void writeModel(Evaluation evaluation, List<Diagnostic> warnings, ReportSink sink) throws IOException {
        sink.text(evaluation.model(), out -> JsonReport.write(evaluation, warnings, out));
    }
}
