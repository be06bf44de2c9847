package org.lcoe.editor.start;

import java.util.Objects;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.TaskRunner;
import org.lcoe.tasks.InitTask;
import org.lcoe.tasks.NewModel;
import org.lcoe.tasks.TaskFailure;

/** New LCOE Model: one of the templates, under a name of the user's. */
public final class NewModelWizard extends Wizard implements INewWizard {
    public static final String ID = "org.lcoe.editor.newModel";

    private @Nullable NewModelPage page;

    @Override
    public void init(IWorkbench workbench, @Nullable IStructuredSelection selection) {
        setWindowTitle("New LCOE Model");
        page = new NewModelPage(Destination.proposed(workbench, selection));
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        NewModelPage answers = Objects.requireNonNull(page);
        NewModel model = answers.destination().model();
        try {
            TaskRunner.run(
                    getContainer(),
                    "Writing the model",
                    model.folder(),
                    context ->
                            new InitTask(context, model).from(answers.template().word()));
        } catch (TaskFailure e) {
            answers.setErrorMessage(e.getMessage());
            return false;
        }
        ModelFolders.open(
                PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
                answers.destination().file());
        return true;
    }
}
