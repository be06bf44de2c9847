package org.lcoe.data.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.poi.openxml4j.util.ZipEntrySource;
import org.jspecify.annotations.Nullable;

/**
 * The parts of an .xlsx file as POI may see them: no macros or pictures, and each within the limits. POI's own limits
 * are static, so setting them would change them for every other plugin in the build.
 */
final class WorkbookArchive implements ZipEntrySource {
    private static final int MAX_PARTS = 10_000;
    private static final Pattern NOT_CELLS = Pattern.compile("(?i)(.*/)?(docProps|customXml|customUI|theme|drawings"
            + "|charts|media|embeddings|activeX|pivotCache|pivotTables)/.*|.*calcChain\\.xml|(?!.*\\.(xml|rels)$).*");
    private static final int NAMESPACES_WITHIN = 65_536;

    private final ZipFile zip;
    private final XmlLimits limits;
    private final Map<String, ZipArchiveEntry> parts = new TreeMap<>();
    private final Set<String> checked = new HashSet<>();
    private @Nullable TableException refusal;
    private boolean closed;

    private WorkbookArchive(ZipFile zip, XmlLimits limits) {
        this.zip = zip;
        this.limits = limits;
    }

    static WorkbookArchive open(Path file, XmlLimits limits) throws IOException, TableException {
        String name = String.valueOf(file.getFileName());
        ZipFile zip = new ZipFile(file.toFile());
        try {
            if (zip.getEntry("content.xml") != null && zip.getEntry("mimetype") != null) {
                throw new TableException(
                        name + " is an OpenDocument file (.ods), as LibreOffice saves it, which lcoe does not read",
                        "save it as .xlsx, which keeps its formulas: File, Save As, Excel 2007-365");
            }
            if (zip.getEntry("xl/workbook.bin") != null) {
                throw new TableException(
                        name + " is a binary workbook (.xlsb), which lcoe does not read", "save it as .xlsx");
            }
            if (zip.size() > MAX_PARTS) {
                throw new TableException(
                        name + " has more than the limit of 10,000 parts",
                        "copy the sheets that you need into a workbook of their own");
            }
            WorkbookArchive archive = new WorkbookArchive(zip, limits);
            zip.stream()
                    .map(ZipEntry::getName)
                    .filter(part -> !NOT_CELLS.matcher(part).matches())
                    .forEach(part -> archive.parts.put(key(part), new Part(part)));
            return archive;
        } catch (TableException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    /** POI wraps or swallows what a part throws, so the limit that was met is kept here. */
    void throwRefusal() throws TableException {
        if (refusal != null) {
            throw refusal;
        }
    }

    private static String key(String part) {
        return part.replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    @Override
    public Enumeration<? extends ZipArchiveEntry> getEntries() {
        return Collections.enumeration(parts.values());
    }

    @Override
    public @Nullable ZipArchiveEntry getEntry(String path) {
        return parts.get(key(path));
    }

    @Override
    public InputStream getInputStream(ZipArchiveEntry part) throws IOException {
        ZipEntry entry = zip.getEntry(((Part) part).stored);
        if (refusal == null && checked.add(entry.getName())) {
            try (InputStream in = zip.getInputStream(entry)) {
                limits.check(in, entry.getSize());
            } catch (TableException e) {
                refusal = e;
            }
        }
        if (refusal != null) {
            throw new IOException(refusal);
        }
        return transitional(zip.getInputStream(entry));
    }

    /** POI refuses Excel's "Strict" files, whose cells differ only in their namespaces. */
    private static InputStream transitional(InputStream in) throws IOException {
        String head = new String(in.readNBytes(NAMESPACES_WITHIN), ISO_8859_1)
                .replaceAll(
                        "http://purl\\.oclc\\.org/ooxml/(spreadsheetml|officeDocument)/",
                        "http://schemas.openxmlformats.org/$1/2006/");
        return new SequenceInputStream(new ByteArrayInputStream(head.getBytes(ISO_8859_1)), in);
    }

    @Override
    public void close() throws IOException {
        closed = true;
        zip.close();
    }

    @Override
    public boolean isClosed() {
        return closed;
    }

    /** Keeps the name as it is stored, in which some programs write backslashes. */
    private static final class Part extends ZipArchiveEntry {
        private final String stored;

        Part(String stored) {
            super(stored.replace('\\', '/'));
            this.stored = stored;
        }
    }
}
