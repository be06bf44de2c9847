package org.lcoe.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.logging.Log;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.report.console.ConsoleReport;
import org.lcoe.report.console.DiagnosticText;
import org.lcoe.report.console.Terminal;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.FileNames;

/** Prints to Maven's log, naming files from the folder where Maven was started. */
final class Console {
    /** Keeps a model's lines together in a parallel build. */
    private static final Object TURN = new Object();

    private final Log log;
    private final FileNames names;

    Console(Log log, Path start) {
        this.log = log;
        names = FileNames.from(start.toString());
    }

    FileNames names() {
        return names;
    }

    String name(Path path) {
        return Terminal.printable(names.of(path.toString()));
    }

    void print(CheckedFile file) {
        Evaluation evaluation = file.evaluation();
        List<String> lines = evaluation == null ? List.of() : ConsoleReport.lines(evaluation);
        synchronized (TURN) {
            if (!lines.isEmpty()) {
                lines.forEach(log::info);
                log.info("");
            }
            print(file.diagnostics());
            print(file.misses());
        }
    }

    void print(List<Diagnostic> diagnostics) {
        synchronized (TURN) {
            for (Diagnostic diagnostic : diagnostics) {
                for (String line : DiagnosticText.lines(diagnostic, names)) {
                    if (diagnostic.isError()) {
                        log.error(line);
                    } else {
                        log.warn(line);
                    }
                }
            }
        }
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
