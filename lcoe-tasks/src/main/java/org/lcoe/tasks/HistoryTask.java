package org.lcoe.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.load.ModelLine;
import org.lcoe.report.console.Terminal;
import org.lcoe.report.csv.HistoryCsv;
import org.lcoe.report.html.HtmlReport;
import org.lcoe.report.run.ModelHistory;
import org.lcoe.tasks.git.Repository;
import org.lcoe.tasks.git.RevisionCopy;

/** Charts each model's LCOE, its range and its target over the commits or tags that touched it. */
public final class HistoryTask extends ModelsTask {
    private static final int MOST_REVISIONS = 10_000;

    private @Nullable Path outputDirectory;
    private boolean tags;
    private String revisions = "100";

    public HistoryTask(TaskContext context, ModelFiles files) {
        super(context, files);
    }

    public HistoryTask sampling(SamplingSettings settings) {
        sampling = settings;
        return this;
    }

    public HistoryTask outputDirectory(@Nullable Path folder) {
        outputDirectory = folder;
        return this;
    }

    /** Takes the tagged commits alone. */
    public HistoryTask tags(boolean only) {
        tags = only;
        return this;
    }

    /** How many of the latest revisions to take, as the user wrote it. */
    public HistoryTask revisions(@Nullable String count) {
        revisions = count == null ? revisions : count;
        return this;
    }

    @Override
    void perform() throws TaskFailure, IOException {
        int limit = (int) SamplingSettings.whole(phrasing.parameter("revisions"), revisions, 1, MOST_REVISIONS);
        List<Path> files = new FileSearch(context, console, wanted).filesOrFail();
        Map<String, Path> taken = new HashMap<>();
        for (Path file : files) {
            String model = ModelLine.nameIn(file);
            if (model == null) {
                continue;
            }
            String unfit = ModelNames.whyUnfit(model);
            Path namesake = taken.put(ModelNames.onDisk(model), file);
            if (unfit != null || namesake != null) {
                throw new TaskFailure("The model in " + console.name(file) + " needs another name: "
                        + (namesake == null ? unfit : "the one in " + console.name(namesake) + " has it too") + ".");
            }
            chart(model, RevisionCopy.real(file), limit);
        }
        if (taken.isEmpty() && !files.isEmpty()) {
            throw new TaskFailure(
                    "No model found: no file has a model line. Start one with a line such as: model my_project");
        }
    }

    private void chart(String model, Path file, int limit) throws TaskFailure, IOException {
        Repository repository = Repository.holding(file.resolveSibling(""));
        HistoryWalk walk =
                repository.commitOf("HEAD") == null ? null : new HistoryWalk(repository, file, options(model));
        if (walk != null && tags) {
            walk.findTags(limit);
        } else if (walk != null) {
            walk.findCommits(limit);
        }
        if (repository.isShallow()) {
            console.warn("This clone is shallow, so the history of " + model + " may start late. " + Repository.DEEPEN);
        }
        if (walk == null || walk.isEmpty()) {
            console.warn("Model " + model + " has no history: "
                    + (tags ? "no tagged commit holds it." : "commit it first."));
            return;
        }
        console.info("History of " + model);
        ModelHistory history = walk.evaluate(model, limit, line -> console.info(Terminal.printable(line)));
        if (walk.hasMoreThan(limit)) {
            console.info(
                    "These are the latest " + limit + ". For more, raise " + phrasing.parameter("revisions") + ".");
        }
        Path folder = context.reports(outputDirectory);
        write(folder.resolve(model + "-history.html"), out -> HtmlReport.writeHistory(history, out));
        boolean taken =
                ModelLine.sweepsIn(file).stream().map(ModelNames::onDisk).anyMatch("history"::equals);
        write(
                folder.resolve(model + (taken ? "-history-of-commits.csv" : "-history.csv")),
                out -> HistoryCsv.write(history, out));
    }
}
