package org.lcoe.editor.live;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IEditorRegistry;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.lcoe.ide.Edit;
import org.lcoe.ide.Span;

/** Finds, opens and edits the editors of models. */
public final class Editors {
    private Editors() {}

    /** Null for a part that is no text editor. */
    public static @Nullable IDocument documentOf(@Nullable IWorkbenchPart part) {
        if (part instanceof ITextEditor editor && editor.getDocumentProvider() != null) {
            return editor.getDocumentProvider().getDocument(editor.getEditorInput());
        }
        return null;
    }

    /** Opens a file and selects a stretch of it. */
    public static @Nullable IEditorPart reveal(Path file, Span span, boolean activate) {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        IWorkbenchPart active = page.getActivePart();
        try {
            IEditorPart part = open(page, file, activate);
            if (part instanceof ITextEditor editor) {
                editor.selectAndReveal(span.offset(), span.length());
            }
            if (!activate && active != null) {
                page.activate(active);
            }
            return part;
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
            return null;
        }
    }

    /** Lines count from 1. */
    public static void revealLine(Path file, int line) {
        IEditorPart part = reveal(file, new Span(0, 0), true);
        IDocument document = documentOf(part);
        if (part instanceof ITextEditor editor && document != null) {
            try {
                editor.selectAndReveal(document.getLineOffset(Math.min(line, document.getNumberOfLines()) - 1), 0);
            } catch (BadLocationException e) {
                throw new IllegalArgumentException("There is no line " + line, e);
            }
        }
    }

    private static @Nullable IEditorPart open(IWorkbenchPage page, Path file, boolean activate)
            throws PartInitException {
        IDocument document = LiveModels.documentOf(file);
        for (IEditorReference reference : page.getEditorReferences()) {
            IEditorPart editor = reference.getEditor(false);
            if (document != null && document.equals(documentOf(editor))) {
                return page.openEditor(editor.getEditorInput(), reference.getId(), activate);
            }
        }
        List<IFile> resources = WorkspaceFiles.inWorkspace(file);
        // A CSV file opens as text, where the system would hand it to a spreadsheet program or to nothing.
        String id = file.toString().endsWith(".xlsx")
                ? IEditorRegistry.SYSTEM_EXTERNAL_EDITOR_ID
                : "org.eclipse.ui.genericeditor.GenericEditor";
        return resources.isEmpty()
                ? IDE.openEditor(page, file.toUri(), id, activate)
                : IDE.openEditor(page, resources.get(0), id, activate);
    }

    /** Applies an edit that was computed for the document's present text. */
    public static void apply(IDocument document, Edit edit) {
        try {
            document.replace(edit.span().offset(), edit.span().length(), edit.text());
        } catch (BadLocationException e) {
            throw new IllegalStateException("The edit is for another text", e);
        }
    }
}
