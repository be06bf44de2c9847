package org.lcoe.maven;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.Analyser;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.unit.Numbers;

/** A goal that evaluates the project's models. */
abstract class ModelsMojo extends SourcesMojo {
    private static final int MAX_THREADS = 1024;

    /** The number of Monte Carlo samples, in place of each model's own. */
    @Parameter(property = "lcoe.samples")
    @Nullable
    String samples;

    /** The seed of the samples, in place of each model's own. */
    @Parameter(property = "lcoe.seed")
    @Nullable
    String seed;

    /** The threads that draw samples; by default, one for each core. The figures do not depend on it. */
    @Parameter(property = "lcoe.threads")
    @Nullable
    String threads;

    final List<AnalysedFile> analyse(List<Path> files, UnaryOperator<Options> adjust) throws MojoFailureException {
        Integer sampleCount = samples == null ? null : (int) whole("lcoe.samples", samples, 2, Options.MAX_SAMPLES);
        Long firstSeed = seed == null ? null : whole("lcoe.seed", seed, Long.MIN_VALUE, Long.MAX_VALUE);
        int threadCount = threads == null
                ? Runtime.getRuntime().availableProcessors()
                : (int) whole("lcoe.threads", threads, 1, MAX_THREADS);
        List<AnalysedFile> sources = new ArrayList<>();
        Set<List<Object>> said = new HashSet<>();
        for (Path path : files) {
            Progress progress = new Progress(console().name(path), getLog()::info, System::nanoTime);
            progress.checkCancelled();
            Options options = new Options(false, sampleCount, firstSeed, threadCount, progress);
            sources.add(AnalysedFile.of(path, Analyser.analyse(path, adjust.apply(options)), said));
        }
        return sources;
    }

    /** Takes a number as a model may write it: {@code 1_000_000} and {@code 1e6} too. */
    private static long whole(String parameter, String text, long least, long most) throws MojoFailureException {
        String digits = text.strip().replace("_", "");
        // A bare decimal point is refused: 100.000 is a hundred thousand in much of the world.
        if (digits.matches("-?[0-9]+((\\.[0-9]+)?[eE]\\+?[0-9]{1,2})?")) {
            BigDecimal number = new BigDecimal(digits).stripTrailingZeros();
            if (number.scale() <= 0
                    && number.compareTo(BigDecimal.valueOf(least)) >= 0
                    && number.compareTo(BigDecimal.valueOf(most)) <= 0) {
                return number.longValueExact();
            }
        }
        String range = most == Long.MAX_VALUE ? "" : " from " + least + " to " + Numbers.format((double) most, 1);
        throw new MojoFailureException(parameter + " is \"" + text + "\". Write a whole number" + range
                + ", without commas, points or spaces.");
    }

    /** Fails where a file has an error, or where none holds a model. */
    final void requireSoundModels(List<AnalysedFile> sources, String consequence) throws MojoFailureException {
        int errors = 0;
        boolean anyModel = false;
        List<String> broken = new ArrayList<>();
        for (AnalysedFile source : sources) {
            int own = source.checked().errors().size();
            errors += own;
            anyModel |= source.model() != null;
            if (own > 0) {
                broken.add(console().name(source.path()));
            }
        }
        if (errors > 0) {
            throw new MojoFailureException(Console.count(errors, "error") + " in "
                    + (broken.size() <= 3 ? String.join(", ", broken) : broken.size() + " files") + "; see above."
                    + consequence);
        }
        if (!anyModel) {
            String subject = sources.size() == 1
                    ? console().name(sources.get(0).path()) + " has no"
                    : "none of the " + sources.size() + " files has a";
            throw new MojoFailureException("No model found: " + subject + " model line, and a file without one can"
                    + " only be imported. Start the file with a line such as: model my_project");
        }
    }
}
