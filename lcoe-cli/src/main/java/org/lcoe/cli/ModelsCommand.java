package org.lcoe.cli;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcoe.tasks.SamplingSettings;

/** A command that evaluates models. */
abstract class ModelsCommand extends SourcesCommand {
    private final Supplier<@Nullable String> samples =
            text("--samples", "N", "The number of Monte Carlo samples, in place of each model's own.");
    private final Supplier<@Nullable String> seed =
            text("--seed", "N", "The seed of the samples, in place of each model's own.");
    private final Supplier<@Nullable String> threads = text(
            "--threads", "N", "The threads that draw samples; by default one for each core. No figure depends on it.");

    ModelsCommand(String name, String description) {
        super(name, description);
    }

    final SamplingSettings sampling() {
        return new SamplingSettings(samples.get(), seed.get(), threads.get());
    }
}
