package org.lcoe.editor.command;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.Editors;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.editor.live.LiveModels;
import org.lcoe.ide.Edit;
import org.lcoe.ide.Span;

/** A command on the model in the active editor. */
public abstract class ModelHandler extends AbstractHandler {
    protected abstract void run(ITextEditor editor, IDocument document, LiveModel model, Span selection);

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
            IDocument document = Editors.documentOf(editor);
            LiveModel model = LiveModels.of(document);
            if (document != null && model != null) {
                run(editor, document, model, new Span(selection.getOffset(), selection.getLength()));
                return null;
            }
        }
        MessageDialog.openInformation(HandlerUtil.getActiveShell(event), "LCOE", "Open a .lcoe file first.");
        return null;
    }

    /** Applies edits, given in the order of the text, as one step of undo. */
    protected static void apply(ITextEditor editor, IDocument document, List<Edit> edits) {
        if (editor instanceof ITextEditorExtension2 checked && !checked.validateEditorInputState()) {
            return;
        }
        IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
        target.beginCompoundChange();
        target.setRedraw(false);
        try {
            for (int i = edits.size() - 1; i >= 0; i--) {
                Editors.apply(document, edits.get(i));
            }
        } finally {
            target.setRedraw(true);
            target.endCompoundChange();
        }
    }
}
