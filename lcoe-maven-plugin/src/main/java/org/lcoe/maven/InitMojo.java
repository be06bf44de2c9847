package org.lcoe.maven;

import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.lcoe.tasks.InitTask;
import org.lcoe.tasks.TaskFailure;
import org.lcoe.tasks.TaskResult;

/** Writes a commented starter model, and a pom where there is none. */
@Mojo(name = "init", threadSafe = true, requiresProject = false, aggregator = true)
public final class InitMojo extends NewModelMojo {
    /** What to start from: plain, point_absorber, surge_converter, water_column or tidal_turbine. By default, plain. */
    @Parameter(property = "lcoe.template")
    @Nullable
    String template;

    @Override
    TaskResult run() throws TaskFailure {
        InitTask task = new InitTask(context(), newModel()).from(template);
        return (isInPom() ? task : task.addingPlugin(pluginVersion, hasPom())).run();
    }
}
