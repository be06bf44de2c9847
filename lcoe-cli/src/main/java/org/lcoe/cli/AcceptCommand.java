package org.lcoe.cli;

import org.lcoe.tasks.AcceptTask;
import org.lcoe.tasks.ModelFiles;
import org.lcoe.tasks.TaskContext;
import org.lcoe.tasks.TaskResult;

final class AcceptCommand extends ModelsCommand {
    AcceptCommand() {
        super("accept", "Records the figures that later changes are measured from.");
    }

    @Override
    TaskResult perform(TaskContext context, ModelFiles files) {
        return new AcceptTask(context, files).sampling(sampling()).run();
    }
}
