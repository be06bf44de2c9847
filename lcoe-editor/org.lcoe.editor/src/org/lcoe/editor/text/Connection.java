package org.lcoe.editor.text;

import java.util.function.Consumer;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.assist.Invocation;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.editor.live.LiveModels;

/** Ties an editor to its live model. The Generic Editor installs it as a reconciler, which gives it the viewer. */
public final class Connection implements IReconciler, ITextInputListener {
    private static final String CONTEXT = "org.lcoe.editor.context";

    private final Consumer<LiveModel> listener = this::modelChanged;
    private final ProblemAnnotations annotations = new ProblemAnnotations();
    private @Nullable ITextViewer viewer;
    private @Nullable IDocument document;

    @Override
    public void install(ITextViewer installed) {
        viewer = installed;
        installed.addTextInputListener(this);
        LiveModels.addListener(listener);
        follow(installed.getDocument());
        StyledText widget = installed.getTextWidget();
        widget.addListener(SWT.FocusIn, event -> {
            LiveModel model = LiveModels.of(document);
            if (model != null) {
                model.refreshIfInputsChanged();
            }
        });
        Minings.fitTo(installed);
        // The editor is not yet known to its page, and has no content assistant yet.
        widget.getDisplay().asyncExec(() -> {
            activateCommands(installed);
            Invocation.watch(installed);
            if (!widget.isDisposed()) {
                // In place of the Generic Editor's pile of hovers, which gives an error a large and nearly empty box.
                installed.setTextHover(new Hovers(), IDocument.DEFAULT_CONTENT_TYPE);
            }
        });
    }

    @Override
    public void uninstall() {
        LiveModels.removeListener(listener);
        if (viewer != null) {
            viewer.removeTextInputListener(this);
        }
        follow(null);
        viewer = null;
    }

    @Override
    public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    @Override
    public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {}

    @Override
    public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
        follow(next);
    }

    private void follow(@Nullable IDocument next) {
        IDocument old = document;
        document = next;
        if (next != null) {
            LiveModels.open(next);
        }
        if (old != null) {
            LiveModels.close(old);
        }
    }

    private void modelChanged(LiveModel model) {
        if (model.equals(LiveModels.of(document))
                && model.phase() != LiveModel.Phase.ANALYSING
                && viewer instanceof SourceViewer source
                && source.getTextWidget() != null) {
            source.updateCodeMinings();
            annotations.show(source, model);
        }
    }

    private static void activateCommands(ITextViewer viewer) {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            for (IWorkbenchPage page : window.getPages()) {
                for (IEditorReference reference : page.getEditorReferences()) {
                    IEditorPart editor = reference.getEditor(false);
                    if (editor != null && viewer.equals(editor.getAdapter(ITextViewer.class))) {
                        editor.getSite().getService(IContextService.class).activateContext(CONTEXT);
                    }
                }
            }
        }
    }
}
