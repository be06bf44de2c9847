package org.lcoe.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.FileNames;
import org.lcoe.report.run.ReportFormat;
import org.lcoe.report.run.ReportSink;

/** Writes the chosen formats: some files for each model, some for the whole run. */
final class Reports {
    private final OutputFolder folder;
    private final List<ReportFormat> formats;
    private final FileNames names;
    private final List<Path> written = new ArrayList<>();

    Reports(OutputFolder folder, List<ReportFormat> formats, FileNames names) {
        this.folder = folder;
        this.formats = formats;
        this.names = names;
    }

    List<Path> written() {
        return written;
    }

    /** The last page written, which leads to everything; or the folder where there is none. */
    Path firstToOpen() {
        Path page = folder.path();
        for (Path file : written) {
            page = file.toString().endsWith(".html") ? file : page;
        }
        return page;
    }

    void write(List<AnalysedFile> sources) throws IOException {
        for (AnalysedFile source : sources) {
            folder.sources().put(source.path(), source);
        }
        List<CheckedFile> files = new ArrayList<>();
        for (AnalysedFile source : folder.sources().values()) {
            files.add(source.checked());
        }
        for (ReportFormat format : formats) {
            ReportSink sink = (stem, content) -> {
                folder.write(stem + format.extension(), content);
                written.add(folder.path().resolve(stem + format.extension()));
            };
            for (AnalysedFile source : sources) {
                Evaluation evaluation = source.checked().evaluation();
                if (evaluation != null) {
                    format.writeModel(evaluation, source.warnings(), sink);
                }
            }
            format.writeRun(files, names, sink);
        }
    }
}
