package org.lcoe.editor.command;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.lcoe.dsl.format.Formatter;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.ide.Edit;
import org.lcoe.ide.Span;
import org.lcoe.ide.Typing;

/** Formats the file as {@code lcoe:format} does. */
public final class FormatTextCommand extends ModelHandler {
    @Override
    protected void run(ITextEditor editor, IDocument document, LiveModel model, Span selection) {
        String text = document.get();
        String formatted = Formatter.format(text);
        if (!formatted.equals(text)) {
            int caret = Typing.samePlace(text, selection.offset(), formatted);
            apply(editor, document, List.of(Edit.between(text, formatted)));
            editor.selectAndReveal(caret, 0);
        } else if (!Formatter.canFormat(text)) {
            editor.getAdapter(IEditorStatusLine.class)
                    .setMessage(true, "Not formatted: mend the syntax errors first.", null);
        }
    }
}
