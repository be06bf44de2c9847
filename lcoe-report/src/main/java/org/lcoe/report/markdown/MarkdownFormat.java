package org.lcoe.report.markdown;

import java.io.IOException;
import java.util.List;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.FileNames;
import org.lcoe.report.run.ReportFormat;
import org.lcoe.report.run.ReportSink;

/** The summary for a pull request. */
public final class MarkdownFormat implements ReportFormat {
    @Override
    public List<String> names() {
        return List.of("markdown", "md");
    }

    @Override
    public String extension() {
        return ".md";
    }

    @Override
    public void writeRun(List<CheckedFile> files, FileNames names, ReportSink sink) throws IOException {
        sink.text("summary", out -> MarkdownReport.write(files, names, out));
    }
}
