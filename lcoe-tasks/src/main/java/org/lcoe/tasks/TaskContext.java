package org.lcoe.tasks;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a task runs. The paths are absolute.
 *
 * @param start the folder from which messages name files
 * @param project the folder of the project or module
 * @param build the folder of what is built, whose {@code lcoe} is the usual place of the reports
 * @param topBuild the same of the top project, which gathers the reports of its modules
 * @param run what the task shares with the others of one build
 */
public record TaskContext(FrontEnd frontEnd, Path start, Path project, Path build, Path topBuild, SharedRun run) {
    public TaskContext {
        start = start.toAbsolutePath().normalize();
        project = project.toAbsolutePath().normalize();
        build = build.toAbsolutePath().normalize();
        topBuild = topBuild.toAbsolutePath().normalize();
    }

    /** For a task on its own in a folder. Make one for each run. */
    public TaskContext(FrontEnd frontEnd, Path folder) {
        this(frontEnd, folder, folder, folder.resolve("target"), folder.resolve("target"), new SharedRun());
    }

    /** A relative path is from the project's folder. */
    Path resolve(Path path) {
        return project.resolve(path).normalize();
    }

    /** The folder of the reports, given the one that the user chose, if any. */
    Path reports(@Nullable Path chosen) {
        return chosen == null ? build.resolve("lcoe") : resolve(chosen);
    }

    /** The checkout that holds the project or, outside any, the folder where the run started. */
    Path repositoryRoot() {
        for (Path folder = project; folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve(".git"))) {
                return folder;
            }
        }
        return start;
    }
}
