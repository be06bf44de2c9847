package org.lcoe.editor.navigate;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.LiveModels;
import org.lcoe.editor.live.WorkspaceFiles;
import org.lcoe.ide.Rename;
import org.lcoe.ide.Span;

/** A rename as an Eclipse refactoring, which gives it the preview and one undo for all files. */
final class RenameRefactoring extends Refactoring {
    private final Path file;
    private final int offset;
    private @Nullable Rename rename;
    private String newName = "";

    RenameRefactoring(Path file, int offset) {
        this.file = file;
        this.offset = offset;
    }

    String oldName() {
        return Objects.requireNonNull(rename).name();
    }

    void setNewName(String name) {
        newName = name;
    }

    @Override
    public String getName() {
        return "Rename";
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor progress) {
        try {
            rename = Rename.at(file, offset, LiveModels.files(), LiveModels.TEXTS, progress::isCanceled);
        } catch (Rename.Refusal e) {
            return RefactoringStatus.createFatalErrorStatus(e.getMessage());
        } catch (CancellationException e) {
            throw new OperationCanceledException();
        }
        for (Path changed : rename.places().keySet()) {
            if (LiveModels.documentOf(changed) == null
                    && WorkspaceFiles.inWorkspace(changed).isEmpty()) {
                return RefactoringStatus.createFatalErrorStatus(
                        changed + " has this name too, and is outside the workspace. Open it, then rename.");
            }
        }
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor progress) {
        try {
            Objects.requireNonNull(rename).check(newName, progress::isCanceled);
            return new RefactoringStatus();
        } catch (Rename.Refusal e) {
            return RefactoringStatus.createFatalErrorStatus(e.getMessage());
        } catch (CancellationException e) {
            throw new OperationCanceledException();
        }
    }

    @Override
    public Change createChange(IProgressMonitor progress) {
        CompositeChange all = new CompositeChange("Rename " + oldName() + " to " + newName);
        Map<Path, List<Span>> places = Objects.requireNonNull(rename).places();
        places.forEach((changed, spans) -> {
            TextChange change = changeOf(changed, places.size() > 1);
            change.setEdit(new MultiTextEdit());
            spans.forEach(span -> change.addEdit(new ReplaceEdit(span.offset(), span.length(), newName)));
            all.add(change);
        });
        return all;
    }

    /** Several files are saved together. Were only some, the build would see half a rename, and Problems would not. */
    private static TextChange changeOf(Path changed, boolean save) {
        String title = String.valueOf(changed.getFileName());
        List<IFile> resources = WorkspaceFiles.inWorkspace(changed);
        if (resources.isEmpty()) {
            IDocument document = Objects.requireNonNull(LiveModels.documentOf(changed));
            return save ? new SavedDocumentChange(title, document) : new DocumentChange(title, document);
        }
        TextFileChange change = new TextFileChange(title, resources.get(0));
        change.setSaveMode(save ? TextFileChange.FORCE_SAVE : TextFileChange.KEEP_SAVE_STATE);
        return change;
    }
}
