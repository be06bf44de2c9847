package org.lcoe.maven;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.lcoe.tasks.ModelFiles;
import org.lcoe.tasks.TaskFailure;
import org.lcoe.tasks.TaskResult;

/** A goal that reads the project's {@code .lcoe} files. */
abstract class SourcesMojo extends ProjectMojo {
    private static final String FILE_PROPERTY = "lcoe.file";

    /** One file to take in place of those in the source directory. It needs no pom. */
    @Parameter(property = FILE_PROPERTY)
    @Nullable
    File file;

    /** Ant patterns of the files to take, from the source directory. By default, every .lcoe file at any depth. */
    @Parameter(property = "lcoe.includes")
    List<String> includes = List.of();

    /** Ant patterns of the files to leave out. */
    @Parameter(property = "lcoe.excludes")
    List<String> excludes = List.of();

    /** Skips the goal. */
    @Parameter(property = "lcoe.skip", defaultValue = "false")
    @Nullable
    String skip;

    @Override
    final TaskResult run() throws TaskFailure {
        ModelFiles files = ModelFiles.inFolder(absolute(sourceDirectory), includes, excludes);
        if (isOn("skip", skip)) {
            return passOver(files, "Skipped, because lcoe.skip is set.");
        }
        if (file != null) {
            return runOnOne(absolute(file));
        }
        return run(files.whenAbsent(whenAbsent()));
    }

    abstract TaskResult run(ModelFiles files) throws TaskFailure;

    TaskResult passOver(ModelFiles files, String why) {
        getLog().info(why);
        return new TaskResult(TaskResult.Status.PASSED, "", List.of());
    }

    private TaskResult runOnOne(Path configured) throws TaskFailure {
        Path chosen = configured;
        // A path on the command line is from where it was typed, and is meant once, not once for each module.
        String typed = session.getUserProperties().getProperty(FILE_PROPERTY);
        if (typed != null && chosen.equals(baseDirectory().resolve(typed).normalize())) {
            for (Path start : List.of(startDirectory(), Path.of("").toAbsolutePath())) {
                chosen = Files.exists(start.resolve(typed))
                        ? start.resolve(typed).normalize()
                        : chosen;
            }
            if (!sharedRun().isFirstModuleTo(getClass().getName(), baseDirectory())) {
                return passOver(ModelFiles.file(chosen), "Another module has taken " + typed + ".");
            }
        }
        return run(ModelFiles.file(chosen));
    }

    /** A parent needs no models, but a folder or pattern that was given must be good for something. */
    private ModelFiles.WhenAbsent whenAbsent() {
        if (mavenProject.getModules().isEmpty() || session.getProjects().size() == 1) {
            return ModelFiles.WhenAbsent.FAIL;
        }
        Path folder = absolute(sourceDirectory);
        if (folder.equals(baseDirectory().resolve(ModelFiles.USUAL_FOLDER)) && includes.isEmpty()) {
            return ModelFiles.WhenAbsent.PASS;
        }
        Plugin own = mavenProject.getPlugin(PLUGIN);
        boolean passedOn = folder.startsWith(baseDirectory()) && (own == null || own.isInherited());
        ModelFiles.WhenAbsent outcome = ModelFiles.WhenAbsent.FAIL;
        for (MavenProject module : session.getProjects()) {
            if (!module.equals(mavenProject) && (own == null || runsLikewise(own, module.getPlugin(PLUGIN)))) {
                if (passedOn
                        && Files.isDirectory(absolute(module.getBasedir())
                                .resolve(baseDirectory().relativize(folder)))) {
                    return ModelFiles.WhenAbsent.PASS;
                }
                outcome = ModelFiles.WhenAbsent.WARN;
            }
        }
        return outcome;
    }

    /** A module may inherit the plugin without its executions. */
    private static boolean runsLikewise(Plugin parents, @Nullable Plugin modules) {
        return modules != null
                && (parents.getExecutions().isEmpty()
                        || !modules.getExecutions().isEmpty());
    }
}
