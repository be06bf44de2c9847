package org.lcoe.maven;

import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.lcoe.tasks.NewModel;
import org.lcoe.tasks.TaskFailure;

/** A goal that writes a new model, and never over an old one unless it is told to. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class NewModelMojo extends ProjectMojo {
    /** The model's name, which is its file's too. By default it comes from the folder or the imported file. */
    @Parameter(property = "lcoe.model")
    @Nullable
    String model;

    /** Whether to replace a model file that exists. */
    @Parameter(property = "lcoe.overwrite", defaultValue = "false")
    @Nullable
    String overwrite;

    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    String pluginVersion;

    final NewModel newModel() throws TaskFailure {
        return new NewModel(absolute(sourceDirectory), model, isOn("overwrite", overwrite));
    }

    /** Without the plugin in a pom, Maven does not know the prefix {@code lcoe}. */
    final boolean isInPom() {
        return mavenProject.getPlugin(PLUGIN) != null;
    }
}
