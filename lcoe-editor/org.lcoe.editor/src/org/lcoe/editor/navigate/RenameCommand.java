package org.lcoe.editor.navigate;

import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.lcoe.editor.command.ModelHandler;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.ide.Rename;
import org.lcoe.ide.Span;

/** Asks for a new name, with a preview of the changes. */
public final class RenameCommand extends ModelHandler {
    @Override
    protected void run(ITextEditor editor, IDocument document, LiveModel model, Span selection) {
        RenameRefactoring refactoring = new RenameRefactoring(model.file(), selection.offset());
        RefactoringWizard wizard = new RefactoringWizard(refactoring, RefactoringWizard.DIALOG_BASED_USER_INTERFACE) {
            @Override
            protected void addUserInputPages() {
                addPage(new NamePage(refactoring));
            }
        };
        wizard.setDefaultPageTitle("Rename");
        try {
            new RefactoringWizardOpenOperation(wizard).run(editor.getSite().getShell(), "Rename");
        } catch (InterruptedException cancelled) {
            editor.setFocus();
        }
    }

    private static final class NamePage extends UserInputWizardPage {
        private final RenameRefactoring refactoring;

        NamePage(RenameRefactoring refactoring) {
            super("name");
            this.refactoring = refactoring;
        }

        @Override
        public void createControl(Composite parent) {
            Composite row = new Composite(parent, SWT.NONE);
            row.setLayout(new GridLayout(2, false));
            new Label(row, SWT.NONE).setText("New &name:");
            Text name = new Text(row, SWT.BORDER);
            name.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
            name.setText(refactoring.oldName());
            name.selectAll();
            name.addModifyListener(event -> {
                refactoring.setNewName(name.getText().strip());
                String fault = Rename.faultOf(name.getText().strip());
                setPageComplete(
                        fault == null ? new RefactoringStatus() : RefactoringStatus.createFatalErrorStatus(fault));
            });
            setPageComplete(false);
            setControl(row);
        }
    }
}
