package org.lcoe.maven;

import java.io.File;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.lcoe.tasks.HistoryTask;
import org.lcoe.tasks.ModelFiles;
import org.lcoe.tasks.TaskFailure;
import org.lcoe.tasks.TaskResult;

/** Charts each model's LCOE, its range and its target over the Git commits or tags that touched it. */
@Mojo(name = "history", threadSafe = true, requiresProject = false)
public final class HistoryMojo extends ModelsMojo {
    /** Where the page and the table go; by default, target/lcoe. */
    @Parameter(property = "lcoe.outputDirectory")
    @Nullable
    File outputDirectory;

    /** Takes the tagged commits alone. */
    @Parameter(property = "lcoe.tags", defaultValue = "false")
    @Nullable
    String tags;

    /** How many of the latest revisions to take; by default, 100. */
    @Parameter(property = "lcoe.revisions")
    @Nullable
    String revisions;

    @Override
    TaskResult run(ModelFiles files) throws TaskFailure {
        return new HistoryTask(context(), files)
                .sampling(sampling())
                .outputDirectory(outputDirectory == null ? null : absolute(outputDirectory))
                .tags(isOn("tags", tags))
                .revisions(revisions)
                .run();
    }
}
