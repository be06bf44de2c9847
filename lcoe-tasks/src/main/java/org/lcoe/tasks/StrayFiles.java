package org.lcoe.tasks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lcoe.dsl.syntax.Suggestions;
import org.lcoe.report.run.FileNames;

/** Finds the {@code .lcoe} files in folders that were probably meant to be {@code src/main/lcoe}. */
final class StrayFiles {
    private static final List<String> USUAL = List.of("src", "main", "lcoe");
    private static final List<String> SLIPS =
            List.of("src/lcoe", "main/lcoe", "src/main/resources/lcoe", "src/main/java/lcoe");

    private StrayFiles() {}

    static List<Path> in(Path project) throws IOException {
        List<Path> strays = new ArrayList<>();
        List<Path> folders = List.of(project);
        for (String step : USUAL) {
            List<Path> next = new ArrayList<>();
            for (Path folder : folders) {
                for (Path entry : entries(folder)) {
                    String name = String.valueOf(entry.getFileName());
                    if (isNear(name, step) && Files.isDirectory(entry)) {
                        next.add(entry);
                    } else if (!folder.equals(project) && SourceFiles.isModelFile(name)) {
                        strays.add(entry);
                    }
                }
            }
            folders = next;
        }
        List<Path> suspects = new ArrayList<>(folders);
        for (String slip : SLIPS) {
            suspects.add(project.resolve(slip));
        }
        Path usual = project.resolve(ModelFiles.USUAL_FOLDER);
        for (Path folder : suspects) {
            if (Files.isDirectory(folder)
                    && !(Files.exists(usual) && Files.isSameFile(folder, usual))
                    && !isInPom(project, folder)) {
                strays.addAll(SourceFiles.find(folder, List.of(), List.of()));
            }
        }
        Collections.sort(strays);
        return strays;
    }

    private static boolean isNear(String name, String step) {
        return name.equals(step) || (!name.startsWith(".") && Suggestions.nearest(name, List.of(step)) != null);
    }

    /** Such a folder is meant, and has an execution of its own. */
    private static boolean isInPom(Path project, Path folder) throws IOException {
        Path pom = project.resolve("pom.xml");
        String name = FileNames.from(project.toString()).of(folder.toString());
        return Files.isRegularFile(pom)
                && new String(Files.readAllBytes(pom), StandardCharsets.UTF_8)
                        .replace("/<", "<")
                        .contains(name + "</sourceDirectory>");
    }

    private static List<Path> entries(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        if (Files.isDirectory(folder) && Files.isReadable(folder)) {
            try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
                for (Path entry : stream) {
                    entries.add(entry);
                }
            }
        }
        return entries;
    }
}
