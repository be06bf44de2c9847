package org.lcoe.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.sampling.Rehearsal;
import org.lcoe.report.Formats;
import org.lcoe.report.console.Terminal;
import org.lcoe.report.run.FileNames;
import org.lcoe.report.run.ReportFormat;
import org.lcoe.tasks.git.GitException;

/** Evaluates each model, prints its figures, writes its reports, and judges its targets. */
public final class EvaluateTask extends ModelsTask {
    private static final int MISSES_NAMED = 3;

    private @Nullable Path outputDirectory;
    private List<String> formats = List.of("default");
    private boolean failOnMiss = true;
    private boolean failOnWarning;
    private boolean exporting;
    private String against = "";
    private @Nullable GitException noRevision;

    public EvaluateTask(TaskContext context, ModelFiles files) {
        super(context, files);
    }

    /** What a fresh JVM can run on another thread, a few dozen times, for the samples to come sooner. */
    public static Runnable rehearsal() {
        return new Rehearsal();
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

    /** A Git revision to compare with as well. A blank one is none, as a CI job has outside a pull request. */
    public EvaluateTask against(@Nullable String revision) {
        against = revision == null ? "" : revision.strip();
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
                topFolder(outputFolder());
            }
        };
    }

    @Override
    void perform() throws TaskFailure, IOException {
        OutputFolder folder = outputFolder();
        OutputFolder top = topFolder(folder);
        FileSearch search = new FileSearch(context, console, wanted);
        List<ReportFormat> chosen = chosenFormats();
        List<AnalysedFile> notices = new ArrayList<>();
        List<AnalysedFile> sources = analyse(search, notices);
        FileNames names = FileNames.from(context.repositoryRoot().toString());
        Reports reports = new Reports(folder, chosen, names);
        List<AnalysedFile> all = new ArrayList<>(notices);
        synchronized (folder) {
            sources = ModelNames.check(sources, folder.sources().values(), console.names());
            all.addAll(sources);
            print(all);
            reports.write(all);
        }
        if (top != null) {
            synchronized (top) {
                new Reports(top, chosen, names).gather(all);
            }
        }
        written.addAll(reports.written());
        search.requireFiles();
        requireSoundModels(sources, "");
        if (!chosen.isEmpty() && !sources.isEmpty()) {
            console.info("Reports: " + console.name(reports.firstToOpen()));
        }
        if (noRevision != null) {
            throw noRevision;
        }
        if (!exporting) {
            judge(all);
        }
    }

    /** Adds the warnings about what is not among the files to the notices. */
    private List<AnalysedFile> analyse(FileSearch search, List<AnalysedFile> notices) throws TaskFailure, IOException {
        try (EarlierModels earlier = earlierModels(search.files())) {
            if (earlier != null) {
                earlier.match(search.files(), wanted, context);
            }
            List<AnalysedFile> sources = analyse(
                    search.files(),
                    (file, options) -> earlier == null ? options : options.against(earlier.baselineOf(file, options)));
            notices.addAll(search.notices(sources));
            if (earlier != null) {
                Set<String> orphans = new HashSet<>();
                notices.forEach(notice -> orphans.add(FileSearch.modelOf(notice.path())));
                notices.addAll(earlier.gone(orphans));
            }
            return sources;
        }
    }

    /** A revision that cannot be had fails the task only at its end, so that the figures and reports are not lost. */
    private @Nullable EarlierModels earlierModels(List<Path> files) throws IOException {
        if (against.isEmpty()) {
            return null;
        }
        try {
            return EarlierModels.at(
                    against, files.isEmpty() ? context.project() : files.get(0).resolveSibling(""), phrasing);
        } catch (GitException e) {
            noRevision = e;
            return null;
        }
    }

    private void print(List<AnalysedFile> files) {
        for (AnalysedFile file : files) {
            console.print(file.checked().weakened());
        }
        for (AnalysedFile file : files) {
            console.print(file.checked());
        }
    }

    private OutputFolder outputFolder() throws IOException {
        Path path = context.reports(outputDirectory);
        return exporting
                ? OutputFolder.kept(path)
                : context.run().outputFolder(path, path.equals(context.reports(null)));
    }

    /** Where a module's reports go as well, since that is where a CI job looks. Null unless they go to the usual place. */
    private @Nullable OutputFolder topFolder(OutputFolder own) throws IOException {
        boolean isModule = !context.topBuild().equals(context.build());
        return isModule && !exporting && own.path().equals(context.reports(null))
                ? context.run().outputFolder(context.topBuild().resolve("lcoe"), true)
                : null;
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
