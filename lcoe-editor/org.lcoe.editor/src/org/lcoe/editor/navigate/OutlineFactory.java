package org.lcoe.editor.navigate;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.Editors;
import org.lcoe.editor.live.LiveModels;

/** Gives the Generic Editor an outline when it shows a model. */
public final class OutlineFactory implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
        if (adaptable instanceof ITextEditor editor && LiveModels.of(Editors.documentOf(editor)) != null) {
            return type.cast(new OutlinePage(editor));
        }
        return null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }
}
