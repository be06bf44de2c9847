package org.lcoe.editor.command;

import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.ide.Span;
import org.lcoe.ide.Typing;

/** Comments the selected lines out, or in again. */
public final class ToggleComment extends ModelHandler {
    @Override
    protected void run(ITextEditor editor, IDocument document, LiveModel model, Span selection) {
        apply(editor, document, Typing.toggleComment(document.get(), selection));
    }
}
