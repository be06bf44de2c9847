package org.lcoe.tasks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;

/**
 * Keeps the content of files outside the project out of diagnostics. Those reach logs and pull requests, and whoever
 * edits a model could otherwise have any file of the build machine read out by importing it.
 */
final class Discretion {
    private static final String WITHHELD = "It is outside the project, so nothing of it is quoted";
    private static final String HELP = "to see more, open the model in the editor, or copy the file into the project";

    private final List<Path> roots = new ArrayList<>();

    /** What the user has named counts as the project, wherever it lies. */
    Discretion(TaskContext context, ModelFiles wanted) {
        Path repository = context.repositoryRoot();
        List<Path> folders = new ArrayList<>(List.of(context.project()));
        for (Path file : wanted.files()) {
            folders.add(context.resolve(file).resolveSibling(""));
        }
        for (Path folder : wanted.folders()) {
            folders.add(context.resolve(folder));
        }
        roots.add(real(repository));
        for (Path folder : folders) {
            if (!folder.startsWith(repository) || folder.equals(context.project())) {
                roots.add(real(folder));
            }
        }
    }

    List<Diagnostic> applyTo(List<Diagnostic> diagnostics, Set<Path> inputs) {
        Map<String, String> outside = new LinkedHashMap<>();
        for (Path input : inputs) {
            if (!diagnostics.isEmpty() && Files.isRegularFile(input) && !isInside(real(input))) {
                outside.put(input.toString(), String.valueOf(input.getFileName()));
            }
        }
        if (outside.isEmpty()) {
            return diagnostics;
        }
        boolean brokenImport = diagnostics.stream()
                .anyMatch(found -> found.isError()
                        && outside.containsKey(found.location().source().path()));
        List<Diagnostic> discreet = new ArrayList<>();
        Set<List<Object>> said = new HashSet<>();
        for (Diagnostic found : diagnostics) {
            String path = found.location().source().path();
            if (outside.containsKey(path)) {
                // The first of each kind: with nothing quoted, the rest would all read alike.
                if (said.add(List.of(path, found.code(), found.severity()))) {
                    String place = found.location().source().text().isEmpty()
                            ? ""
                            : " at line " + found.location().line() + ", column "
                                    + found.location().column();
                    discreet.add(withheld(found, Location.ofFile(path), "this file", place));
                }
            } else if (!(brokenImport && found.code() == Code.UNKNOWN_NAME)) {
                // A near match for an unknown name could be a word of the broken file.
                discreet.add(aboutData(found, outside.values()));
            }
        }
        return discreet;
    }

    /** A fault in a table or in accepted figures stands in the model, and names the file. */
    private static Diagnostic aboutData(Diagnostic found, Collection<String> outside) {
        if (found.code() == Code.BAD_IMPORT || found.code() == Code.TABLE_COVERAGE) {
            return found;
        }
        for (String name : outside) {
            Matcher named = Pattern.compile("(?<![\\p{L}\\p{N}_.-])" + Pattern.quote(name) + "(?![\\p{L}\\p{N}_-])")
                    .matcher(found.message());
            // An ordinary fault may name an import too, but at a path any file is data, whatever it is called.
            boolean asData = found.location().text().contains("\"") || !SourceFiles.isModelFile(name);
            if (asData && (named.find() || found.location().text().contains(name + '"'))) {
                Matcher cell = Pattern.compile(Pattern.quote(name) + ", (row [0-9]+(, column [0-9]+)?)")
                        .matcher(found.message());
                return withheld(found, found.location(), name, cell.lookingAt() ? " at " + cell.group(1) : "");
            }
        }
        return found;
    }

    private static Diagnostic withheld(Diagnostic found, Location location, String subject, String place) {
        String message =
                subject + (found.isError() ? " has an error" : " has something doubtful") + place + ". " + WITHHELD;
        return new Diagnostic(found.severity(), found.code(), location, message, HELP, null);
    }

    /** What is hidden is not the project's to show: {@code .git/config} and {@code .env} hold tokens. */
    private boolean isInside(Path file) {
        for (Path root : roots) {
            if (file.startsWith(root)
                    && !SourceFiles.isHidden(root.relativize(file).toString())) {
                return true;
            }
        }
        return false;
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            return path;
        }
    }
}
