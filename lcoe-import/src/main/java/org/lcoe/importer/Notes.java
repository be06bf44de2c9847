package org.lcoe.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lcoe.data.table.Row;

/** What the user must know about an import, in the order of the sheet's rows. */
final class Notes {
    private record Note(int row, String text) {}

    private final String sheet;
    private final List<Note> notes = new ArrayList<>();
    private final Set<String> said = new HashSet<>();

    Notes(String sheet) {
        this.sheet = sheet;
    }

    String sheet() {
        return sheet;
    }

    /** A note on the whole sheet; these come last. */
    void add(String text) {
        add(Integer.MAX_VALUE, text);
    }

    void add(Row row, String label, String text) {
        add(
                row.number(),
                sheet + ", row " + row.number() + ": " + (label.isEmpty() ? "" : Labels.quoted(label) + " ") + text);
    }

    void add(Line line, String text) {
        add(line.row, line.label, text);
    }

    void leftOut(Line line, String reason) {
        add(line, "is left out: " + reason);
    }

    private void add(int row, String text) {
        if (said.add(text)) {
            notes.add(new Note(row, Labels.oneLine(text)));
        }
    }

    List<String> all() {
        return notes.stream()
                .sorted(Comparator.comparingInt(Note::row))
                .map(Note::text)
                .toList();
    }
}
