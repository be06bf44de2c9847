package org.lcoe.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.SweepTable;
import org.lcoe.report.csv.SweepCsv;
import org.lcoe.report.html.HtmlReport;
import org.lcoe.report.json.JsonReport;
import org.lcoe.report.junit.JUnitReport;
import org.lcoe.report.markdown.MarkdownReport;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.FileNames;
import org.lcoe.report.sarif.SarifReport;
import org.lcoe.report.xlsx.WorkbookReport;

/** Writes the chosen formats: some for each model, some for the whole run. */
final class Reports {
    private final OutputFolder folder;
    private final Set<Format> formats;
    private final FileNames names;
    private Path firstToOpen;

    Reports(OutputFolder folder, Set<Format> formats, FileNames names) {
        this.folder = folder;
        this.formats = formats;
        this.names = names;
        firstToOpen = folder.path();
    }

    /** The page that leads to everything, or the folder where there is none. */
    Path firstToOpen() {
        return firstToOpen;
    }

    void write(List<AnalysedFile> sources) throws IOException {
        for (AnalysedFile source : sources) {
            folder.sources().put(source.path(), source);
        }
        for (AnalysedFile source : sources) {
            Evaluation evaluation = source.checked().evaluation();
            if (evaluation != null) {
                writeModel(evaluation, source.warnings());
            }
        }
        List<CheckedFile> files = new ArrayList<>();
        List<Evaluation> evaluations = new ArrayList<>();
        for (AnalysedFile source : folder.sources().values()) {
            files.add(source.checked());
            Evaluation evaluation = source.checked().evaluation();
            if (evaluation != null) {
                evaluations.add(evaluation);
            }
        }
        text(Format.JUNIT, "TEST-lcoe", out -> JUnitReport.write(files, names, out));
        text(Format.SARIF, "lcoe", out -> SarifReport.write(files, names, out));
        text(Format.MARKDOWN, "summary", out -> MarkdownReport.write(files, names, out));
        if (evaluations.size() > 1) {
            // No model's name has a hyphen.
            boolean taken = evaluations.stream().anyMatch(each -> each.model().equalsIgnoreCase("index"));
            text(Format.HTML, taken ? "all-models" : "index", out -> HtmlReport.writeIndex(evaluations, out));
        }
    }

    private void writeModel(Evaluation evaluation, List<Diagnostic> warnings) throws IOException {
        String model = evaluation.model();
        text(Format.JSON, model, out -> JsonReport.write(evaluation, warnings, out));
        text(Format.HTML, model, out -> HtmlReport.write(evaluation, warnings, out));
        for (SweepTable sweep : evaluation.sweeps()) {
            text(Format.CSV, model + "-" + sweep.name(), out -> SweepCsv.write(sweep, out));
        }
        if (formats.contains(Format.XLSX)) {
            folder.write(Format.XLSX.fileName(model), out -> WorkbookReport.write(evaluation, out));
        }
    }

    private void text(Format format, String stem, AtomicFile.Text content) throws IOException {
        if (formats.contains(format)) {
            folder.write(format.fileName(stem), AtomicFile.utf8(content));
            if (format == Format.HTML) {
                firstToOpen = folder.path().resolve(format.fileName(stem));
            }
        }
    }
}
