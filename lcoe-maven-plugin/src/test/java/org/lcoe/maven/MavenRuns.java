package org.lcoe.maven;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What the Maven runs of a project under src/it have left behind, for its verify.groovy. */
public final class MavenRuns {
    private final Path folder;

    public MavenRuns(File folder) {
        this.folder = folder.toPath();
    }

    /** The log of one run, counted from 1. */
    public String log(int run) throws IOException {
        return text("build.log").split("Scanning for projects")[run];
    }

    public String text(String file) throws IOException {
        return new String(Files.readAllBytes(folder.resolve(file)), StandardCharsets.UTF_8);
    }

    public Object json(String file) throws IOException {
        return new ObjectMapper().readValue(text(file), Object.class);
    }

    public List<String> files(String subfolder) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(subfolder))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
