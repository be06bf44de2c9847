package org.lcoe.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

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
    boolean skip;

    @Override
    final void run() throws MojoFailureException, IOException {
        prepare();
        if (skip) {
            getLog().info("Skipped, because lcoe.skip is set.");
        } else if (file != null) {
            runOnOne(file);
        } else if (leavesModelsToModules()) {
            getLog().info("This project has no models of its own; its modules follow.");
        } else {
            run(sources());
        }
    }

    /** Comes before anything that can fail or be skipped. */
    void prepare() throws IOException {}

    abstract void run(List<Path> files) throws MojoFailureException, IOException;

    private void runOnOne(File configured) throws MojoFailureException, IOException {
        Path chosen = absolute(configured);
        // A path on the command line is from where it was typed, and is meant once, not once for each module.
        String typed = session.getUserProperties().getProperty(FILE_PROPERTY);
        if (typed != null && chosen.equals(baseDirectory().resolve(typed).normalize())) {
            for (Path start : List.of(startDirectory(), Path.of("").toAbsolutePath())) {
                chosen = Files.exists(start.resolve(typed))
                        ? start.resolve(typed).normalize()
                        : chosen;
            }
            if (!Build.of(session).isFirstModuleTo(getClass().getName(), baseDirectory())) {
                getLog().info("Another module has taken " + console().name(chosen) + ".");
                return;
            }
        }
        if (Files.isDirectory(chosen)) {
            throw new MojoFailureException(console().name(chosen)
                    + " is a folder. Name a file in it, or write -Dlcoe.sourceDirectory in place of -Dlcoe.file.");
        }
        if (!Files.exists(chosen)) {
            throw new MojoFailureException("No model found: " + chosen + " does not exist. Check lcoe.file.");
        }
        run(List.of(chosen));
    }

    private boolean leavesModelsToModules() {
        return !project.getModules().isEmpty() && session.getProjects().size() > 1 && !sourceDirectory.exists();
    }

    private List<Path> sources() throws MojoFailureException, IOException {
        Path folder = absolute(sourceDirectory);
        String name = console().name(folder);
        String advice = " Name a file with -Dlcoe.file=..., or write a first model with mvn lcoe:init.";
        if (!Files.isDirectory(folder)) {
            throw new MojoFailureException("No model found: there is no folder " + name + "." + advice);
        }
        List<Path> files = SourceFiles.find(folder, includes, excludes);
        if (files.isEmpty()) {
            throw new MojoFailureException(
                    includes.isEmpty() && excludes.isEmpty()
                            ? "No model found: " + name + " holds no .lcoe file." + advice
                            : "No model found: the includes " + includes + " and excludes " + excludes
                                    + " leave no file in " + name + ".");
        }
        return files;
    }
}
