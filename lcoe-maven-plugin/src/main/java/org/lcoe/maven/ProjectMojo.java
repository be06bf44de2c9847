package org.lcoe.maven;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.lcoe.tasks.FileFaults;
import org.lcoe.tasks.ModelFiles;
import org.lcoe.tasks.Phrasing;
import org.lcoe.tasks.SharedRun;
import org.lcoe.tasks.Switches;
import org.lcoe.tasks.TaskContext;
import org.lcoe.tasks.TaskFailure;
import org.lcoe.tasks.TaskResult;

/** What every goal shares: where the models are, and failures in words that need no stack trace. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class ProjectMojo extends AbstractMojo {
    static final String PLUGIN = "org.lcoe:lcoe-maven-plugin";

    /** By request, which the modules of a parallel build share and which a Maven daemon makes anew for each run. */
    private static final Map<Object, SharedRun> RUNNING = new WeakHashMap<>();

    /** The folder that holds the models. */
    @Parameter(property = "lcoe.sourceDirectory", defaultValue = ModelFiles.USUAL_FOLDER)
    File sourceDirectory;

    @Parameter(defaultValue = "${project}", readonly = true)
    MavenProject mavenProject;

    @Parameter(defaultValue = "${session}", readonly = true)
    MavenSession session;

    @Override
    public final void execute() throws MojoFailureException {
        try {
            TaskResult result = run();
            if (!result.passed()) {
                throw new MojoFailureException(result.message());
            }
        } catch (TaskFailure e) {
            throw new MojoFailureException(e.getMessage(), e);
        } catch (InvalidPathException e) {
            throw new MojoFailureException(FileFaults.describe(e, Phrasing.maven()), e);
        }
    }

    abstract TaskResult run() throws TaskFailure;

    final TaskContext context() {
        return context(Phrasing.maven());
    }

    final TaskContext context(Phrasing phrasing) {
        Path build = buildDirectory(mavenProject);
        Path top = build;
        // Not only those being built: -pl may leave the top project out.
        for (MavenProject other : session.getAllProjects()) {
            if (other.getFile() != null && absolute(other.getBasedir()).equals(startDirectory())) {
                top = buildDirectory(other);
            }
        }
        return new TaskContext(
                new MavenLog(getLog(), phrasing), startDirectory(), baseDirectory(), build, top, sharedRun());
    }

    private Path buildDirectory(MavenProject of) {
        return of.getFile() == null
                ? startDirectory().resolve("target")
                : absolute(of.getBasedir()).resolve(of.getBuild().getDirectory());
    }

    final SharedRun sharedRun() {
        synchronized (RUNNING) {
            return RUNNING.computeIfAbsent(session.getRequest(), request -> new SharedRun());
        }
    }

    final boolean hasPom() {
        return mavenProject.getFile() != null;
    }

    /** The pom's folder or, without a pom, the one that Maven runs in. */
    final Path baseDirectory() {
        return hasPom() ? absolute(mavenProject.getBasedir()) : startDirectory();
    }

    final Path startDirectory() {
        return absolute(new File(session.getExecutionRootDirectory()));
    }

    /** Switches are text, because Maven takes every word but "true" for false. */
    static boolean isOn(String name, @Nullable String text) throws TaskFailure {
        return Switches.read(Phrasing.maven().parameter(name), text == null ? "" : text);
    }

    static Path absolute(File file) {
        return file.toPath().toAbsolutePath().normalize();
    }
}
