package org.lcoe.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lcoe.dsl.Analyser;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

/** A task that evaluates models. */
abstract class ModelsTask extends Task {
    final ModelFiles wanted;
    SamplingSettings sampling = SamplingSettings.NONE;

    ModelsTask(TaskContext context, ModelFiles wanted) {
        super(context);
        this.wanted = wanted;
    }

    /** Changes the options for one file. */
    interface Adjustment {
        Options apply(Path file, Options options) throws IOException;
    }

    final List<AnalysedFile> analyse(List<Path> files, Adjustment adjust) throws TaskFailure, IOException {
        Discretion discretion = new Discretion(context, wanted);
        List<AnalysedFile> sources = new ArrayList<>();
        Set<List<Object>> said = new HashSet<>();
        for (Path path : files) {
            Options options = adjust.apply(path, options(console.name(path)));
            sources.add(AnalysedFile.of(path, Analyser.analyse(path, options), discretion, said));
        }
        return sources;
    }

    final Options options(String subject) throws TaskFailure {
        Monitor monitor = context.frontEnd().monitor(subject);
        monitor.checkCancelled();
        return sampling.options(phrasing, monitor);
    }

    /** Fails where a file has an error, or where none holds a model. */
    final void requireSoundModels(List<AnalysedFile> sources, String consequence) throws TaskFailure {
        int errors = 0;
        boolean anyModel = false;
        List<String> broken = new ArrayList<>();
        for (AnalysedFile source : sources) {
            int own = source.checked().errors().size();
            errors += own;
            anyModel |= source.model() != null;
            if (own > 0) {
                broken.add(console.name(source.path()));
            }
        }
        if (errors > 0) {
            throw new TaskFailure(Console.count(errors, "error") + " in "
                    + (broken.size() <= 3 ? String.join(", ", broken) : broken.size() + " files") + "; see above."
                    + consequence);
        }
        if (!anyModel && !sources.isEmpty()) {
            String subject = sources.size() == 1
                    ? console.name(sources.get(0).path()) + " has no"
                    : "none of the " + sources.size() + " files has a";
            throw new TaskFailure("No model found: " + subject + " model line, and a file without one can"
                    + " only be imported. Start the file with a line such as: model my_project");
        }
    }
}
