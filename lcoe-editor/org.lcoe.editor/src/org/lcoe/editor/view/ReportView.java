package org.lcoe.editor.view;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.FrontModel;

/** The report of the text in the editor, saved or not. */
public final class ReportView extends ViewPart {
    public static final String ID = "org.lcoe.editor.report";

    private @Nullable ReportPanel panel;

    @Override
    public void createPartControl(Composite parent) {
        ReportPanel made = new ReportPanel(parent);
        panel = made;
        FrontModel.follow(getSite().getPage(), parent, made::show);
    }

    @Override
    public void setFocus() {
        if (panel != null) {
            panel.setFocus();
        }
    }

    /** Shows the view, and leaves the caret in the text. */
    public static final class ShowReport extends AbstractHandler {
        @Override
        public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
            IWorkbenchPage page =
                    HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
            try {
                if (page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE) instanceof ReportView view
                        && view.panel != null) {
                    view.panel.present();
                }
            } catch (PartInitException e) {
                throw new ExecutionException("The report could not be shown", e);
            }
            return null;
        }
    }
}
