package org.lcoe.data.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.Book.DefinedName;
import org.lcoe.data.table.Book.Tab;

/**
 * What has been read of a workbook, kept until the file changes or memory runs short: an editor asks for it at each
 * key. The file is open only while something is read.
 */
final class SavedBook {
    private static final int MAX_BOOKS = 16;
    private static final int MAX_SHEETS_SEARCHED = 5;
    /** Some file systems stamp changes only every two seconds, so a younger file is also known by its checksum. */
    private static final int STAMP_MILLISECONDS = 2500;

    private static final Map<Path, SoftReference<SavedBook>> KEPT = new LinkedHashMap<>(MAX_BOOKS, 1, true);

    private record Stamp(
            long size, FileTime changed, @Nullable Object identity) {}

    /** A question about a workbook. */
    interface Reading<T> {
        T from(SavedBook book) throws TableException;
    }

    final String name;

    private final Path file;
    private final Stamp stamp;
    private @Nullable Long checksum;
    private final Map<String, SoftReference<Sheet>> sheets = new HashMap<>();
    /** By sheet; the empty name stands for the whole file. */
    private final Map<String, TableException> faults = new HashMap<>();

    private @Nullable List<Tab> tabs;
    private List<DefinedName> names = List.of();
    private @Nullable Book open;

    private SavedBook(Path file, Stamp stamp) throws IOException {
        this.file = file;
        this.stamp = stamp;
        name = String.valueOf(file.getFileName());
        checksum = isYoung() ? checksum() : null;
    }

    static <T> T read(Path file, Reading<T> reading) throws TableException {
        SavedBook book;
        try {
            book = of(file.toAbsolutePath());
        } catch (IOException e) {
            throw FileKind.unreadable(file, e);
        }
        return book.answer(reading);
    }

    private static synchronized SavedBook of(Path file) throws IOException {
        BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
        Stamp stamp = new Stamp(now.size(), now.lastModifiedTime(), now.fileKey());
        SoftReference<SavedBook> kept = KEPT.get(file);
        SavedBook book = kept == null ? null : kept.get();
        if (book == null || !book.stamp.equals(stamp) || !book.hasSameBytes()) {
            book = new SavedBook(file, stamp);
            KEPT.put(file, new SoftReference<>(book));
        }
        if (KEPT.size() > MAX_BOOKS) {
            KEPT.remove(KEPT.keySet().iterator().next());
        }
        return book;
    }

    private boolean hasSameBytes() throws IOException {
        boolean young = isYoung();
        boolean same = checksum == null || checksum == checksum();
        checksum = young ? checksum : null;
        return same;
    }

    private boolean isYoung() {
        return Math.abs(System.currentTimeMillis() - stamp.changed().toMillis()) < STAMP_MILLISECONDS;
    }

    private long checksum() throws IOException {
        CRC32C sum = new CRC32C();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return sum.getValue();
    }

    private synchronized <T> T answer(Reading<T> reading) throws TableException {
        try {
            return reading.from(this);
        } finally {
            if (open != null) {
                open.close();
                open = null;
            }
        }
    }

    private Book book() throws TableException {
        TableException fault = faults.get("");
        if (fault != null) {
            throw fault;
        }
        if (open == null) {
            FileKind kind = FileKind.of(file);
            try {
                open = kind == FileKind.ZIP ? StreamedBook.open(file) : WorkbookFile.open(file);
            } catch (TableException e) {
                faults.put("", e);
                throw e;
            }
        }
        return open;
    }

    private List<Tab> tabs() throws TableException {
        if (tabs == null) {
            names = book().names();
            tabs = book().tabs();
        }
        return tabs;
    }

    List<String> visibleTabs() throws TableException {
        return tabs().stream().filter(Tab::visible).map(Tab::name).toList();
    }

    List<DefinedName> names() throws TableException {
        tabs();
        return names;
    }

    /** The sheet of that name; without one, the one visible sheet, or the one with numbers among sheets of notes. */
    Sheet sheet(@Nullable String wanted) throws TableException {
        if (wanted == null) {
            return onlySheet();
        }
        List<String> all = tabs().stream().map(Tab::name).toList();
        for (String tab : all.contains(wanted) ? List.of(wanted) : all) {
            if (tab.strip().equalsIgnoreCase(wanted.strip())) {
                return readSheet(tab);
            }
        }
        throw new TableException(name + " has no sheet \"" + wanted + "\"", "its sheets are " + tabNames());
    }

    private Sheet readSheet(String tab) throws TableException {
        TableException fault = faults.get(tab);
        if (fault != null) {
            throw fault;
        }
        SoftReference<Sheet> kept = sheets.get(tab);
        Sheet sheet = kept == null ? null : kept.get();
        if (sheet == null) {
            Book book = book();
            try {
                sheet = book.sheet(tab);
            } catch (TableException e) {
                faults.put(tab, e);
                throw e;
            }
            sheets.put(tab, new SoftReference<>(sheet));
        }
        return sheet;
    }

    private Sheet onlySheet() throws TableException {
        List<String> visible = visibleTabs();
        if (visible.size() == 1) {
            return readSheet(visible.get(0));
        }
        List<String> withNumbers = new ArrayList<>();
        for (int i = 0; i < visible.size() && visible.size() <= MAX_SHEETS_SEARCHED && withNumbers.size() < 2; i++) {
            if (readSheet(visible.get(i)).rows().stream().anyMatch(SavedBook::holdsFigures)) {
                withNumbers.add(visible.get(i));
            }
        }
        if (withNumbers.size() != 1) {
            throw new TableException(
                    name + (visible.isEmpty() ? " has no visible sheet" : " has several sheets: " + tabNames()),
                    "name the sheet to read: with sheet \"Name\" after a table's file, or with -Dlcoe.sheet to import");
        }
        return readSheet(withNumbers.get(0));
    }

    private static boolean holdsFigures(Row row) {
        return row.cells().stream()
                .skip(1)
                .anyMatch(cell -> cell.kind() == Cell.Kind.UNCALCULATED || Numeral.of(cell) != null);
    }

    String tabNames() throws TableException {
        return tabs().stream().limit(30).map(tab -> '"' + tab.name() + '"').collect(Collectors.joining(", "));
    }
}
