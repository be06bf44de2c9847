package org.lcoe.report.summary;

import java.util.ArrayList;
import java.util.List;

/** Figures as text, with notes below them. The first column's heading is the table's title. */
public record TextTable(List<Column> columns, List<Row> rows, List<String> notes) {
    /** A numeric column is aligned to the right. */
    public record Column(String heading, boolean numeric) {}

    /** A cell for each column; the first is indented by the depth. */
    public record Row(int depth, List<String> cells) {}

    public List<String> headings() {
        return columns.stream().map(Column::heading).toList();
    }

    /** Leaves out the columns in which no row has anything. */
    static final class Builder {
        private final List<Column> columns = new ArrayList<>();
        private final List<Row> rows = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();

        Builder(String title) {
            text(title);
        }

        Builder text(String heading) {
            columns.add(new Column(heading, false));
            return this;
        }

        Builder numbers(String... headings) {
            for (String heading : headings) {
                columns.add(new Column(heading, true));
            }
            return this;
        }

        void row(String... cells) {
            row(0, List.of(cells));
        }

        /** The cells that are missing at the end are empty. */
        void row(int depth, List<String> cells) {
            List<String> all = new ArrayList<>(cells);
            while (all.size() < columns.size()) {
                all.add("");
            }
            rows.add(new Row(depth, all));
        }

        void note(String note) {
            notes.add(note);
        }

        TextTable build() {
            for (int column = columns.size() - 1; column > 0; column--) {
                if (isEmpty(column)) {
                    columns.remove(column);
                    for (Row row : rows) {
                        row.cells().remove(column);
                    }
                }
            }
            return new TextTable(columns, rows, notes);
        }

        private boolean isEmpty(int column) {
            for (Row row : rows) {
                if (!row.cells().get(column).isEmpty()) {
                    return false;
                }
            }
            return true;
        }
    }
}
