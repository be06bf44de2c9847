package org.lcoe.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcoe.tasks.ModelFiles;
import org.lcoe.tasks.TaskContext;
import org.lcoe.tasks.TaskResult;

/** A command that has a Maven goal of the same name, and its parameters as options. */
abstract class TaskCommand extends Subcommand {
    final Supplier<@Nullable String> sourceDirectory = text(
            "--source-directory",
            "FOLDER",
            "The folder of the models. By default " + ModelFiles.USUAL_FOLDER + " if there is one, or else this one.");
    private final Supplier<@Nullable String> colour =
            text("--color", "WHEN", "always, never, or auto: on a terminal, unless NO_COLOR is set.");

    TaskCommand(String name, String description) {
        super(name, description);
    }

    abstract TaskResult perform(TaskContext context);

    @Override
    final int run(Path folder, Screen screen) {
        String when = colour.get();
        if ("always".equals(when) || "never".equals(when)) {
            screen.colour("always".equals(when));
        } else if (when != null && !when.equals("auto")) {
            throw refusal("--color is \"" + when + "\", and not always, never or auto");
        }
        TaskResult result = perform(new TaskContext(screen, folder));
        screen.clearProgress();
        if (screen.restart.isWanted()) {
            return Restart.STATUS;
        }
        if (!result.message().isEmpty()) {
            screen.fail(result.message());
        }
        return switch (result.status()) {
            case PASSED -> Main.PASSED;
            case MISSED -> Main.MISSED;
            case ERROR -> Main.ERROR;
        };
    }

    final Path modelsFolder(Path project) {
        String named = sourceDirectory.get();
        if (named != null) {
            return path(project, named);
        }
        Path usual = project.resolve(ModelFiles.USUAL_FOLDER);
        return Files.isDirectory(usual) ? usual : project;
    }
}
