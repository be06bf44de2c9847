package org.lcoe.tasks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.Analysis;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.report.run.CheckedFile;

/**
 * A file, analysed.
 *
 * @param model null in a file without a model line, which is there to be imported
 * @param location the model's name, or the file as a whole
 * @param warnings all that bear on the model, for its own reports
 */
record AnalysedFile(
        Path path,
        @Nullable String model,
        Location location,
        Set<Path> inputs,
        List<Diagnostic> warnings,
        CheckedFile checked) {
    /** Takes the diagnostics that no file before it has had: a fault in an import is said once. */
    static AnalysedFile of(Path path, Analysis analysis, Discretion discretion, Set<List<Object>> said) {
        List<Diagnostic> diagnostics = discretion.applyTo(analysis.diagnostics(), analysis.inputs());
        List<Diagnostic> fresh = new ArrayList<>();
        boolean saysWhyItFailed = false;
        for (Diagnostic found : diagnostics) {
            Location at = found.location();
            if (said.add(List.of(at.source().path(), at.offset(), found.message()))) {
                fresh.add(found);
                saysWhyItFailed |= found.isError();
            }
        }
        Evaluation evaluation = analysis.evaluation();
        String model = analysis.model();
        if (model != null && evaluation == null && !saysWhyItFailed) {
            diagnostics.stream()
                    .filter(Diagnostic::isError)
                    .findFirst()
                    .ifPresent(first -> fresh.add(Diagnostic.error(
                            first.code(),
                            Location.ofFile(path.toString()),
                            "model " + model + " cannot be evaluated, because of the error at " + first.location(),
                            "mend that first")));
        }
        return new AnalysedFile(
                path,
                model,
                evaluation == null ? Location.ofFile(path.toString()) : evaluation.location(),
                analysis.inputs(),
                evaluation == null ? List.of() : diagnostics,
                new CheckedFile(model == null ? String.valueOf(path.getFileName()) : model, fresh, evaluation));
    }

    /** A warning about a file or folder that the run does not read. */
    static AnalysedFile notice(Code code, Path path, String message, String help) {
        Location location = Location.ofFile(path.toString());
        CheckedFile checked = new CheckedFile(
                String.valueOf(path.getFileName()), List.of(Diagnostic.warning(code, location, message, help)), null);
        return new AnalysedFile(path, null, location, Set.of(), List.of(), checked);
    }

    /** The same file with one more error, and so without figures. */
    AnalysedFile refused(Diagnostic error) {
        List<Diagnostic> all = new ArrayList<>(checked.diagnostics());
        all.add(error);
        return new AnalysedFile(path, model, location, inputs, List.of(), new CheckedFile(checked.name(), all, null));
    }
}
