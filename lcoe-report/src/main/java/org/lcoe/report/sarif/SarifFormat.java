package org.lcoe.report.sarif;

import java.io.IOException;
import java.util.List;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.FileNames;
import org.lcoe.report.run.ReportFormat;
import org.lcoe.report.run.ReportSink;

/** Errors, warnings and misses at their lines, for code scanning. */
public final class SarifFormat implements ReportFormat {
    @Override
    public List<String> names() {
        return List.of("sarif");
    }

    @Override
    public String extension() {
        return ".sarif";
    }

    @Override
    public void writeRun(List<CheckedFile> files, FileNames names, ReportSink sink) throws IOException {
        sink.text("lcoe", out -> SarifReport.write(files, names, out));
    }
}
