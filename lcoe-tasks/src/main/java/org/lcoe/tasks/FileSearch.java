package org.lcoe.tasks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lcoe.report.console.Terminal;

/** Finds the files that were asked for, and says where there are none. */
final class FileSearch {
    private final TaskContext context;
    private final Console console;
    private final Phrasing phrasing;

    FileSearch(TaskContext context, Console console) {
        this.context = context;
        this.console = console;
        phrasing = context.frontEnd().phrasing();
    }

    /** Each file once, however often and by whatever path it is named. */
    List<Path> find(ModelFiles wanted) throws TaskFailure, IOException {
        List<Path> all = new ArrayList<>();
        for (Path file : wanted.files()) {
            all.add(existing(context.resolve(file)));
        }
        for (Path folder : wanted.folders()) {
            all.addAll(inFolder(context.resolve(folder), wanted));
        }
        Map<Path, Path> found = new LinkedHashMap<>();
        for (Path file : all) {
            found.putIfAbsent(Files.exists(file) ? file.toRealPath() : file, file);
        }
        if (found.isEmpty()) {
            throw new TaskFailure("No model found." + advice());
        }
        return List.copyOf(found.values());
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

    private List<Path> inFolder(Path folder, ModelFiles wanted) throws TaskFailure, IOException {
        String name = console.name(folder);
        if (!Files.isDirectory(folder)) {
            throw new TaskFailure("No model found: there is no folder " + name + "." + advice());
        }
        List<Path> files = SourceFiles.find(folder, wanted.includes(), wanted.excludes());
        if (files.isEmpty()) {
            throw new TaskFailure(
                    wanted.includes().isEmpty() && wanted.excludes().isEmpty()
                            ? "No model found: " + name + " holds no .lcoe file." + advice()
                            : "No model found: the includes " + wanted.includes() + " and excludes " + wanted.excludes()
                                    + " leave no file in " + name + ".");
        }
        return files;
    }

    private String advice() {
        return " Name a file with " + phrasing.argument("file", "...") + ", or write a first model with "
                + phrasing.command("init") + ".";
    }
}
