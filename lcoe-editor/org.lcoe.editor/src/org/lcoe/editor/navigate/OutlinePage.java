package org.lcoe.editor.navigate;

import java.util.function.Consumer;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.Editors;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.editor.live.LiveModels;
import org.lcoe.editor.view.KeyedTree;
import org.lcoe.ide.Outline;
import org.lcoe.ide.Snapshot;

/** The statements of a model as a tree. A click goes to the line. */
final class OutlinePage extends ContentOutlinePage {
    private final ITextEditor editor;
    private final Consumer<LiveModel> listener = this::show;
    private @Nullable Snapshot shown;
    private @Nullable KeyedTree<Outline.Entry> tree;

    OutlinePage(ITextEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        tree = new KeyedTree<>(getTreeViewer(), Outline.Entry.class, Outline.Entry::key, Outline.Entry::members);
        tree.onClick(entry ->
                editor.selectAndReveal(entry.span().offset(), entry.span().length()));
        getTreeViewer().setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
        LiveModels.addListener(listener);
        LiveModel model = LiveModels.of(Editors.documentOf(editor));
        if (model != null) {
            show(model);
        }
    }

    @Override
    public void dispose() {
        LiveModels.removeListener(listener);
        super.dispose();
    }

    private void show(LiveModel model) {
        Snapshot snapshot = model.latest();
        if (tree != null
                && snapshot != null
                && model.equals(LiveModels.of(Editors.documentOf(editor)))
                && (shown == null || !shown.text().equals(snapshot.text()))) {
            shown = snapshot;
            tree.show(snapshot.outline());
        }
    }

    private static final class Labels extends LabelProvider
            implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
        @Override
        public StyledString getStyledText(Object element) {
            if (!(element instanceof Outline.Entry entry)) {
                return new StyledString();
            }
            StyledString text = new StyledString(entry.name());
            return entry.label().isEmpty() ? text : text.append("  " + entry.label(), StyledString.QUALIFIER_STYLER);
        }
    }
}
