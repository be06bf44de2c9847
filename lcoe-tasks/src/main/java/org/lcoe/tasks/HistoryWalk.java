package org.lcoe.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.result.AcceptedFigures;
import org.lcoe.engine.result.Against;
import org.lcoe.engine.result.Baseline;
import org.lcoe.engine.result.Change;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.result.Weakening;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.report.run.ModelHistory;
import org.lcoe.tasks.git.Repository;
import org.lcoe.tasks.git.RevisionCopy;

/** Finds the commits that changed a model or anything that it read at the time, and evaluates it at each. */
final class HistoryWalk {
    private record Stop(String commit, Path file) {}

    private final Repository repository;
    private final List<Path> paths;
    private final Options options;
    private final List<Stop> stops = new ArrayList<>();

    HistoryWalk(Repository repository, Path file, Options options) throws IOException {
        this.repository = repository;
        this.options = options;
        paths = repository.pathsOf(file);
    }

    /** Stops after one more than the limit, which tells that there are more. */
    void findCommits(int limit) throws IOException {
        String from = repository.commitOf("HEAD");
        while (from != null && stops.size() <= limit) {
            Stop last = lastChange(from);
            if (last == null) {
                return;
            }
            stops.add(last);
            from = repository.commitOf(last.commit() + "^");
        }
    }

    /** Of tags between which nothing changed, the first. */
    void findTags(int limit) throws IOException {
        String previous = null;
        for (String tagged : repository.tagged()) {
            Stop last = lastChange(tagged);
            if (last == null) {
                continue;
            }
            if (last.commit().equals(previous)) {
                stops.remove(stops.size() - 1);
            } else if (stops.size() > limit) {
                return;
            }
            stops.add(new Stop(tagged, last.file()));
            previous = last.commit();
        }
    }

    private @Nullable Stop lastChange(String commit) throws IOException {
        options.monitor().checkCancelled();
        try (RevisionCopy copy = new RevisionCopy(repository, commit)) {
            for (Path file : paths) {
                if (copy.has(file)) {
                    String changed = repository.lastChange(
                            commit,
                            copy.evaluate(file, Options.instant(options.monitor()))
                                    .inputs());
                    return changed == null ? null : new Stop(changed, file);
                }
            }
        }
        String deleted = repository.lastChange(commit, paths);
        return deleted == null ? null : new Stop(deleted, paths.get(0));
    }

    ModelHistory evaluate(String model, int limit, Consumer<String> progress) throws IOException {
        List<ModelHistory.Revision> revisions = new ArrayList<>();
        List<String> units = new ArrayList<>();
        Baseline before = null;
        Measure measure = new Measure("", new Unit("", 1));
        String label = "";
        for (int i = Math.min(limit, stops.size()) - 1; i >= 0; i--) {
            Stop stop = stops.get(i);
            RevisionCopy.PastModel then;
            try (RevisionCopy copy = new RevisionCopy(repository, stop.commit())) {
                then = copy.evaluate(stop.file(), before == null ? options : options.against(before));
            }
            Evaluation evaluation = then.evaluation();
            ItemFigures lcoe = evaluation == null ? null : evaluation.base().lcoe();
            ModelHistory.Standing figures = null;
            String note = evaluation == null ? then.fault() : "the model had no LCOE";
            if (evaluation != null && lcoe != null && lcoe.value() != null) {
                figures = standing(evaluation, lcoe.value(), lcoe.sampled());
                note = weakenings(evaluation.against());
                measure = lcoe.measure();
                label = evaluation.label();
                before = new Baseline(stop.commit(), stop.commit(), AcceptedFigures.of(evaluation), "");
            }
            Repository.Commit commit = repository.describe(stop.commit());
            ModelHistory.Revision revision = new ModelHistory.Revision(
                    commit.id(), commit.date(), commit.tags(), commit.subject(), figures, note);
            revisions.add(revision);
            units.add(measure.unit());
            progress.accept(line(revision, measure));
        }
        for (int i = 0; i < revisions.size(); i++) {
            ModelHistory.Revision old = revisions.get(i);
            if (old.figures() != null && !units.get(i).equals(measure.unit())) {
                // One chart cannot hold two currencies.
                revisions.set(
                        i,
                        new ModelHistory.Revision(
                                old.commit(),
                                old.date(),
                                old.tags(),
                                old.subject(),
                                null,
                                "the LCOE was in " + units.get(i)));
            }
        }
        String caveat = stops.size() > limit
                ? "Only the latest " + limit + " are shown."
                : repository.isShallow() ? "The clone is shallow, so earlier revisions may be missing." : "";
        return new ModelHistory(model, label, measure.display(), revisions, caveat);
    }

    boolean isEmpty() {
        return stops.isEmpty();
    }

    boolean hasMoreThan(int limit) {
        return stops.size() > limit;
    }

    private static String line(ModelHistory.Revision revision, Measure measure) {
        ModelHistory.Standing figures = revision.figures();
        List<String> words = new ArrayList<>(List.of(revision.date().replaceFirst("T.*", ""), revision.name()));
        if (figures != null) {
            words.add(measure.format(figures.lcoe()));
            Double effect = figures.effect();
            words.add(effect == null ? "" : figures.cause() + (effect > 0 ? " +" : " ") + measure.format(effect));
        }
        words.add(revision.note());
        words.removeAll(List.of(""));
        return "  " + String.join("  ", words);
    }

    private static ModelHistory.Standing standing(Evaluation evaluation, double lcoe, @Nullable Sampled sampled) {
        Against against = evaluation.against();
        Change change = against == null ? null : against.change();
        Change.Part cause = change == null || change.parts().isEmpty()
                ? null
                : change.parts().get(0);
        Verdict target = mainTarget(evaluation.base());
        return new ModelHistory.Standing(
                lcoe,
                sampled == null || sampled.p10() == null ? lcoe : sampled.p10().value(),
                sampled == null || sampled.p90() == null ? lcoe : sampled.p90().value(),
                target == null ? null : target.limit(),
                target == null ? "" : target.condition(),
                change == null ? null : Numbers.same(lcoe, change.accepted()) ? 0 : lcoe - change.accepted(),
                cause == null ? "" : cause.path().equals("lcoe") ? cause.label() : cause.path(),
                cause == null ? null : cause.effect());
    }

    /** Of the upper limits on the LCOE: one that can fail the build, then one on the estimate itself, then the lowest. */
    private static @Nullable Verdict mainTarget(Outcome base) {
        return base.targets().stream()
                .filter(target -> target.onLcoe() && target.relation().wantsLess() && target.limit() != null)
                .min(Comparator.comparing((Verdict target) -> target.severity() != Severity.ERROR)
                        .thenComparing(target -> target.terms().subject().contains("("))
                        .thenComparing(target -> Objects.requireNonNull(target.limit())))
                .orElse(null);
    }

    private static String weakenings(@Nullable Against against) {
        List<String> labels = new ArrayList<>();
        for (Weakening weakened : against == null ? List.<Weakening>of() : against.weakened()) {
            labels.add(weakened.label());
        }
        return labels.isEmpty() ? "" : "target weakened: " + String.join("; ", labels);
    }
}
