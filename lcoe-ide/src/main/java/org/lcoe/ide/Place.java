package org.lcoe.ide;

import java.nio.file.Path;
import org.lcoe.engine.diagnostic.Location;

/** A stretch of some file, with its line for a list of places. */
public record Place(Path file, Span span, String name, int line, String lineText) {
    static Place of(Location location) {
        int line = location.line();
        return new Place(
                fileOf(location),
                Span.of(location),
                location.text(),
                line,
                location.source().line(line));
    }

    static Path fileOf(Location location) {
        return Path.of(location.source().path()).normalize();
    }

    static boolean isIn(Location location, Path file) {
        return location.source().path().equals(file.toString());
    }
}
