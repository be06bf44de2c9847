package org.lcoe.tasks.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.Analyser;
import org.lcoe.dsl.Analysis;
import org.lcoe.dsl.load.ModelLine;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.run.Options;

/** The files that models read, as they were at one commit, in a temporary folder. Each is fetched when a model asks for it. */
public final class RevisionCopy implements AutoCloseable {
    /**
     * A model at the commit.
     *
     * @param inputs every file read or looked for, by its path in the work tree
     * @param fault why there is no evaluation, with nothing quoted; otherwise empty
     */
    public record PastModel(@Nullable Evaluation evaluation, Set<Path> inputs, String fault) {}

    private final Repository repository;
    private final String commit;
    private final Path folder;
    private final Set<Path> fetched = new HashSet<>();

    public RevisionCopy(Repository repository, String commit) throws IOException {
        this.repository = repository;
        this.commit = commit;
        folder = Files.createTempDirectory("lcoe-revision").toRealPath();
    }

    /** A file's path with the links in its folder's resolved, as Git knows it. */
    public static Path real(Path file) throws IOException {
        Path parent = Objects.requireNonNull(file.getParent());
        return parent.toRealPath().resolve(file.getFileName());
    }

    public boolean has(Path file) throws IOException {
        fetch(file);
        return Files.exists(copyOf(file));
    }

    /** Null where there was no such file, or it had no model line. */
    public @Nullable String modelIn(Path file) throws IOException {
        return has(file) ? ModelLine.nameIn(copyOf(file)) : null;
    }

    /** Accepted figures play no part, so that a damaged file of them does not hide a revision. */
    public PastModel evaluate(Path file, Options options) throws IOException {
        if (!has(file)) {
            return new PastModel(null, Set.of(file), "the model's file did not exist");
        }
        Analysis analysis;
        Set<Path> inputs = new LinkedHashSet<>();
        boolean incomplete;
        // A model that lacks a file stops before its samples, so only the last round is dear.
        do {
            analysis = Analyser.analyse(copyOf(file), options.ignoringAccepted());
            incomplete = false;
            for (Path copy : analysis.inputs()) {
                if (copy.startsWith(folder)) {
                    Path input = Objects.requireNonNull(file.getRoot()).resolve(folder.relativize(copy));
                    inputs.add(input);
                    incomplete |= fetch(input);
                }
            }
        } while (incomplete);
        return new PastModel(analysis.evaluation(), inputs, faultOf(analysis));
    }

    private static String faultOf(Analysis analysis) {
        for (Diagnostic found : analysis.diagnostics()) {
            if (found.isError()) {
                return "the model did not evaluate (" + found.code().id() + " at " + found.location() + ")";
            }
        }
        return analysis.evaluation() == null ? "the file had no model line" : "";
    }

    /** Whether there is a file that was not there before. One outside the repository is taken as it is today. */
    private boolean fetch(Path file) throws IOException {
        if (!fetched.add(file)) {
            return false;
        }
        Path copy = copyOf(file);
        byte[] bytes = repository.holds(file) ? repository.read(commit, file) : null;
        if (bytes != null) {
            Files.createDirectories(copy.getParent());
            Files.write(copy, bytes);
        } else if (!repository.holds(file) && Files.isRegularFile(file) && Files.isReadable(file)) {
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
        return Files.exists(copy);
    }

    /** At its whole path, so that an import from above the repository finds its place too. */
    private Path copyOf(Path file) {
        return folder.resolve(Objects.requireNonNull(file.getRoot()).relativize(file));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
