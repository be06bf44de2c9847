package org.lcoe.tasks;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.lcoe.report.run.ReportSink;

/** Writes a file whole or not at all: to a hidden file beside it, which then takes its name. */
final class AtomicFile {
    private static final String PREFIX = ".lcoe-";
    private static final String SUFFIX = ".tmp";
    private static final int BUFFER = 1 << 16;

    private AtomicFile() {}

    /** A link at the target is replaced, not followed. */
    static void write(Path target, ReportSink.Bytes content) throws IOException {
        Path folder = target.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        // Not Files.createTempFile, whose files only their owner can read.
        Path draft = folder.resolve(
                PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX);
        draft.toFile().deleteOnExit();
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), BUFFER)) {
                content.writeTo(out);
            }
            keepPermissions(target, draft);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void keepPermissions(Path target, Path draft) throws IOException {
        PosixFileAttributeView permissions = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (permissions != null && Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
            permissions.setPermissions(Files.getPosixFilePermissions(target));
        }
    }

    /** Whether this is the hidden file of a run that was killed outright. */
    static boolean isDraft(String name) {
        return name.startsWith(PREFIX) && name.endsWith(SUFFIX);
    }
}
