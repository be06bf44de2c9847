package org.lcoe.cli;

import java.util.function.BooleanSupplier;
import org.lcoe.tasks.FormatTask;
import org.lcoe.tasks.ModelFiles;
import org.lcoe.tasks.TaskContext;
import org.lcoe.tasks.TaskResult;

final class FormatCommand extends SourcesCommand {
    private final BooleanSupplier check =
            flag("--check", false, "Changes nothing, and gives the exit status 1 if a file is not formatted.");

    FormatCommand() {
        super("format", "Formats the models as the editor does.");
    }

    @Override
    TaskResult perform(TaskContext context, ModelFiles files) {
        return new FormatTask(context, files).check(check.getAsBoolean()).run();
    }
}
