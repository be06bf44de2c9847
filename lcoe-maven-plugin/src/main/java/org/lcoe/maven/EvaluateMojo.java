package org.lcoe.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.report.console.Terminal;
import org.lcoe.report.run.FileNames;

/** Evaluates each model, prints its LCOE, writes its reports, and fails the build when a target is missed. */
@Mojo(name = "evaluate", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true, requiresProject = false)
public final class EvaluateMojo extends ModelsMojo {
    private static final int MISSES_NAMED = 3;

    /** Where the reports go; by default, target/lcoe. Those of earlier runs are removed from it. */
    @Parameter(property = "lcoe.outputDirectory")
    @Nullable
    File outputDirectory;

    /** The reports to write: any of json, html, csv, junit, sarif, markdown and xlsx, or all, or none. */
    @Parameter(property = "lcoe.formats", defaultValue = "json,html,csv,junit,sarif,markdown")
    List<String> formats = List.of();

    /** Whether a missed target fails the build. When false, it is reported all the same. */
    @Parameter(property = "lcoe.failOnMiss", defaultValue = "true")
    boolean failOnMiss;

    /** Whether a warning fails the build. A missed target that ends in "warning" is one. */
    @Parameter(property = "lcoe.failOnWarning", defaultValue = "false")
    boolean failOnWarning;

    @Override
    void prepare() throws IOException {
        outputFolder();
    }

    @Override
    void run(List<Path> files) throws MojoFailureException, IOException {
        Set<Format> chosen = Format.parse(formats);
        List<AnalysedFile> sources = analyse(files, UnaryOperator.identity());
        Console console = console();
        OutputFolder folder = outputFolder();
        Reports reports =
                new Reports(folder, chosen, FileNames.from(repositoryRoot().toString()));
        synchronized (folder) {
            sources = ModelNames.check(sources, folder.sources().values(), console.names());
            for (AnalysedFile source : sources) {
                console.print(source.checked());
            }
            reports.write(sources);
        }
        requireSoundModels(sources, "");
        if (!chosen.isEmpty()) {
            getLog().info("Reports: " + console.name(reports.firstToOpen()));
        }
        judge(sources);
    }

    private OutputFolder outputFolder() throws IOException {
        Path build = hasPom()
                ? baseDirectory().resolve(project.getBuild().getDirectory())
                : baseDirectory().resolve("target");
        Path usual = build.resolve("lcoe").normalize();
        Path path = outputDirectory == null ? usual : absolute(outputDirectory);
        return Build.of(session).outputFolder(path, path.equals(usual));
    }

    /** The checkout that holds the project or, outside any, the top of the Maven build. */
    private Path repositoryRoot() {
        for (Path folder = baseDirectory(); folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve(".git"))) {
                return folder;
            }
        }
        return startDirectory();
    }

    private void judge(List<AnalysedFile> sources) throws MojoFailureException {
        List<Diagnostic> missed = new ArrayList<>();
        int warnings = 0;
        for (AnalysedFile source : sources) {
            warnings += source.checked().warnings().size();
            for (Diagnostic miss : source.checked().misses()) {
                if (miss.isError()) {
                    missed.add(miss);
                } else if (failOnMiss) {
                    warnings++;
                }
            }
        }
        if (!missed.isEmpty()) {
            if (failOnMiss) {
                throw new MojoFailureException(describe(missed));
            }
            getLog().warn(Console.count(missed.size(), "target")
                    + " missed. The build goes on, because lcoe.failOnMiss is false.");
        }
        if (warnings > 0 && failOnWarning) {
            throw new MojoFailureException(
                    Console.count(warnings, "warning") + ", and lcoe.failOnWarning is set; see above.");
        }
    }

    private String describe(List<Diagnostic> missed) {
        List<String> named = new ArrayList<>();
        for (Diagnostic miss : missed.subList(0, Math.min(MISSES_NAMED, missed.size()))) {
            named.add(Terminal.printable(miss.location() + ": " + miss.message()));
        }
        if (missed.size() == 1) {
            return named.get(0);
        }
        return missed.size() + " targets are missed:\n  " + String.join("\n  ", named)
                + (missed.size() > MISSES_NAMED ? "\n  and more; see above" : "");
    }
}
