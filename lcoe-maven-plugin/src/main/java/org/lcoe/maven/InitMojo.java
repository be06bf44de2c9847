package org.lcoe.maven;

import org.apache.maven.plugins.annotations.Mojo;
import org.lcoe.tasks.InitTask;
import org.lcoe.tasks.TaskFailure;
import org.lcoe.tasks.TaskResult;

/** Writes a commented starter model, and a pom where there is none. */
@Mojo(name = "init", threadSafe = true, requiresProject = false, aggregator = true)
public final class InitMojo extends NewModelMojo {
    @Override
    TaskResult run() throws TaskFailure {
        InitTask task = new InitTask(context(), newModel());
        return (isInPom() ? task : task.addingPlugin(pluginVersion, hasPom())).run();
    }
}
