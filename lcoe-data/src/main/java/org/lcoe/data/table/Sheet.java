package org.lcoe.data.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.text.Decoding;

/**
 * The rows of a CSV file or a workbook's sheet that hold something.
 *
 * @param name the file's name and, in a workbook, the sheet's: for messages
 * @param merged the first cell of each merged range, such as {@code B2}
 */
public record Sheet(String name, List<Row> rows, boolean commaSeparated, Set<String> merged) {
    private static final int MAX_FILE_BYTES = 50_000_000;
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    /** Reads a file as what it is, whatever its name ends in. */
    public static Sheet read(Path file, @Nullable String sheet) throws TableException {
        String name = String.valueOf(file.getFileName());
        if (!Files.isRegularFile(file)) {
            throw new TableException(
                    name + (Files.exists(file) ? " is not a regular file" : " does not exist"),
                    "name a CSV file or an .xlsx workbook");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(ZIP.length);
            if (Arrays.equals(start, ZIP)) {
                return WorkbookReader.read(file, name, sheet);
            }
            if (Arrays.equals(start, OLD_OFFICE)) {
                throw new TableException(
                        name + " is an old .xls workbook, or has a password",
                        "save it as .xlsx without a password, or as CSV");
            }
            if (sheet != null) {
                throw new TableException(name + " is not a workbook, so it has no sheets", "leave out the sheet");
            }
            if (Files.size(file) > MAX_FILE_BYTES) {
                throw new TableException(
                        name + " is larger than the limit of 50 MB, which is room for a million cells",
                        "keep only the table in the file, or use wider bins");
            }
            return CsvReader.read(name, Decoding.decode(Files.readAllBytes(file)));
        } catch (IOException e) {
            throw new TableException(
                    name + " cannot be read" + (e instanceof AccessDeniedException ? ": permission denied" : ""),
                    "check that you may read it, and that no other program has locked it");
        }
    }

    /** A cell's place, for the start of a message. */
    public String where(Cell cell) {
        return name + ", row " + cell.row() + ", column " + cell.column() + " (" + address(cell) + ")";
    }

    public TableException fault(Cell cell, String problem, String help) {
        return new TableException(where(cell) + ": " + problem, help);
    }

    boolean isMerged(Cell cell) {
        return !merged.isEmpty() && merged.contains(address(cell));
    }

    private static String address(Cell cell) {
        StringBuilder letters = new StringBuilder();
        for (int rest = cell.column(); rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return letters.toString() + cell.row();
    }
}
