package org.lcoe.editor.view;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.jspecify.annotations.Nullable;

/** A tree whose rows are made anew at every edit, and which keeps what is open and selected by the rows' keys. */
public final class KeyedTree<T> implements ITreeContentProvider, IElementComparer {
    private static final int MOST_OPENED = 200;

    private final TreeViewer viewer;
    private final Class<T> type;
    private final Function<T, String> key;
    private final Function<T, List<T>> members;
    private final Set<String> openedOnce = new HashSet<>();
    private List<T> roots = List.of();

    public KeyedTree(TreeViewer viewer, Class<T> type, Function<T, String> key, Function<T, List<T>> members) {
        this.viewer = viewer;
        this.type = type;
        this.key = key;
        this.members = members;
        viewer.setUseHashlookup(true);
        viewer.setComparer(this);
        viewer.setContentProvider(this);
        viewer.setInput(this);
    }

    /** Hears the user's clicks and arrow keys, but not a selection that a refresh restores. */
    public void onClick(Consumer<T> action) {
        viewer.getTree().addListener(SWT.Selection, event -> {
            if (event.item != null && type.isInstance(event.item.getData())) {
                action.accept(type.cast(event.item.getData()));
            }
        });
    }

    /** A top row opens when it first has members, unless they are so many that each refresh would slow the typing. */
    public void show(List<T> rows) {
        if (viewer.getControl().isDisposed()) {
            return;
        }
        roots = rows;
        viewer.refresh();
        for (T row : rows) {
            if (hasChildren(row) && members.apply(row).size() <= MOST_OPENED && openedOnce.add(key.apply(row))) {
                viewer.setExpandedState(row, true);
            }
        }
    }

    /** Forgets what was open, for another model. */
    public void clear() {
        show(List.of());
        openedOnce.clear();
    }

    @Override
    public Object[] getElements(Object input) {
        return roots.toArray();
    }

    @Override
    public Object[] getChildren(Object row) {
        return members.apply(type.cast(row)).toArray();
    }

    @Override
    public @Nullable Object getParent(Object row) {
        return null;
    }

    @Override
    public boolean hasChildren(Object row) {
        return !members.apply(type.cast(row)).isEmpty();
    }

    @Override
    public boolean equals(Object one, Object other) {
        return keyOf(one).equals(keyOf(other));
    }

    @Override
    public int hashCode(Object row) {
        return keyOf(row).hashCode();
    }

    private Object keyOf(Object row) {
        return type.isInstance(row) ? key.apply(type.cast(row)) : row;
    }
}
