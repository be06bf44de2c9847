package org.lcoe.tasks;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.codehaus.plexus.util.SelectorUtils;

/** Finds the files of a source directory, each once and in the same order on every machine. */
final class SourceFiles {
    private static final String EXTENSION = ".lcoe";

    private SourceFiles() {}

    /** Everything below a folder. */
    static List<Path> walk(Path folder) throws IOException {
        List<Path> all;
        try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            all = new ArrayList<>(walk.toList());
        }
        all.sort(Comparator.comparing(path -> path.toString().replace('\\', '/')));
        return all;
    }

    static List<Path> find(Path folder, List<String> includes, List<String> excludes) throws IOException {
        return select(folder, walk(folder), includes, excludes);
    }

    static List<Path> select(Path folder, List<Path> all, List<String> includes, List<String> excludes)
            throws IOException {
        List<Path> found = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path path : all) {
            if (isTaken(folder.relativize(path).toString(), includes, excludes)
                    && !Files.isDirectory(path)
                    && seen.add(Files.exists(path) ? path.toRealPath() : path)) {
                found.add(path);
            }
        }
        return found;
    }

    /** Only {@code .lcoe} files are taken, so that {@code tidal/**} does not take the tables too. */
    static boolean isTaken(String name, List<String> includes, List<String> excludes) {
        return isModelFile(name) && (includes.isEmpty() || matches(includes, name)) && !matches(excludes, name);
    }

    static boolean isModelFile(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(EXTENSION) && !isHidden(name);
    }

    /** Such as the {@code ._a.lcoe} of macOS, an editor's lock file, and copies under {@code .history}. */
    static boolean isHidden(String name) {
        return name.startsWith(".") || name.contains(File.separator + ".");
    }

    private static boolean matches(List<String> patterns, String name) {
        for (String written : patterns) {
            String pattern = written.strip().replace('\\', '/');
            pattern = pattern.endsWith("/") ? pattern + "**" : pattern;
            if (SelectorUtils.matchPath(pattern.replace('/', File.separatorChar), name, false)) {
                return true;
            }
        }
        return false;
    }
}
