package org.lcoe.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.lcoe.tasks.FormatTask;
import org.lcoe.tasks.ModelFiles;
import org.lcoe.tasks.TaskFailure;
import org.lcoe.tasks.TaskResult;

/** Formats each file as the editor does, keeping its comments, its encoding and its line ends; or only checks. */
@Mojo(name = "format", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true, requiresProject = false)
public final class FormatMojo extends SourcesMojo {
    /** Changes nothing, and fails if a file is not formatted. */
    @Parameter(property = "lcoe.check", defaultValue = "false")
    @Nullable
    String check;

    @Override
    TaskResult run(ModelFiles files) throws TaskFailure {
        return new FormatTask(context(), files).check(isOn("check", check)).run();
    }
}
