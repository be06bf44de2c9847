package org.lcoe.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that writes a new model, and never over an old one unless it is told to. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class NewModelMojo extends ProjectMojo {
    /** The model's name, which is its file's too. By default it comes from the folder or the imported file. */
    @Parameter(property = "lcoe.model")
    @Nullable
    String model;

    /** Whether to replace a model file that exists. */
    @Parameter(property = "lcoe.overwrite", defaultValue = "false")
    boolean overwrite;

    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    String pluginVersion;

    final String modelName(String inspiration) throws MojoFailureException {
        if (model == null) {
            return ModelNames.nearest(inspiration);
        }
        String unfit = ModelNames.whyUnfit(model);
        if (unfit != null) {
            throw new MojoFailureException("lcoe.model is \"" + model + "\", but " + unfit + ". Write -Dlcoe.model="
                    + ModelNames.nearest(model));
        }
        return model;
    }

    final Path inSourceDirectory(String name) {
        return absolute(sourceDirectory).resolve(name + ".lcoe");
    }

    final void create(Path target, String text) throws MojoFailureException, IOException {
        if (!overwrite && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new MojoFailureException(console().name(target) + " exists, and was left as it is. Choose another"
                    + " name with -Dlcoe.model=..., or replace the file with -Dlcoe.overwrite.");
        }
        AtomicFile.write(target, AtomicFile.utf8(out -> out.write(text)));
        getLog().info("Wrote " + console().name(target));
    }

    /** Without the plugin in a pom, Maven does not know the prefix {@code lcoe}. */
    final boolean isInPom() {
        return project.getPlugin("org.lcoe:lcoe-maven-plugin") != null;
    }
}
