package org.lcoe.maven;

import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.lcoe.tasks.SamplingSettings;

/** A goal that evaluates the project's models. */
abstract class ModelsMojo extends SourcesMojo {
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

    final SamplingSettings sampling() {
        return new SamplingSettings(samples, seed, threads);
    }
}
