package org.lcoe.cli;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A command that writes a new model. */
abstract class NewModelCommand extends TaskCommand {
    final Supplier<@Nullable String> model = text(
            "--model", "NAME", "The name of the model and its file. By default, the folder's or the imported file's.");
    final BooleanSupplier overwrite = flag("--overwrite", false, "Replaces a model file that exists.");

    NewModelCommand(String name, String description) {
        super(name, description);
    }
}
