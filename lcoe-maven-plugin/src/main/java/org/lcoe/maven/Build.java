package org.lcoe.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.maven.execution.MavenSession;

/** What the executions of one Maven run know of each other. */
final class Build {
    /** By request, which the modules of a parallel build share and which a Maven daemon makes anew for each run. */
    private static final Map<Object, Build> RUNNING = new WeakHashMap<>();

    private final Map<Path, OutputFolder> folders = new HashMap<>();
    private final Map<String, Path> takenBy = new HashMap<>();

    static Build of(MavenSession session) {
        synchronized (RUNNING) {
            return RUNNING.computeIfAbsent(session.getRequest(), request -> new Build());
        }
    }

    /** The first execution to ask removes the results of earlier runs; later ones add to the folder. */
    synchronized OutputFolder outputFolder(Path path, boolean ours) throws IOException {
        OutputFolder folder = folders.get(path);
        if (folder == null) {
            folder = OutputFolder.cleared(path, ours);
            folders.put(path, folder);
        }
        return folder;
    }

    synchronized boolean isFirstModuleTo(String task, Path module) {
        return takenBy.computeIfAbsent(task, first -> module).equals(module);
    }
}
