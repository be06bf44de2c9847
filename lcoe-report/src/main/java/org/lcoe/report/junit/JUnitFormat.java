package org.lcoe.report.junit;

import java.io.IOException;
import java.util.List;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.FileNames;
import org.lcoe.report.run.ReportFormat;
import org.lcoe.report.run.ReportSink;

/** The targets as tests, for a CI server. */
public final class JUnitFormat implements ReportFormat {
    @Override
    public List<String> names() {
        return List.of("junit");
    }

    @Override
    public String extension() {
        return ".xml";
    }

    @Override
    public void writeRun(List<CheckedFile> files, FileNames names, ReportSink sink) throws IOException {
        sink.text("TEST-lcoe", out -> JUnitReport.write(files, names, out));
    }
}
