package org.lcoe.report.xlsx;

import java.io.IOException;
import java.util.List;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.report.run.ReportFormat;
import org.lcoe.report.run.ReportSink;

/** A workbook for each model. */
public final class WorkbookFormat implements ReportFormat {
    @Override
    public List<String> names() {
        return List.of("xlsx");
    }

    @Override
    public String extension() {
        return ".xlsx";
    }

    @Override
    public boolean isDefault() {
        return false;
    }

    @Override
    public void writeModel(Evaluation evaluation, List<Diagnostic> warnings, ReportSink sink) throws IOException {
        sink.bytes(evaluation.model(), out -> WorkbookReport.write(evaluation, out));
    }
}
