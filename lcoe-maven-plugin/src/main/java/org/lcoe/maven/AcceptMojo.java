package org.lcoe.maven;

import org.apache.maven.plugins.annotations.Mojo;
import org.lcoe.tasks.AcceptTask;
import org.lcoe.tasks.ModelFiles;
import org.lcoe.tasks.TaskResult;

/**
 * Records each model's figures in a file beside it, to be committed. From then on lcoe:evaluate shows what has changed
 * since. A missed target does not stop it; an error does.
 */
@Mojo(name = "accept", threadSafe = true, requiresProject = false)
public final class AcceptMojo extends ModelsMojo {
    @Override
    TaskResult run(ModelFiles files) {
        return new AcceptTask(context(), files).sampling(sampling()).run();
    }
}
