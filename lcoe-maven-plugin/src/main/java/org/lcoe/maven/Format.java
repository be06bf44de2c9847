package org.lcoe.maven;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.maven.plugin.MojoFailureException;

/** The reports that {@code lcoe.formats} can name. */
enum Format {
    JSON(".json"),
    HTML(".html"),
    CSV(".csv"),
    JUNIT(".xml"),
    SARIF(".sarif"),
    MARKDOWN(".md"),
    XLSX(".xlsx");

    private final String extension;

    Format(String extension) {
        this.extension = extension;
    }

    String fileName(String stem) {
        return stem + extension;
    }

    static boolean isReport(String fileName) {
        for (Format format : values()) {
            if (fileName.endsWith(format.extension)) {
                return true;
            }
        }
        return false;
    }

    static Set<Format> parse(List<String> entries) throws MojoFailureException {
        Set<Format> formats = EnumSet.noneOf(Format.class);
        for (String written : String.join(",", entries).split(",", -1)) {
            switch (written.strip().toLowerCase(Locale.ROOT)) {
                case "json" -> formats.add(JSON);
                case "html" -> formats.add(HTML);
                case "csv" -> formats.add(CSV);
                case "junit" -> formats.add(JUNIT);
                case "sarif" -> formats.add(SARIF);
                case "markdown", "md" -> formats.add(MARKDOWN);
                case "xlsx" -> formats.add(XLSX);
                case "all" -> formats.addAll(EnumSet.allOf(Format.class));
                case "none", "" -> {}
                default ->
                    throw new MojoFailureException("lcoe.formats has no format \"" + written.strip()
                            + "\". Write any of json, html, csv, junit, sarif, markdown and xlsx with commas between"
                            + " them, or all, or none.");
            }
        }
        return formats;
    }
}
