package org.lcoe.dsl.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.syntax.ParsedFile;
import org.lcoe.engine.diagnostic.SourceText;
import org.lcoe.model.Header;
import org.lcoe.model.Sweep;

/** Reads what a file calls its model, without its imports and without evaluating it. */
public final class ModelLine {
    private ModelLine() {}

    /** Null for a file that has no model line, or cannot be read. */
    public static @Nullable String nameIn(Path file) {
        try {
            Header header =
                    Sources.headerOf(ParsedFile.parse(new SourceText(file.toString(), TextSource.DISK.read(file))));
            return header == null ? null : header.getName();
        } catch (IOException unreadable) {
            return null;
        }
    }

    /** The names of the file's sweeps, which name files as its model does. */
    public static List<String> sweepsIn(Path file) throws IOException {
        return ParsedFile.parse(new SourceText(file.toString(), TextSource.DISK.read(file)))
                .document()
                .getStatements()
                .stream()
                .filter(Sweep.class::isInstance)
                .map(sweep -> ((Sweep) sweep).getName())
                .filter(Objects::nonNull)
                .toList();
    }
}
