package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.result.ItemFigures;

/** A table whose first column heads its rows. */
public record HtmlTable(Layout layout, String title, String caption, List<Column> columns, List<Row> rows)
        implements Block {
    /** How a table sits on the page. */
    public enum Layout {
        /** Scrolls sideways on a phone. */
        WIDE,
        /** Becomes one card a row on a phone. */
        CARDS,
        /** May stand beside another block. */
        NARROW,
        /** Rows fold under the row above them that is less deep. */
        TREE,
        /** Set like a tree, without groups. */
        LINES,
        /** Shaded cells of one width. */
        HEAT,
        /** Hidden until its title is clicked, and not printed until then. */
        CLOSED;

        public String style() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A heading, and how its cells are aligned. */
    public record Column(String title, boolean numeric) {
        static final String UNIT = "Unit";

        /** Its class in the style sheet; null for plain text. */
        public @Nullable String style() {
            return numeric ? "n" : title.equals(UNIT) ? "unit" : null;
        }
    }

    /** A line of cells; a strong one is a group or a total. */
    public record Row(int depth, boolean strong, List<HtmlCell> cells, Tag tag) {}

    /**
     * What a row stands for, so that a link or an editor can find it.
     *
     * @param anchor empty where no link leads to it
     * @param item the path of its item or the name of its result; else empty
     */
    public record Tag(String anchor, String item, @Nullable Location location) {
        static final Tag NONE = new Tag("", "", null);
    }

    /** Whether a phone shows each cell with its column's title. */
    public boolean titlesCells() {
        return layout == Layout.CARDS || layout == Layout.TREE || layout == Layout.LINES;
    }

    /** Whether its figures would stand too far from their names at the page's full width. */
    public boolean isShort() {
        return columns.size() <= 3 && !titlesCells();
    }

    static String anchor(String path) {
        return "item-" + path;
    }

    /** Whether rows fold under this one. */
    public boolean folds(int row) {
        return row + 1 < rows.size()
                && rows.get(row + 1).depth() > rows.get(row).depth();
    }

    /** Collects columns, then rows. A row may stop short; a column with nothing in it is left out. */
    static final class Builder {
        private final List<Column> columns = new ArrayList<>();
        private final List<Row> rows = new ArrayList<>();

        Builder text(String title) {
            columns.add(new Column(title, false));
            return this;
        }

        /** The unit of the figures in each row, where the rows differ in it. */
        Builder units() {
            return text(Column.UNIT);
        }

        Builder numbers(String... titles) {
            for (String title : titles) {
                columns.add(new Column(title, true));
            }
            return this;
        }

        void row(HtmlCell... cells) {
            row(0, false, List.of(cells));
        }

        void row(int depth, boolean strong, List<HtmlCell> cells) {
            rows.add(new Row(depth, strong, cells, Tag.NONE));
        }

        /** Says what the last row stands for. */
        void tag(Tag tag) {
            Row last = rows.remove(rows.size() - 1);
            rows.add(new Row(last.depth(), last.strong(), last.cells(), tag));
        }

        /** The last row is the one that links to this item lead to. */
        void defines(ItemFigures item) {
            boolean written = item.kind() != ItemFigures.Kind.COMPUTED;
            tag(new Tag(anchor(item.path()), item.path(), written ? item.location() : null));
        }

        boolean isEmpty() {
            return rows.isEmpty();
        }

        HtmlTable build(Layout layout, String title, String caption) {
            List<Integer> kept = new ArrayList<>();
            List<Column> headings = new ArrayList<>();
            for (int column = 0; column < columns.size(); column++) {
                if (layout == Layout.HEAT || isUsed(column)) {
                    kept.add(column);
                    headings.add(columns.get(column));
                }
            }
            List<Row> lines = new ArrayList<>();
            for (Row row : rows) {
                List<HtmlCell> cells = new ArrayList<>();
                for (int column : kept) {
                    cells.add(cell(row, column));
                }
                lines.add(new Row(row.depth(), row.strong(), cells, row.tag()));
            }
            return new HtmlTable(layout, title, caption, headings, lines);
        }

        private boolean isUsed(int column) {
            for (Row row : rows) {
                if (!cell(row, column).isEmpty()) {
                    return true;
                }
            }
            return false;
        }

        private static HtmlCell cell(Row row, int column) {
            return column < row.cells().size() ? row.cells().get(column) : HtmlCell.EMPTY;
        }
    }
}
