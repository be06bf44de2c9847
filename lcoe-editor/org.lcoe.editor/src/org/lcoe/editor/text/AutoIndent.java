package org.lcoe.editor.text;

import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.lcoe.ide.Edit;
import org.lcoe.ide.Span;
import org.lcoe.ide.Typing;

/** Indents a new line, closes a new group, and moves a closing brace back. */
public final class AutoIndent implements IAutoEditStrategy {
    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        Typing.Keystroke keystroke = command.text == null
                ? null
                : Typing.keystroke(document.get(), new Edit(new Span(command.offset, command.length), command.text));
        if (keystroke != null) {
            command.offset = keystroke.edit().span().offset();
            command.length = keystroke.edit().span().length();
            command.text = keystroke.edit().text();
            command.caretOffset = keystroke.caret();
            command.shiftsCaret = false;
        }
    }
}
