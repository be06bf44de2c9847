package org.lcoe.tasks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The files that a task is to read. A relative path is from the project's folder.
 *
 * @param includes Ant patterns from each folder; none means every {@code .lcoe} file. A named file is always taken
 */
public record ModelFiles(
        List<Path> files, List<Path> folders, List<String> includes, List<String> excludes, WhenAbsent whenAbsent) {
    public static final String USUAL_FOLDER = "src/main/lcoe";

    /** What a folder that does not exist amounts to. Only a parent, whose modules may hold the models, does without. */
    public enum WhenAbsent {
        FAIL,
        WARN,
        PASS
    }

    public ModelFiles(List<Path> files, List<Path> folders, List<String> includes, List<String> excludes) {
        this(files, folders, includes, excludes, WhenAbsent.FAIL);
    }

    public ModelFiles whenAbsent(WhenAbsent outcome) {
        return new ModelFiles(files, folders, includes, excludes, outcome);
    }

    public static ModelFiles file(Path file) {
        return new ModelFiles(List.of(file), List.of(), List.of(), List.of());
    }

    public static ModelFiles inFolder(Path folder, List<String> includes, List<String> excludes) {
        return new ModelFiles(List.of(), List.of(folder), includes, excludes);
    }

    /** Looks at the disk to tell files from folders, so give it absolute paths. */
    public static ModelFiles of(List<Path> filesOrFolders, List<String> includes, List<String> excludes) {
        List<Path> files = new ArrayList<>();
        List<Path> folders = new ArrayList<>();
        for (Path path : filesOrFolders) {
            (Files.isDirectory(path) ? folders : files).add(path);
        }
        return new ModelFiles(files, folders, includes, excludes);
    }
}
