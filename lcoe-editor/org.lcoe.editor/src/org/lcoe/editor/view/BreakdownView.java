package org.lcoe.editor.view;

import java.util.Objects;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.Editors;
import org.lcoe.editor.live.FrontModel;
import org.lcoe.editor.live.LiveModels;

/** The figures of the model in front: its tree, its targets, its change and a choice of scenario. */
public final class BreakdownView extends ViewPart {
    public static final String ID = "org.lcoe.editor.breakdown";

    private @Nullable BreakdownPanel panel;

    @Override
    public void createPartControl(Composite parent) {
        BreakdownPanel made = new BreakdownPanel(parent);
        panel = made;
        IWorkbenchPage page = getSite().getPage();
        FrontModel.follow(
                page,
                parent,
                model -> made.show(
                        model, Objects.equals(model, LiveModels.of(Editors.documentOf(page.getActiveEditor())))));
    }

    @Override
    public void setFocus() {
        if (panel != null) {
            panel.setFocus();
        }
    }
}
