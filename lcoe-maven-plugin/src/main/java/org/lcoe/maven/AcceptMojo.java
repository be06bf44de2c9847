package org.lcoe.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.lcoe.data.accepted.AcceptedFile;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.run.Options;

/**
 * Records each model's figures in a file beside it, to be committed. From then on lcoe:evaluate shows what has changed
 * since. A missed target does not stop it; an error does.
 */
@Mojo(name = "accept", threadSafe = true, requiresProject = false)
public final class AcceptMojo extends ModelsMojo {
    @Override
    void run(List<Path> files) throws MojoFailureException, IOException {
        Console console = console();
        // The old figures play no part, so this also mends a damaged file.
        List<AnalysedFile> sources =
                ModelNames.check(analyse(files, Options::ignoringAccepted), List.of(), console.names());
        for (AnalysedFile source : sources) {
            console.print(source.checked().diagnostics());
        }
        requireSoundModels(sources, " Nothing was accepted.");
        for (AnalysedFile source : sources) {
            Evaluation evaluation = source.checked().evaluation();
            if (evaluation != null) {
                Path target = source.path().resolveSibling(AcceptedFile.nameFor(evaluation.model()));
                AtomicFile.write(target, AtomicFile.utf8(out -> AcceptedFile.write(evaluation, out)));
                ItemFigures lcoe = evaluation.base().lcoe();
                getLog().info("Accepted " + evaluation.model()
                        + (lcoe == null
                                ? ""
                                : " at an LCOE of " + lcoe.measure().format(lcoe.value()))
                        + ". Commit " + console.name(target));
            }
        }
    }
}
