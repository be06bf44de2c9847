package org.lcoe.tasks;

import java.nio.file.Path;
import java.util.List;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.report.console.ConsoleReport;
import org.lcoe.report.console.DiagnosticText;
import org.lcoe.report.console.Terminal;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.report.run.FileNames;

/** Prints through the front end, naming files from the folder where the run started. */
final class Console {
    /** Keeps a model's lines together in a parallel build. */
    private static final Object TURN = new Object();

    private final FrontEnd log;
    private final FileNames names;

    Console(FrontEnd log, Path start) {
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
                for (String line : lines) {
                    log.info(log.phrasing().reword(line));
                }
                log.info("");
            }
            print(file.ordinary());
            print(file.misses());
        }
    }

    void print(List<Diagnostic> diagnostics) {
        synchronized (TURN) {
            for (Diagnostic diagnostic : diagnostics) {
                for (String line : DiagnosticText.lines(reworded(diagnostic), names)) {
                    switch (diagnostic.severity()) {
                        case ERROR -> log.error(line);
                        case WARNING -> log.warn(line);
                        case NOTE -> log.info(line);
                    }
                }
            }
        }
    }

    private Diagnostic reworded(Diagnostic found) {
        Phrasing phrasing = log.phrasing();
        return new Diagnostic(
                found.severity(),
                found.code(),
                found.location(),
                phrasing.reword(found.message()),
                phrasing.reword(found.help()),
                found.fix());
    }

    void info(String line) {
        log.info(line);
    }

    void warn(String line) {
        log.warn(line);
    }

    void error(String line) {
        log.error(line);
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
