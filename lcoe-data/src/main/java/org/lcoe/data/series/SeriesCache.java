package org.lcoe.data.series;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcoe.data.table.TableException;

/**
 * Remembers the last series read, and their faults, for as long as their files stay the same and memory allows. So an
 * editor does not read a file at each key, nor a build for each model.
 */
public final class SeriesCache {
    private static final int MOST = 16;
    private static final Map<SeriesRequest, SoftReference<Entry>> ENTRIES = new LinkedHashMap<>(MOST, 0.75f, true);

    private record Version(
            long size, FileTime modified, @Nullable Object identity, boolean readable) {}

    /** Whoever asks while the file is being read waits for that reading. */
    private static final class Entry {
        final Version version;
        private @Nullable SeriesFile series;
        private @Nullable TableException fault;

        Entry(Version version) {
            this.version = version;
        }

        synchronized SeriesFile get(SeriesRequest request) throws TableException {
            if (fault != null) {
                throw fault;
            }
            try {
                series = series == null ? SeriesReader.read(request) : series;
                return series;
            } catch (TableException e) {
                // Another program's lock passes without a change to the file.
                fault = e.getMessage().contains(" cannot be read") ? null : e;
                throw e;
            }
        }
    }

    private SeriesCache() {}

    public static SeriesFile read(SeriesRequest request) throws TableException {
        Version version;
        try {
            BasicFileAttributes file = Files.readAttributes(request.file(), BasicFileAttributes.class);
            version =
                    new Version(file.size(), file.lastModifiedTime(), file.fileKey(), Files.isReadable(request.file()));
        } catch (IOException e) {
            return SeriesReader.read(request);
        }
        return entry(request, version).get(request);
    }

    private static synchronized Entry entry(SeriesRequest request, Version version) {
        SoftReference<Entry> known = ENTRIES.get(request);
        Entry entry = known == null ? null : known.get();
        if (entry == null || !Objects.equals(entry.version, version)) {
            entry = new Entry(version);
            ENTRIES.put(request, new SoftReference<>(entry));
        }
        if (ENTRIES.size() > MOST) {
            ENTRIES.remove(ENTRIES.keySet().iterator().next());
        }
        return entry;
    }
}
