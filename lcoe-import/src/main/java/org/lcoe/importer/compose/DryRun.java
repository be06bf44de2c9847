package org.lcoe.importer.compose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.lcoe.dsl.Analyser;
import org.lcoe.dsl.Analysis;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

/** Evaluates a model that is not on disk yet. */
public final class DryRun {
    private DryRun() {}

    /** Its tables, if it has any, stand in a temporary folder for as long as it takes. */
    public static Analysis of(String text, Map<String, String> tables) throws IOException {
        Path folder = tables.isEmpty() ? Path.of("") : Files.createTempDirectory("lcoe-import");
        try {
            for (Map.Entry<String, String> table : tables.entrySet()) {
                Files.writeString(folder.resolve(table.getKey()), table.getValue());
            }
            return Analyser.analyse(
                    folder.resolve("imported.lcoe"),
                    any -> text,
                    Options.instant(Monitor.NONE).ignoringAccepted());
        } finally {
            for (String table : tables.keySet()) {
                Files.deleteIfExists(folder.resolve(table));
            }
            if (!tables.isEmpty()) {
                Files.delete(folder);
            }
        }
    }
}
