package org.lcoe.tasks;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a new model goes.
 *
 * @param name the model's and its file's; null to take it from the project's folder or the imported file
 * @param overwrite whether to replace a model file that exists
 */
public record NewModel(Path folder, @Nullable String name, boolean overwrite) {}
