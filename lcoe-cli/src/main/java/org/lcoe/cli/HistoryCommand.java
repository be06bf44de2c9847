package org.lcoe.cli;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcoe.tasks.HistoryTask;
import org.lcoe.tasks.ModelFiles;
import org.lcoe.tasks.TaskContext;
import org.lcoe.tasks.TaskResult;

final class HistoryCommand extends ModelsCommand {
    private final Supplier<@Nullable String> outputDirectory =
            text("--output-directory", "FOLDER", "Where the page and the table go; by default target/lcoe.");
    private final BooleanSupplier tags = flag("--tags", false, "Takes the tagged commits alone.");
    private final Supplier<@Nullable String> revisions =
            text("--revisions", "COUNT", "How many of the latest revisions to take; by default 100.");

    HistoryCommand() {
        super("history", "Charts each model's LCOE over the Git commits or tags that touched it.");
    }

    @Override
    TaskResult perform(TaskContext context, ModelFiles files) {
        String output = outputDirectory.get();
        return new HistoryTask(context, files)
                .sampling(sampling())
                .outputDirectory(output == null ? null : path(context.project(), output))
                .tags(tags.getAsBoolean())
                .revisions(revisions.get())
                .run();
    }
}
