package org.lcoe.editor.start;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.importer.entry.ShownCell;

/** A workbook's sheets, and the numbers of one of them with their rows' labels. A click chooses a cell. */
final class SheetGrid {
    /** Before the cells: the row's number and its label. */
    private static final int LEADING = 2;

    private static final int MOST_COLUMNS = 200;
    private static final int DIGITS = 6;
    private static final String MARK = "▶ ";
    private static final Color CHOSEN = new Color(0xFF, 0xE0, 0x82);
    private static final Color ON_CHOSEN = new Color(0, 0, 0);

    private final org.eclipse.swt.widgets.List sheets;
    private final Table table;
    private final Map<String, List<ShownCell>> bySheet = new LinkedHashMap<>();
    private List<Map<Integer, ShownCell>> rows = List.of();
    private List<Integer> columns = List.of();
    private Set<String> chosen = Set.of();

    SheetGrid(Composite parent, Consumer<ShownCell> onClick) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(1340, 330)
                .applyTo(sash);
        sheets = new org.eclipse.swt.widgets.List(sash, SWT.BORDER | SWT.V_SCROLL);
        sheets.addListener(SWT.Selection, event -> showSheet());
        table = new Table(sash, SWT.BORDER | SWT.VIRTUAL | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, rows.get(event.index)));
        // Else the selected row's colour would hide which of its cells is chosen.
        table.addListener(SWT.Selection, event -> table.deselectAll());
        table.addListener(SWT.MouseDown, event -> {
            ShownCell cell = cellAt(new Point(event.x, event.y));
            if (cell != null) {
                onClick.accept(cell);
            }
        });
        // The row's label may have scrolled out of sight.
        table.addListener(SWT.MouseMove, event -> {
            ShownCell cell = cellAt(new Point(event.x, event.y));
            table.setToolTipText(cell == null ? null : describe(cell).replace("&", "&&"));
        });
        sash.setWeights(13, 87);
    }

    static String describe(ShownCell cell) {
        return text(cell.value())
                + (cell.label().isEmpty() ? "" : ", " + cell.label())
                + (cell.heading().isEmpty() || cell.heading().equals(cell.label()) ? "" : ", under " + cell.heading());
    }

    private static String text(double value) {
        return Numbers.format(value, DIGITS);
    }

    void show(List<ShownCell> numbers) {
        bySheet.clear();
        numbers.forEach(cell -> bySheet.computeIfAbsent(cell.sheet(), sheet -> new ArrayList<>())
                .add(cell));
        sheets.setItems(bySheet.keySet().toArray(String[]::new));
        sheets.select(0);
        showSheet();
    }

    /** Null for a file without sheets. */
    @Nullable
    String sheet() {
        return sheets.getSelectionCount() == 0 ? null : sheets.getSelection()[0];
    }

    void mark(Set<String> addresses) {
        chosen = addresses;
        table.clearAll();
    }

    void reveal(ShownCell cell) {
        if (!cell.sheet().equals(sheet())) {
            sheets.setSelection(sheets.indexOf(cell.sheet()));
            showSheet();
        }
        int column = columns.indexOf(cell.column());
        for (int i = 0; i < rows.size() && column >= 0; i++) {
            if (rows.get(i).containsValue(cell)) {
                int top = Math.max(0, i - 3);
                table.showColumn(table.getColumn(LEADING + column));
                // GTK heeds only the last of two requests to scroll.
                table.getDisplay().timerExec(100, () -> {
                    if (!table.isDisposed()) {
                        table.setTopIndex(top);
                    }
                });
            }
        }
    }

    private void showSheet() {
        Map<Integer, Map<Integer, ShownCell>> byRow = new TreeMap<>();
        Map<Integer, ShownCell> headed = new TreeMap<>();
        for (ShownCell cell : bySheet.getOrDefault(sheet(), List.of())) {
            byRow.computeIfAbsent(cell.row(), row -> new TreeMap<>()).put(cell.column(), cell);
            headed.merge(
                    cell.column(), cell, (earlier, later) -> later.heading().isEmpty() ? earlier : later);
        }
        table.setRedraw(false);
        table.removeAll();
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        rows = List.copyOf(byRow.values());
        columns = headed.keySet().stream().limit(MOST_COLUMNS).toList();
        addColumn("Row", SWT.LEFT, 48);
        addColumn("Label", SWT.LEFT, 200);
        for (ShownCell one : headed.values().stream().limit(MOST_COLUMNS).toList()) {
            String letter = one.address().replaceAll(".*!|\\d", "");
            addColumn(letter + (one.heading().isEmpty() ? "" : ": " + one.heading()), SWT.RIGHT, widthOf(one.column()));
        }
        addColumn("", SWT.LEFT, 1);
        table.setItemCount(rows.size());
        table.setRedraw(true);
    }

    /** A number that is cut short would mislead. */
    private int widthOf(int column) {
        String longest = rows.stream()
                .map(row -> row.get(column))
                .filter(Objects::nonNull)
                .map(cell -> text(cell.value()))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        GC gc = new GC(table);
        int width = gc.textExtent(MARK + longest).x + 10;
        gc.dispose();
        return Math.max(90, width);
    }

    private void addColumn(String title, int alignment, int width) {
        TableColumn column = new TableColumn(table, alignment);
        column.setText(title.replace("&", "&&"));
        column.setToolTipText(column.getText());
        column.setWidth(width);
    }

    private void fill(TableItem item, Map<Integer, ShownCell> row) {
        item.setText(0, String.valueOf(row.values().iterator().next().row() + 1));
        item.setText(
                1,
                row.values().stream()
                        .map(ShownCell::label)
                        .filter(label -> !label.isEmpty())
                        .findFirst()
                        .orElse(""));
        for (int i = 0; i < columns.size(); i++) {
            ShownCell cell = row.get(columns.get(i));
            if (cell != null) {
                boolean marked = chosen.contains(cell.address());
                item.setText(LEADING + i, (marked ? MARK : "") + text(cell.value()));
                item.setBackground(LEADING + i, marked ? CHOSEN : null);
                item.setForeground(LEADING + i, marked ? ON_CHOSEN : null);
            }
        }
    }

    private @Nullable ShownCell cellAt(Point point) {
        TableItem item = table.getItem(point);
        for (int i = 0; item != null && i < columns.size(); i++) {
            if (item.getBounds(LEADING + i).contains(point)) {
                return rows.get(table.indexOf(item)).get(columns.get(i));
            }
        }
        return null;
    }
}
