package org.lcoe.editor.start;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.TaskRunner;
import org.lcoe.tasks.TaskFailure;

/** From a workbook to a model: choose the file, point at its totals, and see the result before it is written. */
public final class ImportWizard extends Wizard implements INewWizard, IImportWizard {
    public static final String ID = "org.lcoe.editor.importWorkbook";

    private final WorkbookPage workbook = new WorkbookPage();
    private final TotalsPage totals = new TotalsPage(workbook);
    private final PreviewPage preview = new PreviewPage(workbook, totals);

    @Override
    public void init(IWorkbench workbench, @Nullable IStructuredSelection selection) {
        setWindowTitle("Import Workbook");
        setNeedsProgressMonitor(true);
        workbook.propose(Destination.proposed(workbench, selection), selection);
    }

    @Override
    public void addPages() {
        addPage(workbook);
        addPage(totals);
        addPage(preview);
    }

    /** Only a model that has been seen is written. */
    @Override
    public boolean canFinish() {
        return preview.equals(getContainer().getCurrentPage()) && preview.isPageComplete();
    }

    @Override
    public boolean performFinish() {
        Path file = workbook.destination().file();
        try {
            TaskRunner.run(
                    getContainer(),
                    "Writing the model",
                    file.resolveSibling(""),
                    workbook.task().andThen(totals.answers()).andThen(task -> task));
        } catch (TaskFailure e) {
            // A model whose totals are not the workbook's is written all the same, and the task says so.
            MessageDialog.openError(getShell(), getWindowTitle(), e.getMessage());
        }
        if (!Files.exists(file)) {
            return false;
        }
        ModelFolders.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow(), file);
        return true;
    }
}
