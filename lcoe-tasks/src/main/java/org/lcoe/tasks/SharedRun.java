package org.lcoe.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** What the tasks of one build know of each other. */
public final class SharedRun {
    private final Map<Path, OutputFolder> folders = new HashMap<>();
    private final Map<String, Path> takenBy = new HashMap<>();

    /** The first task to ask removes the results of earlier runs; later ones add to the folder. */
    synchronized OutputFolder outputFolder(Path path, boolean ours) throws IOException {
        OutputFolder folder = folders.get(path);
        if (folder == null) {
            folder = OutputFolder.cleared(path, ours);
            folders.put(path, folder);
        }
        return folder;
    }

    public synchronized boolean isFirstModuleTo(String task, Path module) {
        return takenBy.computeIfAbsent(task, first -> module).equals(module);
    }
}
