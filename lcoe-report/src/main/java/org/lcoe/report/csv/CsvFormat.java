package org.lcoe.report.csv;

import java.io.IOException;
import java.util.List;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.SweepTable;
import org.lcoe.report.run.ReportFormat;
import org.lcoe.report.run.ReportSink;

/** A table for each sweep. */
public final class CsvFormat implements ReportFormat {
    @Override
    public List<String> names() {
        return List.of("csv");
    }

    @Override
    public String extension() {
        return ".csv";
    }

    @Override
    public void writeModel(Evaluation evaluation, List<Diagnostic> warnings, ReportSink sink) throws IOException {
        for (SweepTable sweep : evaluation.sweeps()) {
            sink.text(evaluation.model() + "-" + sweep.name(), out -> SweepCsv.write(sweep, out));
        }
    }
}
