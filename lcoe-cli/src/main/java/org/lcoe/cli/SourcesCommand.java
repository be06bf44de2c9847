package org.lcoe.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcoe.tasks.ModelFiles;
import org.lcoe.tasks.TaskContext;
import org.lcoe.tasks.TaskResult;

/** A command that reads {@code .lcoe} files. */
abstract class SourcesCommand extends TaskCommand {
    private final Supplier<List<String>> paths =
            arguments("0..*", "PATH", "Files or folders, in place of the source directory.");
    private final Supplier<@Nullable String> file = text("--file", "PATH", "The same as a PATH.");
    private final Supplier<List<String>> includes =
            list("--includes", "PATTERNS", "Ant patterns of the files to take from a folder: 'wave/**'.");
    private final Supplier<List<String>> excludes =
            list("--excludes", "PATTERNS", "Ant patterns of the files to leave out.");
    private final BooleanSupplier skip = flag("--skip", false, "Skips the command.");

    SourcesCommand(String name, String description) {
        super(name, description);
    }

    abstract TaskResult perform(TaskContext context, ModelFiles files);

    TaskResult whenSkipped(TaskContext context, ModelFiles files) {
        return new TaskResult(TaskResult.Status.PASSED, "", List.of());
    }

    @Override
    final TaskResult perform(TaskContext context) {
        ModelFiles files = files(context.project());
        if (skip.getAsBoolean()) {
            context.frontEnd().info("Skipped, because --skip is set.");
            return whenSkipped(context, files);
        }
        return perform(context, files);
    }

    private ModelFiles files(Path folder) {
        List<Path> named = new ArrayList<>();
        for (String written : joined(paths.get(), file.get())) {
            named.add(path(folder, written));
        }
        if (named.isEmpty()) {
            return ModelFiles.inFolder(modelsFolder(folder), includes.get(), excludes.get());
        }
        if (sourceDirectory.get() != null) {
            named.add(modelsFolder(folder));
        }
        return ModelFiles.of(named, includes.get(), excludes.get());
    }
}
