package org.lcoe.dsl;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.NameIndex;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;

/**
 * What became of one file.
 *
 * @param model null in a file with no model line, which is checked but not evaluated
 * @param diagnostics errors and warnings in the order of the text; missed targets are the evaluation's verdicts
 * @param evaluation null after any error
 * @param inputs every file read or looked for
 */
public record Analysis(
        @Nullable String model,
        List<Diagnostic> diagnostics,
        @Nullable Evaluation evaluation,
        Set<Path> inputs,
        NameIndex names) {
    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
