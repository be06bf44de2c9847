package org.lcoe.benchmarks;

import java.nio.file.Path;
import org.lcoe.dsl.Analysis;
import org.lcoe.engine.result.Evaluation;

/** The reference models that the benchmarks run. */
final class Models {
    private Models() {}

    static Path reference(String name) {
        return Path.of("lcoe-dsl/src/test/resources/models", name + ".lcoe");
    }

    /** Throws for a model with an error, whose early end would look like speed. */
    static Evaluation evaluated(Analysis analysis) {
        Evaluation evaluation = analysis.evaluation();
        if (evaluation == null) {
            throw new IllegalStateException(
                    "not evaluated: " + analysis.diagnostics().stream().limit(3).toList());
        }
        return evaluation;
    }
}
