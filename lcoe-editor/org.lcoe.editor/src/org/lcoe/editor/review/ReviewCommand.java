package org.lcoe.editor.review;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.Editors;
import org.lcoe.editor.live.FrontModel;
import org.lcoe.editor.live.JobProgress;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.editor.live.LiveModels;
import org.lcoe.editor.live.TaskRunner;
import org.lcoe.editor.live.WorkspaceFiles;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.ide.Snapshot;
import org.lcoe.tasks.TaskFailure;

/** A command that runs a task on the model in front. Tasks read the disk, as the build does. */
abstract class ReviewCommand extends AbstractHandler {
    static final String SAVED_FIRST = "Unsaved changes to the model and its inputs are saved first.";

    private final String title;

    ReviewCommand(String title) {
        this.title = title;
    }

    abstract void run(IWorkbenchPage page, Snapshot model, Evaluation evaluation) throws TaskFailure;

    @Override
    public final @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        LiveModel model = FrontModel.of(window.getActivePage());
        try {
            if (model == null) {
                throw new TaskFailure("Open a model first.");
            }
            Snapshot snapshot = model.current();
            if (snapshot == null || snapshot.awaitsSamples()) {
                snapshot = evaluate(model);
            }
            Evaluation evaluation = snapshot.evaluation();
            if (evaluation == null) {
                throw new TaskFailure(
                        snapshot.errors() > 0
                                ? "The model has errors. Mend them first: the Problems view lists them."
                                : "This file has no model line. Open a model that imports it.");
            }
            run(window.getActivePage(), snapshot, evaluation);
        } catch (TaskFailure e) {
            MessageDialog.openError(window.getShell(), title, e.getMessage());
        }
        return null;
    }

    private static Snapshot evaluate(LiveModel model) throws TaskFailure {
        return TaskRunner.ask(progress(), "Evaluating", model.file().resolveSibling(""), context -> {
            try {
                return Snapshot.of(
                        model.file(),
                        LiveModels.TEXTS,
                        JobProgress.full(context.frontEnd().monitor("")));
            } catch (CancellationException e) {
                throw new TaskFailure("The run was cancelled.");
            }
        });
    }

    static IRunnableContext progress() {
        return PlatformUI.getWorkbench().getProgressService();
    }

    static void save(IWorkbenchPage page, Snapshot model) throws TaskFailure {
        for (IEditorPart editor : page.getDirtyEditors()) {
            IDocument document = Editors.documentOf(editor);
            Path file = document == null ? null : WorkspaceFiles.pathOf(document);
            if (file != null && (file.equals(model.file()) || model.inputs().contains(file))) {
                page.saveEditor(editor, false);
                if (editor.isDirty()) {
                    throw new TaskFailure(editor.getTitle() + " could not be saved, so nothing was written.");
                }
            }
        }
    }
}
