package org.lcoe.ide.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lcoe.engine.run.Monitor;

/** The client's folders, in which references and renames look for models. */
final class Folders {
    private final Set<Path> roots = ConcurrentHashMap.newKeySet();

    void add(String uri) {
        roots.add(fileOf(uri));
    }

    void remove(String uri) {
        roots.remove(fileOf(uri));
    }

    /** A text that is no file, such as a new one, gets a name in the working folder. */
    static Path fileOf(String uri) {
        try {
            // Clients differ in what they escape.
            URI parsed = new URI(uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D"));
            if ("file".equalsIgnoreCase(parsed.getScheme())) {
                return Path.of(URI.create(parsed.toASCIIString().replace("://localhost/", ":///")))
                        .normalize();
            }
        } catch (URISyntaxException | IllegalArgumentException noFile) {
            // It is named like a new text.
        }
        return Path.of(uri.replaceAll("\\W", "_")).toAbsolutePath();
    }

    /** The .lcoe files that are open, in the folders, or, for a file in none of them, in and below its own. */
    Collection<Path> modelsAround(Path file, Buffers buffers, Monitor monitor) {
        Set<Path> searched = new HashSet<>(roots);
        if (searched.stream().noneMatch(file::startsWith) && Files.exists(file) && file.getParent() != null) {
            searched.add(file.getParent());
        }
        Set<Path> models = new TreeSet<>(buffers.files());
        for (Path root : searched) {
            collect(root, monitor, model -> {
                if (buffers.find(model) == null) {
                    models.add(model);
                }
            });
        }
        return models;
    }

    private static void collect(Path folder, Monitor monitor, Consumer<Path> found) {
        monitor.checkCancelled();
        List<Path> entries;
        try (Stream<Path> listed = Files.list(folder)) {
            entries = listed.toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return;
        }
        for (Path entry : entries) {
            String name = String.valueOf(entry.getFileName());
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                boolean isOutput = name.equals("target") && Files.exists(folder.resolve("pom.xml"));
                if (!name.startsWith(".") && !isOutput) {
                    collect(entry, monitor, found);
                }
            } else if (name.endsWith(".lcoe") && Files.isRegularFile(entry)) {
                found.accept(entry);
            }
        }
    }
}
