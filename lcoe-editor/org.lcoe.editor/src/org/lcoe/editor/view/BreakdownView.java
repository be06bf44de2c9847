package org.lcoe.editor.view;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.Editors;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.editor.live.LiveModels;

/** The figures of the model in the active editor: its tree, its targets and a choice of scenario. */
public final class BreakdownView extends ViewPart implements IPartListener2 {
    public static final String ID = "org.lcoe.editor.breakdown";

    private final Consumer<LiveModel> listener = this::modelChanged;
    private @Nullable BreakdownPanel panel;

    @Override
    public void createPartControl(Composite parent) {
        panel = new BreakdownPanel(parent);
        getSite().getPage().addPartListener(this);
        LiveModels.addListener(listener);
        update();
    }

    @Override
    public void setFocus() {
        if (panel != null) {
            panel.setFocus();
        }
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(this);
        LiveModels.removeListener(listener);
        panel = null;
        super.dispose();
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        // The page still names the closing editor as its active one.
        PlatformUI.getWorkbench().getDisplay().asyncExec(this::update);
    }

    private void modelChanged(LiveModel unused) {
        update();
    }

    private void update() {
        if (panel != null) {
            panel.show(LiveModels.of(Editors.documentOf(getSite().getPage().getActiveEditor())));
        }
    }
}
