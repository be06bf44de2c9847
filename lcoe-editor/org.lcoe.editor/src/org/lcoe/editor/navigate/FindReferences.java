package org.lcoe.editor.navigate;

import org.eclipse.jface.text.IDocument;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.lcoe.editor.command.ModelHandler;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.ide.Span;

/** Lists every place of the name at the caret, in this file and in those that share it by import. */
public final class FindReferences extends ModelHandler {
    @Override
    protected void run(ITextEditor editor, IDocument document, LiveModel model, Span selection) {
        NewSearchUI.runQueryInBackground(new ReferenceSearch(model.file(), selection.offset()));
    }
}
