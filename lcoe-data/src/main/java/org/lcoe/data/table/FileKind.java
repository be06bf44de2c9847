package org.lcoe.data.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What a file is by its first bytes, whatever its name ends in. */
enum FileKind {
    TEXT,
    ZIP,
    /** An .xls workbook, or any workbook with a password. */
    OLD_OFFICE;

    static FileKind of(Path file) throws TableException {
        if (!Files.isRegularFile(file)) {
            throw new TableException(
                    file.getFileName() + (Files.exists(file) ? " is not a regular file" : " does not exist"),
                    "name a CSV file or a workbook");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(4);
            if (Arrays.equals(start, new byte[] {'P', 'K', 3, 4})) {
                return ZIP;
            }
            return Arrays.equals(start, new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}) ? OLD_OFFICE : TEXT;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    static TableException unreadable(Path file, IOException cause) {
        return new TableException(
                file.getFileName() + " cannot be read"
                        + (cause instanceof AccessDeniedException ? ": permission denied" : ""),
                "check that you may read it, and that no other program has locked it");
    }
}
