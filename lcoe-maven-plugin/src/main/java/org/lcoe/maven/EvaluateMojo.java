package org.lcoe.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.lcoe.tasks.EvaluateTask;
import org.lcoe.tasks.ModelFiles;
import org.lcoe.tasks.TaskFailure;
import org.lcoe.tasks.TaskResult;

/** Evaluates each model, prints its LCOE, writes its reports, and fails the build when a target is missed. */
@Mojo(name = "evaluate", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true, requiresProject = false)
public final class EvaluateMojo extends ModelsMojo {
    /** Where the reports go; by default, target/lcoe. Those of earlier runs are removed from it. */
    @Parameter(property = "lcoe.outputDirectory")
    @Nullable
    File outputDirectory;

    /** The reports to write: names such as json, html and xlsx; or all, none, or default, which is all but xlsx. */
    @Parameter(property = "lcoe.formats", defaultValue = "default")
    List<String> formats = List.of();

    /** Whether a missed target fails the build. When false, it is reported all the same. */
    @Parameter(property = "lcoe.failOnMiss", defaultValue = "true")
    @Nullable
    String failOnMiss;

    /** Whether a warning fails the build. A missed target that ends in "warning" is one. */
    @Parameter(property = "lcoe.failOnWarning", defaultValue = "false")
    @Nullable
    String failOnWarning;

    /** A Git revision, such as origin/main, at which to evaluate the models too, and report the change since. */
    @Parameter(property = "lcoe.against")
    @Nullable
    String against;

    @Override
    TaskResult run(ModelFiles files) throws TaskFailure {
        HeadStart headStart = new HeadStart();
        headStart.start();
        try {
            // First, so that a mistyped switch leaves no earlier result to look current.
            task(files).clearingOnly().run();
            return task(files)
                    .sampling(sampling())
                    .formats(formats)
                    .against(against)
                    .failOnMiss(isOn("failOnMiss", failOnMiss))
                    .failOnWarning(isOn("failOnWarning", failOnWarning))
                    .run();
        } finally {
            headStart.stop();
        }
    }

    @Override
    TaskResult passOver(ModelFiles files, String why) {
        getLog().info(why);
        return task(files).clearingOnly().run();
    }

    private EvaluateTask task(ModelFiles files) {
        return new EvaluateTask(context(), files)
                .outputDirectory(outputDirectory == null ? null : absolute(outputDirectory));
    }
}
