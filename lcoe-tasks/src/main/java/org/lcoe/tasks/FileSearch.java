package org.lcoe.tasks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.accepted.AcceptedFile;
import org.lcoe.dsl.load.ModelLine;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.report.console.Terminal;

/** The files that were asked for, and whatever suggests that a model has been left out. */
final class FileSearch {
    private final TaskContext context;
    private final Console console;
    private final Phrasing phrasing;
    private final ModelFiles wanted;
    private final List<Path> files = new ArrayList<>();
    private final List<Path> acceptedFiles = new ArrayList<>();
    private final List<AnalysedFile> unmatched = new ArrayList<>();
    private @Nullable String failure;

    FileSearch(TaskContext context, Console console, ModelFiles wanted) throws TaskFailure, IOException {
        this.context = context;
        this.console = console;
        this.wanted = wanted;
        phrasing = context.frontEnd().phrasing();
        List<Path> all = new ArrayList<>();
        for (Path file : wanted.files()) {
            all.add(existing(context.resolve(file)));
        }
        for (Path folder : wanted.folders()) {
            all.addAll(inFolder(context.resolve(folder)));
        }
        Set<Path> seen = new HashSet<>();
        for (Path file : all) {
            if (seen.add(Files.exists(file) ? file.toRealPath() : file)) {
                files.add(file);
            }
        }
        if (wanted.files().isEmpty() && wanted.folders().isEmpty()) {
            failure = "No model found." + advice();
        }
    }

    /** Each file once, however often and by whatever path it is named. */
    List<Path> files() {
        return files;
    }

    /** For a task that writes no report: prints what matched nothing, and fails where a folder gave no file. */
    List<Path> filesOrFail() throws TaskFailure, IOException {
        for (AnalysedFile notice : failure == null ? unmatched : notices(List.of())) {
            console.print(notice.checked().diagnostics());
        }
        requireFiles();
        return files;
    }

    void requireFiles() throws TaskFailure {
        if (failure != null) {
            throw new TaskFailure(failure);
        }
        if (files.isEmpty()) {
            console.info("This project has no models of its own; its modules follow.");
        }
    }

    /** The warnings about what has not been evaluated, given what has. */
    List<AnalysedFile> notices(List<AnalysedFile> sources) throws IOException {
        List<AnalysedFile> notices = new ArrayList<>(unmatched);
        Set<Path> read = new HashSet<>(files);
        for (AnalysedFile source : sources) {
            read.addAll(source.inputs());
        }
        for (Path accepted : acceptedFiles) {
            if (!read.contains(accepted) && !hasModel(accepted, sources)) {
                notices.add(
                        AnalysedFile.notice(
                                Code.TARGET_WEAKENED,
                                accepted,
                                "model " + modelOf(accepted)
                                        + " is gone, and its targets with it, but its accepted figures are still here",
                                "restore the model; move or rename this file with it; or, once a review has agreed, delete this file"));
            }
        }
        for (Path folder : wanted.folders()) {
            if (context.resolve(folder).equals(context.resolve(Path.of(ModelFiles.USUAL_FOLDER)))) {
                for (Path stray : StrayFiles.in(context.project())) {
                    if (!read.contains(stray)) {
                        notices.add(AnalysedFile.notice(
                                Code.NOT_EVALUATED,
                                stray,
                                "this file is not evaluated, because models are looked for in "
                                        + ModelFiles.USUAL_FOLDER,
                                "move it there, or name its folder with -Dlcoe.sourceDirectory"));
                    }
                }
            }
        }
        return notices;
    }

    static String modelOf(Path acceptedFile) {
        return String.valueOf(acceptedFile.getFileName()).replace(AcceptedFile.SUFFIX, "");
    }

    /** One that the patterns leave out is still there, and so may one be whose model line is broken. */
    private static boolean hasModel(Path accepted, List<AnalysedFile> sources) throws IOException {
        for (AnalysedFile source : sources) {
            if (Objects.equals(source.path().getParent(), accepted.getParent())
                    && source.model() == null
                    && !source.checked().errors().isEmpty()) {
                return true;
            }
        }
        try (Stream<Path> siblings = Files.list(accepted.getParent())) {
            return siblings.anyMatch(file -> SourceFiles.isModelFile(String.valueOf(file.getFileName()))
                    && modelOf(accepted).equals(ModelLine.nameIn(file)));
        }
    }

    private Path existing(Path file) throws TaskFailure {
        if (Files.isDirectory(file)) {
            throw new TaskFailure(console.name(file) + " is a folder. Name a file in it, or write "
                    + phrasing.argument("sourceDirectory", "") + " in place of " + phrasing.argument("file", "") + ".");
        }
        if (!Files.exists(file)) {
            throw new TaskFailure("No model found: " + Terminal.printable(file.toString()) + " does not exist. Check "
                    + phrasing.parameter("file") + ".");
        }
        return file;
    }

    private List<Path> inFolder(Path folder) throws IOException {
        String name = console.name(folder);
        if (!Files.isDirectory(folder)) {
            if (wanted.whenAbsent() == ModelFiles.WhenAbsent.FAIL) {
                failure = "No model found: there is no folder " + name + "." + advice();
            } else if (wanted.whenAbsent() == ModelFiles.WhenAbsent.WARN) {
                String patterns = wanted.includes().isEmpty() ? "" : " for the includes " + wanted.includes();
                unmatched.add(AnalysedFile.notice(
                        Code.NOT_EVALUATED,
                        folder,
                        "there is no such source folder" + patterns + ", in this project or for its modules",
                        "correct sourceDirectory, or remove what is not needed from the plugin's configuration"));
            }
            return List.of();
        }
        List<Path> all = SourceFiles.walk(folder);
        for (Path path : all) {
            String relative = folder.relativize(path).toString();
            // The excludes are written for models, so they are tried on the name of the model's usual file.
            if (relative.endsWith(AcceptedFile.SUFFIX)
                    && SourceFiles.isTaken(
                            relative.replace(AcceptedFile.SUFFIX, ".lcoe"), List.of(), wanted.excludes())) {
                acceptedFiles.add(path);
            }
        }
        List<Path> found = SourceFiles.select(folder, all, wanted.includes(), wanted.excludes());
        if (found.isEmpty()) {
            failure = wanted.includes().isEmpty() && wanted.excludes().isEmpty()
                    ? "No model found: " + name + " holds no .lcoe file." + advice()
                    : "No model found: the includes " + wanted.includes() + " and excludes " + wanted.excludes()
                            + " leave no file in " + name + ".";
        } else {
            noteIdlePatterns(folder, all);
        }
        return found;
    }

    private void noteIdlePatterns(Path folder, List<Path> all) throws IOException {
        List<String> idle = new ArrayList<>();
        for (String pattern : wanted.includes()) {
            if (!pattern.isBlank()
                    && SourceFiles.select(folder, all, List.of(pattern), List.of())
                            .isEmpty()) {
                idle.add('"' + pattern.strip() + '"');
            }
        }
        if (!idle.isEmpty()) {
            unmatched.add(AnalysedFile.notice(
                    Code.NOT_EVALUATED,
                    folder,
                    "no .lcoe file here matches the includes " + String.join(", ", idle),
                    "write each pattern from this folder, as in wave/** or **/array.lcoe, or remove it"));
        }
    }

    private String advice() {
        return " Name a file with " + phrasing.argument("file", "...") + ", or write a first model with "
                + phrasing.command("init") + ".";
    }
}
