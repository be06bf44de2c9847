package org.lcoe.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.lcoe.data.accepted.AcceptedFile;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.report.run.ReportSink;

/** Records each model's figures in a file beside it. A missed target does not stop it; an error does. */
public final class AcceptTask extends ModelsTask {
    public AcceptTask(TaskContext context, ModelFiles files) {
        super(context, files);
    }

    public AcceptTask sampling(SamplingSettings settings) {
        sampling = settings;
        return this;
    }

    @Override
    void perform() throws TaskFailure, IOException {
        List<Path> files = new FileSearch(context, console, wanted).filesOrFail();
        // The old figures play no part, so this also mends a damaged file.
        List<AnalysedFile> sources = ModelNames.check(
                analyse(files, (file, options) -> options.ignoringAccepted()), List.of(), console.names());
        for (AnalysedFile source : sources) {
            console.print(source.checked().diagnostics());
        }
        requireSoundModels(sources, " Nothing was accepted.");
        for (AnalysedFile source : sources) {
            Evaluation evaluation = source.checked().evaluation();
            if (evaluation != null) {
                Path target = source.path().resolveSibling(AcceptedFile.nameFor(evaluation.model()));
                AtomicFile.write(target, ReportSink.utf8(out -> AcceptedFile.write(evaluation, out)));
                written.add(target);
                ItemFigures lcoe = evaluation.base().lcoe();
                console.info("Accepted " + evaluation.model()
                        + (lcoe == null
                                ? ""
                                : " at an LCOE of " + lcoe.measure().format(lcoe.value()))
                        + ". Commit " + console.name(target));
            }
        }
    }
}
