package org.lcoe.editor.command;

import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.lcoe.editor.live.WorkspaceFiles;
import org.lcoe.ide.Rename;

/** Asks for the new model's name and folder. */
final class NewModelPage extends WizardPage {
    private String name = "my_project";
    private String folder = NewModelWizard.DEFAULT_PROJECT;

    NewModelPage() {
        super("model", "LCOE model", null);
        setDescription("Create a small commented model to start from.");
    }

    void proposeFolder(IResource container) {
        folder = container.getFullPath().makeRelative().toString();
    }

    IFile file() {
        return ResourcesPlugin.getWorkspace().getRoot().getFile(path());
    }

    @Override
    public void createControl(Composite parent) {
        Composite fields = new Composite(parent, SWT.NONE);
        fields.setLayout(new GridLayout(2, false));
        addField(fields, "Model &name:", name, text -> name = text).selectAll();
        addField(fields, "&Project or folder:", folder, text -> folder = text);
        setControl(fields);
        validate();
    }

    private Text addField(Composite parent, String label, String value, Consumer<String> setter) {
        new Label(parent, SWT.NONE).setText(label);
        Text field = new Text(parent, SWT.BORDER);
        field.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
        field.setText(value);
        field.addModifyListener(event -> {
            setter.accept(field.getText().strip());
            validate();
        });
        return field;
    }

    private IPath path() {
        return IPath.fromOSString(folder).makeAbsolute().append(name + "." + WorkspaceFiles.EXTENSION);
    }

    private void validate() {
        String fault = Rename.faultOf(name);
        if (fault == null) {
            IStatus status = ResourcesPlugin.getWorkspace().validatePath(path().toString(), IResource.FILE);
            if (!status.isOK()) {
                fault = folder.isEmpty() ? "Name a project. It is made if it does not exist." : status.getMessage();
            } else if (file().exists()) {
                fault = path().makeRelative() + " exists already. Choose another name.";
            }
        }
        setErrorMessage(fault);
        setPageComplete(fault == null);
    }
}
