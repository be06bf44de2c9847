package org.lcoe.editor.navigate;

import java.util.Objects;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.text.edits.UndoEdit;
import org.jspecify.annotations.Nullable;

/** A change to an open file outside the workspace that is saved at once, as is its undo. */
final class SavedDocumentChange extends DocumentChange {
    private final IDocument document;

    SavedDocumentChange(String name, IDocument document) {
        super(name, document);
        this.document = document;
    }

    @Override
    public RefactoringStatus isValid(IProgressMonitor progress) throws CoreException {
        return buffer() == null
                ? RefactoringStatus.createFatalErrorStatus(getName() + " has been closed. Open it, and rename again.")
                : super.isValid(progress);
    }

    @Override
    protected void commit(IDocument changed, IProgressMonitor progress) throws CoreException {
        Objects.requireNonNull(buffer()).commit(progress, false);
    }

    @Override
    protected Change createUndoChange(UndoEdit edit) {
        SavedDocumentChange undo = new SavedDocumentChange(getName(), document);
        undo.setEdit(edit);
        return undo;
    }

    private @Nullable ITextFileBuffer buffer() {
        return FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    }
}
