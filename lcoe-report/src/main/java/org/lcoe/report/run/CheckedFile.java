package org.lcoe.report.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Verdict;

/**
 * One file of a run.
 *
 * @param name the model's, or the file's where there is no model
 * @param diagnostics errors, warnings and notes, without missed targets
 * @param evaluation null after an error, and for a file that is only imported
 */
public record CheckedFile(
        String name, List<Diagnostic> diagnostics, @Nullable Evaluation evaluation) {

    public List<Diagnostic> errors() {
        return diagnostics.stream().filter(Diagnostic::isError).toList();
    }

    public List<Diagnostic> warnings() {
        return diagnostics.stream().filter(Diagnostic::isWarning).toList();
    }

    public List<Diagnostic> notes() {
        return diagnostics.stream().filter(Diagnostic::isNote).toList();
    }

    /** The warnings that belong at the top of every summary: the gate demands less than it did. */
    public List<Diagnostic> weakened() {
        return diagnostics.stream().filter(CheckedFile::isWeakening).toList();
    }

    /** The errors and warnings that stay with the file. */
    public List<Diagnostic> ordinary() {
        return diagnostics.stream().filter(found -> !isWeakening(found)).toList();
    }

    public static boolean isWeakening(Diagnostic found) {
        return found.code() == Code.TARGET_WEAKENED;
    }

    /** The missed targets of the base and of every scenario. */
    public List<Diagnostic> misses() {
        List<Diagnostic> misses = new ArrayList<>();
        if (evaluation != null) {
            for (Verdict target : evaluation.allTargets()) {
                if (!target.met()) {
                    misses.add(target.asDiagnostic());
                }
            }
        }
        return misses;
    }
}
