package org.lcoe.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
        writeWithTheRest(sources);
    }

    /** Adds a module's files to the reports of the project above it. */
    void gather(List<AnalysedFile> sources) throws IOException {
        for (AnalysedFile source : sources) {
            folder.gathered().put(source.path(), source);
        }
        writeWithTheRest(sources);
    }

    private void writeWithTheRest(List<AnalysedFile> fresh) throws IOException {
        Map<Path, AnalysedFile> all = new LinkedHashMap<>(folder.sources());
        folder.gathered().forEach(all::putIfAbsent);
        List<CheckedFile> files = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        Set<Path> namesakes = new HashSet<>();
        for (AnalysedFile source : all.values()) {
            CheckedFile file = source.checked();
            // Modules may use one name twice. The later model goes by its path, and has its own files in its module.
            if (file.evaluation() != null && !taken.add(ModelNames.onDisk(file.name()))) {
                namesakes.add(source.path());
                file = new CheckedFile(
                        file.name() + " (" + names.of(source.path().toString()) + ")",
                        file.diagnostics(),
                        file.evaluation());
            }
            files.add(file);
        }
        for (ReportFormat format : files.isEmpty() ? List.<ReportFormat>of() : formats) {
            ReportSink sink = (stem, content) -> {
                folder.write(stem + format.extension(), content);
                written.add(folder.path().resolve(stem + format.extension()));
            };
            for (AnalysedFile source : fresh) {
                Evaluation evaluation = source.checked().evaluation();
                if (evaluation != null && !namesakes.contains(source.path())) {
                    format.writeModel(evaluation, source.warnings(), sink);
                }
            }
            format.writeRun(files, names, sink);
        }
    }
}
