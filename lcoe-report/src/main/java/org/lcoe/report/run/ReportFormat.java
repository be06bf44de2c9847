package org.lcoe.report.run;

import java.io.IOException;
import java.util.List;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;

/** A kind of report. It has a package of its own, and a line in {@code Formats}. */
public interface ReportFormat {
    /** What users may call it, in lower case; the first is the one to show. */
    List<String> names();

    /** With its dot. Files that end so are taken for stale results in the usual output folder. */
    String extension();

    /** Whether it is written when no format is named. */
    default boolean isDefault() {
        return true;
    }

    /** Writes the files of one model. The warnings are all that bear on it. */
    default void writeModel(Evaluation evaluation, List<Diagnostic> warnings, ReportSink sink) throws IOException {}

    /** Writes the files that cover every file of a run. The names start at the repository's root. */
    default void writeRun(List<CheckedFile> files, FileNames names, ReportSink sink) throws IOException {}
}
