package org.lcoe.editor.navigate;

import java.nio.file.Path;
import java.util.List;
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
        Objects.requireNonNull(rename).places().forEach((changed, spans) -> {
            String title = String.valueOf(changed.getFileName());
            IDocument document = LiveModels.documentOf(changed);
            List<IFile> resources = WorkspaceFiles.inWorkspace(changed);
            TextChange change = resources.isEmpty()
                    ? new DocumentChange(title, document)
                    : new TextFileChange(title, resources.get(0));
            change.setEdit(new MultiTextEdit());
            spans.forEach(span -> change.addEdit(new ReplaceEdit(span.offset(), span.length(), newName)));
            all.add(change);
        });
        return all;
    }
}
