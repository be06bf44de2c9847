package org.lcoe.tasks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.lcoe.report.console.Terminal;

/** A task that writes a new model, and never over an old one unless it is told to. */
abstract class NewModelTask extends Task {
    final NewModel model;

    NewModelTask(TaskContext context, NewModel model) {
        super(context);
        this.model = model;
    }

    final String modelName(String inspiration) throws TaskFailure {
        String name = model.name();
        if (name == null) {
            return ModelNames.nearest(inspiration);
        }
        String unfit = ModelNames.whyUnfit(name);
        if (unfit != null) {
            throw new TaskFailure(phrasing.parameter("model") + " is \"" + Terminal.printable(name) + "\", but " + unfit
                    + ". Write " + phrasing.argument("model", ModelNames.nearest(name)));
        }
        return name;
    }

    final void create(String name, String text) throws TaskFailure, IOException {
        Path target = context.resolve(model.folder()).resolve(name + ".lcoe");
        refuseToReplace(target);
        write(target, text);
    }

    final void refuseToReplace(Path target) throws TaskFailure {
        if (!model.overwrite() && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new TaskFailure(console.name(target) + " exists, and was left as it is. Choose another name with "
                    + phrasing.argument("model", "...") + ", or replace the file with "
                    + phrasing.argument("overwrite", "") + ".");
        }
    }
}
