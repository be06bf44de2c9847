package org.lcoe.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcoe.tasks.InitTask;
import org.lcoe.tasks.NewModel;
import org.lcoe.tasks.TaskContext;
import org.lcoe.tasks.TaskResult;

final class InitCommand extends NewModelCommand {
    private static final String EXTENSION = ".lcoe";

    private final Supplier<List<String>> place =
            arguments("0..1", "PATH", "The project's folder, which need not exist; or the new .lcoe file.");
    private final Supplier<@Nullable String> template = text(
            "--template",
            "NAME",
            "What to start from: " + String.join(", ", InitTask.templates()) + ". By default, plain.");

    InitCommand() {
        super("init", "Writes a commented starter model.");
    }

    @Override
    TaskResult perform(TaskContext context) {
        Path path = place.get().isEmpty()
                ? context.project()
                : path(context.project(), place.get().get(0));
        String last = Objects.toString(path.getFileName(), "");
        if (!place.get().isEmpty() && last.endsWith(EXTENSION)) {
            if (model.get() != null || sourceDirectory.get() != null) {
                throw refusal(last + " names the model and its folder, so leave out --model and --source-directory");
            }
            String name = last.substring(0, last.length() - EXTENSION.length());
            return init(context, Objects.requireNonNull(path.getParent()), name);
        }
        TaskContext project = new TaskContext(
                context.frontEnd(), context.start(), path, context.build(), context.topBuild(), context.run());
        return init(project, modelsFolder(path), model.get());
    }

    private TaskResult init(TaskContext context, Path folder, @Nullable String name) {
        return new InitTask(context, new NewModel(folder, name, overwrite.getAsBoolean()))
                .from(template.get())
                .run();
    }
}
