package org.lcoe.tasks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.lcoe.report.Formats;
import org.lcoe.report.run.ReportSink;

/**
 * A folder that holds the results of this run and of no earlier one. In {@code target/lcoe} every report is ours. A
 * folder that the user chose may hold their files too, so there a hidden list says which are ours to remove.
 */
final class OutputFolder {
    private static final String LIST = ".lcoe-results";

    private final Path path;
    private final boolean listed;
    private final Set<String> written = new TreeSet<>();
    private final Map<Path, AnalysedFile> sources = new LinkedHashMap<>();
    private final Map<Path, AnalysedFile> gathered = new TreeMap<>();

    private OutputFolder(Path path, boolean listed) {
        this.path = path;
        this.listed = listed;
    }

    static OutputFolder cleared(Path path, boolean ours) throws IOException {
        List<Path> files = new ArrayList<>();
        boolean listed = !ours;
        if (Files.isDirectory(path)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
                for (Path entry : entries) {
                    listed |= entry.toString().endsWith(".lcoe");
                    files.add(entry);
                }
            }
        }
        Path list = path.resolve(LIST);
        Set<String> earlier = new HashSet<>();
        if (Files.isRegularFile(list)) {
            earlier.addAll(new String(Files.readAllBytes(list), StandardCharsets.UTF_8)
                    .lines()
                    .toList());
        }
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            boolean stale = AtomicFile.isDraft(name)
                    || (Formats.isReport(name) && !isHistory(path, name) && (!listed || earlier.contains(name)));
            if (stale && !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                Files.deleteIfExists(file);
            }
        }
        if (Files.isRegularFile(list)) {
            Files.delete(list);
        }
        return new OutputFolder(path, listed);
    }

    /** A history is of commits, so a new evaluation does not outdate it. Without its page, such a table is a sweep's. */
    private static boolean isHistory(Path folder, String name) {
        return name.endsWith("-history.html")
                || name.endsWith("-history-of-commits.csv")
                || (name.endsWith("-history.csv") && Files.exists(folder.resolve(name.replace(".csv", ".html"))));
    }

    /** A folder from which nothing is removed, now or later. */
    static OutputFolder kept(Path path) {
        return new OutputFolder(path, false);
    }

    Path path() {
        return path;
    }

    /** The files of every execution that has written here in this build, by their paths. */
    Map<Path, AnalysedFile> sources() {
        return sources;
    }

    /** The files of the modules below this project, in the order of their paths, whichever was built first. */
    Map<Path, AnalysedFile> gathered() {
        return gathered;
    }

    void write(String name, ReportSink.Bytes content) throws IOException {
        Path target = path.resolve(name);
        if (!path.equals(target.normalize().getParent())) {
            throw new IOException("\"" + name + "\" is not a plain name");
        }
        if (!written.contains(name) && Files.exists(target) && isInput(target)) {
            throw new FileAlreadyExistsException(target.toString());
        }
        // Listed before it is written, in case the run is killed in between.
        if (written.add(name) && listed) {
            AtomicFile.write(path.resolve(LIST), ReportSink.utf8(out -> out.write(String.join("\n", written) + "\n")));
        }
        AtomicFile.write(target, content);
    }

    private boolean isInput(Path target) throws IOException {
        for (AnalysedFile source : sources.values()) {
            for (Path input : source.inputs()) {
                if (Files.exists(input) && Files.isSameFile(input, target)) {
                    return true;
                }
            }
        }
        return false;
    }
}
