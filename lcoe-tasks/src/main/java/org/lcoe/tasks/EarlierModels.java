package org.lcoe.tasks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lcoe.dsl.Analyser;
import org.lcoe.dsl.load.ModelLine;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.result.AcceptedFigures;
import org.lcoe.engine.result.Baseline;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;
import org.lcoe.tasks.git.GitException;
import org.lcoe.tasks.git.Repository;
import org.lcoe.tasks.git.RevisionCopy;

/** The models at the revision that a run is compared with. A model is known by its name, and failing that by its file. */
final class EarlierModels implements AutoCloseable {
    private final Repository repository;
    private final String revision;
    private final String commit;
    private final RevisionCopy copy;
    /** The name of the model in each file that the run would have taken then, or that lay beside a named file. */
    private final Map<Path, String> models = new LinkedHashMap<>();
    /** Those that the run would have taken from a folder, by their paths as the user names them. */
    private final Map<Path, Path> gated = new LinkedHashMap<>();

    private final Map<Path, Path> earlierFiles = new HashMap<>();

    private EarlierModels(Repository repository, String revision, String commit) throws IOException {
        this.repository = repository;
        this.revision = revision;
        this.commit = commit;
        copy = new RevisionCopy(repository, commit);
    }

    /** The folder is any that exists in the repository. */
    static EarlierModels at(String revision, Path folder, Phrasing phrasing) throws IOException {
        Repository repository = Repository.holding(folder);
        String commit = repository.commitOf(revision);
        if (commit == null) {
            String subject = phrasing.parameter("against") + " is \"" + revision + "\", ";
            throw new GitException(
                    repository.isShallow()
                            ? subject + "which this shallow clone does not hold. " + Repository.DEEPEN
                            : subject
                                    + "and Git knows no such revision here. Name a branch, a tag or a commit, and fetch it first if it is only on the server.");
        }
        return new EarlierModels(repository, revision, commit);
    }

    /** Finds the earlier file of each present one. */
    void match(List<Path> files, ModelFiles wanted, TaskContext context) throws IOException {
        for (Path given : wanted.folders()) {
            Path folder = context.resolve(given);
            Path real = realFolder(folder);
            for (Path file : repository.holds(real) ? repository.filesIn(commit, real) : List.<Path>of()) {
                if (SourceFiles.isTaken(real.relativize(file).toString(), wanted.includes(), wanted.excludes())
                        && read(file)) {
                    gated.put(file, folder.resolve(real.relativize(file)));
                }
            }
        }
        Map<Path, String> present = new LinkedHashMap<>();
        for (Path file : files) {
            String name = ModelLine.nameIn(file);
            Path real = RevisionCopy.real(file);
            if (name != null && repository.holds(real)) {
                present.put(real, name);
                if (!read(real) || !name.equals(models.get(real))) {
                    readFormerPaths(real);
                }
            }
        }
        present.forEach((file, name) -> {
            if (name.equals(models.get(file))) {
                earlierFiles.put(file, file);
            }
            models.forEach((earlier, model) -> {
                if (model.equals(name)) {
                    earlierFiles.putIfAbsent(file, earlier);
                }
            });
        });
        for (Path file : files) {
            Path real = RevisionCopy.real(file);
            if (models.containsKey(real)
                    && !earlierFiles.containsValue(real)
                    && (present.containsKey(real) || isBroken(file))) {
                earlierFiles.putIfAbsent(real, real);
            }
        }
    }

    private static boolean isBroken(Path file) {
        return Analyser.analyse(file, Options.instant(Monitor.NONE)).hasErrors();
    }

    /** A model may have moved, in a commit or in the work tree. */
    private void readFormerPaths(Path file) throws IOException {
        List<Path> candidates =
                new ArrayList<>(repository.commitOf("HEAD") == null ? List.of() : repository.pathsOf(file));
        candidates.addAll(repository.filesIn(commit, Objects.requireNonNull(file.getParent())));
        for (Path candidate : candidates) {
            if (SourceFiles.isModelFile(String.valueOf(candidate.getFileName()))) {
                read(candidate);
            }
        }
    }

    private boolean read(Path file) throws IOException {
        String name = models.containsKey(file) ? models.get(file) : copy.modelIn(file);
        if (name != null) {
            models.put(file, name);
        }
        return name != null;
    }

    /** The folder may be gone by now. */
    private static Path realFolder(Path folder) throws IOException {
        Path parent = folder.getParent();
        return Files.exists(folder) || parent == null
                ? folder.toRealPath()
                : realFolder(parent).resolve(folder.getFileName());
    }

    Baseline baselineOf(Path file, Options options) throws IOException {
        Path real = RevisionCopy.real(file);
        Path earlier = earlierFiles.get(real);
        if (earlier == null) {
            String note = !repository.holds(real)
                    ? "the model is not in the repository"
                    : copy.has(real) ? "the file did not hold this model then" : "the model is new";
            return new Baseline(revision, commit, null, note);
        }
        RevisionCopy.PastModel then = copy.evaluate(earlier, options);
        Evaluation evaluation = then.evaluation();
        return new Baseline(revision, commit, evaluation == null ? null : AcceptedFigures.of(evaluation), then.fault());
    }

    /** A warning for each model that the run would have judged then, and does not now, unless its accepted file has said so. */
    List<AnalysedFile> gone(Set<String> saidAlready) {
        List<AnalysedFile> gone = new ArrayList<>();
        gated.forEach((file, named) -> {
            String model = models.get(file);
            if (!earlierFiles.containsValue(file) && !saidAlready.contains(model)) {
                gone.add(AnalysedFile.notice(
                        Code.TARGET_WEAKENED,
                        named,
                        "model " + model + " is gone since " + revision + ", and its targets with it",
                        "restore the model, unless a review has agreed to this"));
            }
        });
        return gone;
    }

    @Override
    public void close() throws IOException {
        copy.close();
    }
}
