package org.lcoe.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What every goal shares: where the models are, and failures in words that need no stack trace. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class ProjectMojo extends AbstractMojo {
    /** The folder that holds the models. */
    @Parameter(property = "lcoe.sourceDirectory", defaultValue = "src/main/lcoe")
    File sourceDirectory;

    @Parameter(defaultValue = "${project}", readonly = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true)
    MavenSession session;

    @Override
    public final void execute() throws MojoFailureException {
        try {
            run();
        } catch (IOException e) {
            throw new MojoFailureException(FileFaults.describe(e), e);
        } catch (UncheckedIOException e) {
            throw new MojoFailureException(FileFaults.describe(Objects.requireNonNull(e.getCause())), e);
        } catch (InvalidPathException e) {
            throw new MojoFailureException(FileFaults.describe(e), e);
        } catch (CancellationException e) {
            throw new MojoFailureException("The run was cancelled.", e);
        } catch (OutOfMemoryError e) {
            throw new MojoFailureException(
                    "Maven ran out of memory. Draw fewer samples, or give it more: MAVEN_OPTS=-Xmx4g", e);
        }
    }

    abstract void run() throws MojoFailureException, IOException;

    final boolean hasPom() {
        return project.getFile() != null;
    }

    /** The pom's folder or, without a pom, the one that Maven runs in. */
    final Path baseDirectory() {
        return hasPom() ? absolute(project.getBasedir()) : startDirectory();
    }

    final Path startDirectory() {
        return absolute(new File(session.getExecutionRootDirectory()));
    }

    final Console console() {
        return new Console(getLog(), startDirectory());
    }

    static Path absolute(File file) {
        return file.toPath().toAbsolutePath().normalize();
    }
}
