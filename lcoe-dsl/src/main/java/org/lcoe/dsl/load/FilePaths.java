package org.lcoe.dsl.load;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;

/** Turns the path in an import or table line into a file on this machine. */
public final class FilePaths {
    private static final Pattern REMOTE = Pattern.compile("(?s)\\s*([A-Za-z][A-Za-z0-9+.-]+:|[/\\\\]{2}).*");

    private FilePaths() {}

    /** Null, with an error, for a URL, a network share or what is no path. */
    public static @Nullable Path resolve(String written, Location location, Code code, Diagnostics diagnostics) {
        if (REMOTE.matcher(written).matches()) {
            diagnostics.error(
                    code,
                    location,
                    "a model reads no URL and no network share",
                    "save a copy beside the model, and write its relative path");
            return null;
        }
        try {
            return Path.of(location.source().path())
                    .resolveSibling(written.replace('\\', '/'))
                    .normalize();
        } catch (InvalidPathException e) {
            diagnostics.error(
                    code,
                    location,
                    location.excerpt() + " is not a path on this system",
                    "write a path relative to this file; for letters beyond ASCII, run in a UTF-8 locale");
            return null;
        }
    }

    /** The same for every way of naming a file. */
    public static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException unsaved) {
            return file;
        }
    }
}
