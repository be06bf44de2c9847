package org.lcoe.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.report.Formats;
import org.lcoe.report.console.Terminal;
import org.lcoe.report.run.FileNames;
import org.lcoe.report.run.ReportFormat;

/** Evaluates each model, prints its figures, writes its reports, and judges its targets. */
public final class EvaluateTask extends ModelsTask {
    private static final int MISSES_NAMED = 3;

    private @Nullable Path outputDirectory;
    private List<String> formats = List.of("default");
    private boolean failOnMiss = true;
    private boolean failOnWarning;
    private boolean exporting;

    public EvaluateTask(TaskContext context, ModelFiles files) {
        super(context, files);
    }

    public EvaluateTask sampling(SamplingSettings settings) {
        sampling = settings;
        return this;
    }

    public EvaluateTask outputDirectory(@Nullable Path folder) {
        outputDirectory = folder;
        return this;
    }

    /** Each entry is a word for {@link Formats#meantBy}, or several with commas between them. */
    public EvaluateTask formats(@Nullable List<String> words) {
        formats = words == null ? formats : words;
        return this;
    }

    public EvaluateTask failOnMiss(boolean fail) {
        failOnMiss = fail;
        return this;
    }

    public EvaluateTask failOnWarning(boolean fail) {
        failOnWarning = fail;
        return this;
    }

    /** For an editor's export: the reports are the user's to keep, nothing is removed, and no target is judged. */
    public EvaluateTask exportTo(Path folder) {
        exporting = true;
        return outputDirectory(folder);
    }

    /** The task that only removes the results of earlier runs, so that none looks current when this one is skipped. */
    public Task clearingOnly() {
        return new Task(context) {
            @Override
            void perform() throws IOException {
                outputFolder();
            }
        };
    }

    @Override
    void perform() throws TaskFailure, IOException {
        OutputFolder folder = outputFolder();
        List<Path> files = new FileSearch(context, console).find(wanted);
        List<ReportFormat> chosen = chosenFormats();
        List<AnalysedFile> sources = analyse(files, UnaryOperator.identity());
        Reports reports = new Reports(
                folder, chosen, FileNames.from(context.repositoryRoot().toString()));
        synchronized (folder) {
            sources = ModelNames.check(sources, folder.sources().values(), console.names());
            for (AnalysedFile source : sources) {
                console.print(source.checked().weakened());
            }
            for (AnalysedFile source : sources) {
                console.print(source.checked());
            }
            reports.write(sources);
        }
        written.addAll(reports.written());
        requireSoundModels(sources, "");
        if (!chosen.isEmpty()) {
            console.info("Reports: " + console.name(reports.firstToOpen()));
        }
        if (!exporting) {
            judge(sources);
        }
    }

    private OutputFolder outputFolder() throws IOException {
        Path usual = context.build().resolve("lcoe");
        Path path = outputDirectory == null ? usual : context.resolve(outputDirectory);
        return exporting ? OutputFolder.kept(path) : context.run().outputFolder(path, path.equals(usual));
    }

    private List<ReportFormat> chosenFormats() throws TaskFailure {
        Set<ReportFormat> named = new HashSet<>();
        for (String word : String.join(",", formats).split(",", -1)) {
            List<ReportFormat> meant = Formats.meantBy(word);
            if (meant == null) {
                List<String> names = Formats.names();
                throw new TaskFailure(
                        phrasing.parameter("formats") + " has no format \"" + Terminal.printable(word.strip())
                                + "\". Write any of " + String.join(", ", names.subList(0, names.size() - 1)) + " and "
                                + names.get(names.size() - 1) + " with commas between them, or all, or none.");
            }
            named.addAll(meant);
        }
        List<ReportFormat> chosen = new ArrayList<>(Formats.ALL);
        chosen.retainAll(named);
        return chosen;
    }

    private void judge(List<AnalysedFile> sources) throws TaskFailure {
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
                throw TaskFailure.missed(phrasing.reword(describe(missed)));
            }
            console.warn(Console.count(missed.size(), "target") + " missed. The build goes on, because "
                    + phrasing.parameter("failOnMiss") + " is false.");
        }
        if (warnings > 0 && failOnWarning) {
            throw TaskFailure.missed(Console.count(warnings, "warning") + ", and " + phrasing.parameter("failOnWarning")
                    + " is set; see above.");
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
