package org.lcoe.editor.view;

import java.util.stream.Stream;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.wizards.newresource.BasicNewFileResourceWizard;
import org.eclipse.ui.wizards.newresource.BasicNewFolderResourceWizard;
import org.lcoe.editor.start.ImportWizard;
import org.lcoe.editor.start.NewModelWizard;

/** The Breakdown below, where its columns and the text both have the whole width; the report, once shown, on the right. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.6f, editor);
        below.addView(BreakdownView.ID);
        below.addView(IPageLayout.ID_PROBLEM_VIEW);
        below.addPlaceholder(NewSearchUI.SEARCH_VIEW_ID);
        below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        IFolderLayout files = layout.createFolder("files", IPageLayout.LEFT, 0.16f, editor);
        files.addView(IPageLayout.ID_PROJECT_EXPLORER);
        files.addView(IPageLayout.ID_OUTLINE);
        layout.createPlaceholderFolder("report", IPageLayout.RIGHT, 0.5f, editor)
                .addPlaceholder(ReportView.ID);
        layout.addNewWizardShortcut(NewModelWizard.ID);
        layout.addNewWizardShortcut(ImportWizard.ID);
        layout.addNewWizardShortcut(BasicNewFolderResourceWizard.WIZARD_ID);
        layout.addNewWizardShortcut(BasicNewFileResourceWizard.WIZARD_ID);
        Stream.of(
                        BreakdownView.ID,
                        ReportView.ID,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_PROGRESS_VIEW)
                .forEach(layout::addShowViewShortcut);
    }
}
