package org.lcoe.tasks.git;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A Git repository. Files are named by their absolute paths in its work tree, whether or not they are still there. */
public final class Repository {
    public static final String DEEPEN =
            "Fetch the rest with git fetch --unshallow; in GitHub Actions, give actions/checkout fetch-depth: 0; in GitLab, set GIT_DEPTH: 0.";

    /** One commit. Its date is that of committing, as in ISO 8601. */
    public record Commit(String id, String date, List<String> tags, String subject) {}

    private final Path root;

    private Repository(Path root) {
        this.root = root;
    }

    public static Repository holding(Path folder) throws IOException {
        GitProgram.Reply reply = GitProgram.run(folder, "", List.of("rev-parse", "--show-toplevel"));
        if (!reply.succeeded()) {
            throw new GitException(
                    folder + " is not in a Git repository that can be read, so it has no earlier revisions. Git says: "
                            + reply.complaint());
        }
        return new Repository(
                Path.of(reply.text().lines().findFirst().orElse("")).toRealPath());
    }

    public boolean holds(Path file) {
        return file.startsWith(root);
    }

    public boolean isShallow() throws IOException {
        return ask("rev-parse", "--is-shallow-repository").strip().equals("true");
    }

    /** The commit that a branch, a tag or any other name stands for; null for none. */
    public @Nullable String commitOf(String revision) throws IOException {
        if (revision.startsWith("-")) {
            return null;
        }
        GitProgram.Reply reply =
                GitProgram.run(root, "", List.of("rev-parse", "--verify", "--quiet", revision + "^{commit}"));
        String id = reply.text().strip();
        return reply.succeeded() && id.matches("[0-9a-f]+") ? id : null;
    }

    /** Every file below a folder. */
    public List<Path> filesIn(String commit, Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String name : ask("ls-tree", "-r", "-z", "--name-only", commit, "--", name(folder))
                .split("\0", -1)) {
            try {
                if (!name.isEmpty()) {
                    files.add(root.resolve(name));
                }
            } catch (InvalidPathException unnameable) {
                // No model can have read it on this machine.
            }
        }
        return files;
    }

    /** Follows links and submodules. Null where the commit has no such file. */
    public byte @Nullable [] read(String commit, Path file) throws IOException {
        String name = name(file);
        if (name.contains("\n")) {
            return null;
        }
        byte[] reply = run(commit + ":" + name + "\n", List.of("cat-file", "--batch", "--follow-symlinks"))
                .output();
        String heading = new String(reply, 0, Math.min(reply.length, 100), StandardCharsets.ISO_8859_1)
                .lines()
                .findFirst()
                .orElse("");
        if (heading.matches("[0-9a-f]+ blob [0-9]+")) {
            return Arrays.copyOfRange(reply, heading.length() + 1, reply.length - 1);
        }
        if (heading.startsWith("symlink ")) {
            // A link that leaves the repository: what lies there has no revisions.
            return Files.isRegularFile(file) ? Files.readAllBytes(file) : null;
        }
        return readFromSubmodule(commit, file);
    }

    private byte @Nullable [] readFromSubmodule(String commit, Path file) throws IOException {
        Path module = submoduleOf(file);
        GitProgram.Reply pinned = module == null
                ? null
                : GitProgram.run(root, "", List.of("rev-parse", "--verify", "--quiet", commit + ":" + name(module)));
        return module == null || pinned == null || !pinned.succeeded()
                ? null
                : new Repository(module).read(pinned.text().strip(), file);
    }

    private @Nullable Path submoduleOf(Path file) {
        Path outermost = null;
        for (Path folder = file.getParent();
                folder != null && holds(folder) && !folder.equals(root);
                folder = folder.getParent()) {
            outermost = Files.exists(folder.resolve(".git")) ? folder : outermost;
        }
        return outermost;
    }

    /** The latest commit up to this one that changed any of the files, with a merged branch as one step. */
    public @Nullable String lastChange(String commit, Collection<Path> files) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("rev-list", "-1", "--first-parent", commit, "--"));
        for (Path file : files) {
            if (holds(file)) {
                arguments.add(name(Objects.requireNonNullElse(submoduleOf(file), file)));
            }
        }
        String id = run("", arguments).text().strip();
        return id.isEmpty() ? null : id;
    }

    /** The paths that a file has had, the present one first. A file that it was copied from is another file. */
    public List<Path> pathsOf(Path file) throws IOException {
        List<Path> paths = new ArrayList<>(List.of(file));
        String[] words = ask(
                        "log",
                        "--follow",
                        "--first-parent",
                        "-m",
                        "--name-status",
                        "-z",
                        "--format=",
                        "HEAD",
                        "--",
                        name(file))
                .split("\0", -1);
        for (int i = 0; i + 1 < words.length && !words[i].strip().startsWith("C"); i += 2) {
            if (words[i].strip().startsWith("R")) {
                paths.add(root.resolve(words[++i]));
            }
        }
        return paths;
    }

    /** The commits behind HEAD that have a tag, the latest first. */
    public List<String> tagged() throws IOException {
        List<String> commits = new ArrayList<>();
        for (String line : ask(
                        "log",
                        "--date-order",
                        "--simplify-by-decoration",
                        "--decorate=short",
                        "--decorate-refs=refs/tags",
                        "--format=%H %D",
                        "HEAD",
                        "--")
                .lines()
                .toList()) {
            if (line.contains(" tag: ")) {
                commits.add(line.substring(0, line.indexOf(' ')));
            }
        }
        return commits;
    }

    public Commit describe(String commit) throws IOException {
        String[] fields = ask(
                        "log",
                        "-1",
                        "--decorate=short",
                        "--decorate-refs=refs/tags",
                        "--format=%cI%x00%D%x00%s",
                        commit,
                        "--")
                .split("\0", 3);
        List<String> tags = new ArrayList<>();
        for (String name : fields[1].split(", ", -1)) {
            if (name.startsWith("tag: ")) {
                tags.add(name.substring("tag: ".length()));
            }
        }
        Collections.sort(tags);
        return new Commit(commit, fields[0], tags, fields[2].strip());
    }

    private String name(Path file) {
        return file.equals(root) ? "." : root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private String ask(String... arguments) throws IOException {
        return run("", List.of(arguments)).text();
    }

    private GitProgram.Reply run(String input, List<String> arguments) throws IOException {
        GitProgram.Reply reply = GitProgram.run(root, input, arguments);
        if (!reply.succeeded()) {
            throw new GitException("git " + arguments.get(0) + " failed: " + reply.complaint());
        }
        return reply;
    }
}
