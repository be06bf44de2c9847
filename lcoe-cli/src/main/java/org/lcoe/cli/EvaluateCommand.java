package org.lcoe.cli;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcoe.report.Formats;
import org.lcoe.tasks.EvaluateTask;
import org.lcoe.tasks.ModelFiles;
import org.lcoe.tasks.TaskContext;
import org.lcoe.tasks.TaskResult;

final class EvaluateCommand extends ModelsCommand {
    private final Supplier<@Nullable String> outputDirectory = text(
            "--output-directory",
            "FOLDER",
            "Where the reports go; by default target/lcoe. Those of earlier runs are removed from it.");
    private final Supplier<List<String>> formats = list(
            "--formats",
            "NAMES",
            "The reports to write: any of " + String.join(", ", Formats.names()) + "; or all, none or default.");
    private final BooleanSupplier failOnMiss =
            flag("--fail-on-miss", true, "Whether a missed target gives the exit status 1. By default it does.");
    private final BooleanSupplier failOnWarning =
            flag("--fail-on-warning", false, "Gives the exit status 1 for a warning too.");
    private final Supplier<@Nullable String> against = text(
            "--against",
            "REVISION",
            "A Git revision, such as origin/main, from which to report the change and any weakened target.");

    EvaluateCommand() {
        super("evaluate", "Prints each model's figures, writes its reports, and judges its targets.");
    }

    @Override
    TaskResult perform(TaskContext context, ModelFiles files) {
        return task(context, files).run();
    }

    @Override
    TaskResult whenSkipped(TaskContext context, ModelFiles files) {
        return task(context, files).clearingOnly().run();
    }

    private EvaluateTask task(TaskContext context, ModelFiles files) {
        String output = outputDirectory.get();
        return new EvaluateTask(context, files)
                .sampling(sampling())
                .outputDirectory(output == null ? null : path(context.project(), output))
                .formats(formats.get().isEmpty() ? null : formats.get())
                .against(against.get())
                .failOnMiss(failOnMiss.getAsBoolean())
                .failOnWarning(failOnWarning.getAsBoolean());
    }
}
