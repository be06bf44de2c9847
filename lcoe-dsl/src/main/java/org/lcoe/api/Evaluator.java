package org.lcoe.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.Analyser;
import org.lcoe.dsl.Analysis;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.run.Options;

/**
 * Evaluates model files, with the same checks and figures as {@code mvn lcoe:evaluate}. It writes nothing. It is
 * immutable, and any number of threads may share it.
 *
 * <pre>{@code
 * Result result = Evaluator.create().evaluate(Path.of("array.lcoe"));
 * double lcoe = result.base().item("lcoe").value().orElseThrow();
 * }</pre>
 */
public final class Evaluator {
    private final @Nullable Integer samples;
    private final @Nullable Long seed;

    private Evaluator(@Nullable Integer samples, @Nullable Long seed) {
        this.samples = samples;
        this.seed = seed;
    }

    /** {@return an evaluator that takes the samples and the seed from each model} */
    public static Evaluator create() {
        return new Evaluator(null, null);
    }

    /**
     * {@return a copy that draws so many Monte Carlo samples, whatever a model says}
     *
     * @param count from 2 to 100 million
     */
    public Evaluator withSamples(int count) {
        if (count < 2 || count > Options.MAX_SAMPLES) {
            throw new IllegalArgumentException("samples must be from 2 to " + Options.MAX_SAMPLES + ", not " + count);
        }
        return new Evaluator(count, seed);
    }

    /**
     * {@return a copy that draws its samples from this seed, whatever a model says}
     *
     * @param newSeed any number
     */
    public Evaluator withSeed(long newSeed) {
        return new Evaluator(samples, newSeed);
    }

    /**
     * Evaluates a file. A missed target is no failure here: see {@link Result#passed()}.
     *
     * @param file the model; its imports, tables and accepted figures are found from its folder
     * @return its figures
     * @throws ModelException if the file cannot be read, has an error, or has no {@code model} line
     * @throws CancellationException if the calling thread is interrupted
     */
    public Result evaluate(Path file) throws ModelException {
        Path path = file.toAbsolutePath().normalize();
        Options options = new Options(
                false,
                samples,
                seed,
                Runtime.getRuntime().availableProcessors(),
                Thread.currentThread()::isInterrupted);
        Analysis analysis = Analyser.analyse(path, options);
        List<Problem> problems = new ArrayList<>(
                analysis.diagnostics().stream().map(Problem::new).toList());
        Evaluation evaluation = analysis.evaluation();
        if (evaluation != null) {
            return new Result(evaluation, problems);
        }
        if (problems.stream().noneMatch(Problem::isError)) {
            problems.add(new Problem(Diagnostic.error(
                    Code.MISSING_KEY,
                    Location.ofFile(path.toString()),
                    "the file has no model line, so it can only be imported",
                    "start it with a line such as: model my_project")));
        }
        problems.removeIf(Problem::isNote);
        throw new ModelException(problems);
    }
}
