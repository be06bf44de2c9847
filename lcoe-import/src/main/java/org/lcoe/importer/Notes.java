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

    private static final int MAX_COMMENTS = 2000;

    private final String sheet;
    private final List<Note> notes;
    private final Set<String> said;

    Notes(String sheet) {
        this(sheet, new ArrayList<>(), new HashSet<>());
    }

    private Notes(String sheet, List<Note> notes, Set<String> said) {
        this.sheet = sheet;
        this.notes = notes;
        this.said = said;
    }

    /** The same notes, for the rows of another sheet. */
    Notes on(String other) {
        return new Notes(other, notes, said);
    }

    /** The notes as a model's comment, since a console scrolls away. */
    String comment() {
        List<String> all = all();
        StringBuilder text = new StringBuilder(all.isEmpty() ? "" : "// What was left out or assumed:\n");
        all.stream()
                .limit(MAX_COMMENTS)
                .forEach(note -> text.append("// - ")
                        .append(note.replace(sheet + ", row ", "row "))
                        .append('\n'));
        if (all.size() > MAX_COMMENTS) {
            text.append("// - and ").append(all.size() - MAX_COMMENTS).append(" more, which the import printed\n");
        }
        return text.toString();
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
