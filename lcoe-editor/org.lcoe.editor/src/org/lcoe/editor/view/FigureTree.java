package org.lcoe.editor.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.ide.Breakdown;

/** Rows of figures in columns, with a bar behind each share. Figures that are out of date are grey. */
final class FigureTree {
    private static final Color BAR = new Color(0x3D, 0x8B, 0xD9);
    private static final Color STALE = new Color(0x90, 0x90, 0x90);
    private static final int BAR_OPACITY = 110;
    private static final int PADDING = 18;
    private static final int NARROWEST_NAME = 110;
    private static final int SCROLL_BAR = 16;

    private final Tree tree;
    private final KeyedTree<Breakdown.Row> rows;
    private final List<String> titles;
    private boolean stale;
    private @Nullable Color plain;

    FigureTree(Composite parent, List<String> titles, Consumer<Breakdown.Row> onClick) {
        this.titles = titles;
        TreeViewer viewer = new TreeViewer(parent, SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
        tree = viewer.getTree();
        tree.setHeaderVisible(true);
        for (int i = 0; i < titles.size(); i++) {
            TreeViewerColumn column = new TreeViewerColumn(viewer, i == 0 ? SWT.LEFT : SWT.RIGHT);
            column.getColumn().setText(titles.get(i));
            column.getColumn().setWidth(100);
            column.setLabelProvider(new Cells(i));
        }
        // GTK stretches the last column, which would push its figures out of sight.
        TreeViewerColumn filler = new TreeViewerColumn(viewer, SWT.NONE);
        filler.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> ""));
        filler.getColumn().setWidth(1);
        ColumnViewerToolTipSupport.enableFor(viewer);
        rows = new KeyedTree<>(viewer, Breakdown.Row.class, Breakdown.Row::key, Breakdown.Row::members);
        rows.onClick(onClick);
        tree.addListener(SWT.PaintItem, this::paintBar);
        tree.addListener(SWT.Expand, event -> tree.getDisplay().asyncExec(() -> fitColumns(false)));
        tree.addListener(SWT.Resize, event -> fitNames());
    }

    Control control() {
        return tree;
    }

    /** GTK selects the first row of a tree that gets the focus, which would send the editor to that row's line. */
    void setFocus() {
        if (tree.getSelectionCount() == 0 && tree.getItemCount() > 0) {
            tree.setSelection(tree.getTopItem());
        }
        tree.setFocus();
    }

    void clear() {
        rows.clear();
    }

    void show(List<Breakdown.Row> next, boolean outOfDate) {
        boolean first = tree.getItemCount() == 0;
        if (outOfDate != stale) {
            // For the tree as a whole: on GTK a theme's colour overrides that of a cell.
            plain = outOfDate ? tree.getForeground() : plain;
            tree.setForeground(outOfDate ? STALE : plain);
        }
        stale = outOfDate;
        rows.show(next);
        fitColumns(first);
    }

    /** A number that is cut short would mislead, so columns grow to fit. They shrink only for another model. */
    private void fitColumns(boolean shrink) {
        if (tree.isDisposed()) {
            return;
        }
        List<TreeItem> visible = new ArrayList<>();
        collect(tree.getItems(), visible);
        GC gc = new GC(tree);
        try {
            for (int i = 1; i < titles.size(); i++) {
                int index = i;
                int width = Stream.concat(
                                Stream.of(titles.get(i)),
                                visible.stream()
                                        .map(item -> item.getText(index))
                                        .sorted(Comparator.comparingInt(String::length)
                                                .reversed())
                                        .limit(5))
                        .mapToInt(text -> gc.textExtent(text).x + PADDING)
                        .max()
                        .orElseThrow();
                TreeColumn column = tree.getColumn(i);
                if (shrink || column.getWidth() < width) {
                    column.setWidth(width);
                }
            }
        } finally {
            gc.dispose();
        }
        fitNames();
    }

    /** The names get what the figures leave. One that is cut short is whole in its tooltip. */
    private void fitNames() {
        int width = tree.getSize().x - SCROLL_BAR;
        for (int i = 1; i < titles.size(); i++) {
            width -= tree.getColumn(i).getWidth();
        }
        width = Math.max(NARROWEST_NAME, width);
        if (tree.getColumn(0).getWidth() != width) {
            tree.getColumn(0).setWidth(width);
        }
    }

    private static void collect(TreeItem[] items, List<TreeItem> visible) {
        for (TreeItem item : items) {
            visible.add(item);
            if (item.getExpanded()) {
                collect(item.getItems(), visible);
            }
        }
    }

    private void paintBar(Event event) {
        if (event.index == titles.indexOf(Breakdown.SHARE) && event.item.getData() instanceof Breakdown.Row row) {
            Rectangle cell = ((TreeItem) event.item).getBounds(event.index);
            int width = (int) Math.round((cell.width - 4) * Math.min(1, Math.abs(row.share())));
            GC gc = event.gc;
            Color background = gc.getBackground();
            gc.setBackground(stale ? STALE : BAR);
            gc.setAlpha(BAR_OPACITY);
            gc.fillRectangle(cell.x + 2, event.y + 3, width, event.height - 6);
            gc.setAlpha(255);
            gc.setBackground(background);
        }
    }

    private static final class Cells extends ColumnLabelProvider {
        private final int column;

        Cells(int column) {
            this.column = column;
        }

        @Override
        public String getText(Object row) {
            return ((Breakdown.Row) row).cells().get(column);
        }

        @Override
        public @Nullable String getToolTipText(Object row) {
            return column == 0 ? getText(row) : null;
        }

        @Override
        public @Nullable Image getImage(Object row) {
            Severity miss = ((Breakdown.Row) row).miss();
            if (column > 0 || miss == null) {
                return null;
            }
            String image = miss == Severity.ERROR ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK;
            return PlatformUI.getWorkbench().getSharedImages().getImage(image);
        }
    }
}
