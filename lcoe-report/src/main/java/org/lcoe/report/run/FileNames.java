package org.lcoe.report.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lcoe.engine.diagnostic.Location;

/** Names files from a folder, with forward slashes, so that reports do not depend on where the checkout is. */
public final class FileNames {
    private final List<String> folder;

    private FileNames(List<String> folder) {
        this.folder = folder;
    }

    public static FileNames from(String absoluteFolder) {
        return new FileNames(segments(absoluteFolder));
    }

    /** From the folder that holds a location's file. */
    public static FileNames beside(Location location) {
        List<String> file = segments(location.source().path());
        return new FileNames(file.subList(0, Math.max(0, file.size() - 1)));
    }

    public String of(Location location) {
        return of(location.source().path());
    }

    public String of(String absolutePath) {
        List<String> path = segments(absolutePath);
        int shared = 0;
        while (shared < Math.min(folder.size(), path.size())
                && folder.get(shared).equals(path.get(shared))) {
            shared++;
        }
        if (shared == 0 && !folder.isEmpty()) {
            // Nothing but the root in common, or another drive: no relative path would be easier to read.
            return absolutePath.replace('\\', '/');
        }
        List<String> relative = new ArrayList<>();
        for (int up = shared; up < folder.size(); up++) {
            relative.add("..");
        }
        relative.addAll(path.subList(shared, path.size()));
        return relative.isEmpty() ? "." : String.join("/", relative);
    }

    /** As compilers give it: {@code array.lcoe:14:15}; the name alone for a file as a whole. */
    public String place(Location location) {
        return location.source().text().isEmpty()
                ? of(location)
                : of(location) + ":" + location.line() + ":" + location.column();
    }

    private static List<String> segments(String path) {
        List<String> segments =
                new ArrayList<>(Arrays.asList(path.replace('\\', '/').split("/", -1)));
        segments.removeAll(List.of("", "."));
        return segments;
    }
}
