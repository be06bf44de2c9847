package org.lcoe.editor.command;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.format.Starter;

/** New LCOE Model: a starter that evaluates at once. It makes the project and folder where there are none. */
public final class NewModelWizard extends Wizard implements INewWizard {
    public static final String DEFAULT_PROJECT = "models";

    private final NewModelPage page = new NewModelPage();

    @Override
    public void init(IWorkbench workbench, @Nullable IStructuredSelection selection) {
        setWindowTitle("New LCOE Model");
        IResource selected = selection == null ? null : Adapters.adapt(selection.getFirstElement(), IResource.class);
        IEditorPart editor =
                workbench.getActiveWorkbenchWindow().getActivePage().getActiveEditor();
        if (selected == null && editor != null) {
            selected = editor.getEditorInput().getAdapter(IFile.class);
        }
        if (selected != null) {
            page.proposeFolder(selected instanceof IFile ? selected.getParent() : selected);
        }
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        try {
            IFile file = create(page.file());
            BasicNewResourceWizard.selectAndReveal(
                    file, PlatformUI.getWorkbench().getActiveWorkbenchWindow());
            IDE.openEditor(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
            return true;
        } catch (CoreException e) {
            page.setErrorMessage(e.getStatus().getMessage());
            return false;
        }
    }

    /** Writes a starter model named after its file. It never overwrites. */
    public static IFile create(IFile file) throws CoreException {
        if (!file.getProject().exists()) {
            file.getProject().create(null);
        }
        file.getProject().open(null);
        createFolders(file.getParent());
        String name = file.getFullPath().removeFileExtension().lastSegment();
        file.create(new ByteArrayInputStream(Starter.model(name).getBytes(StandardCharsets.UTF_8)), false, null);
        return file;
    }

    private static void createFolders(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            createFolders(folder.getParent());
            folder.create(true, true, null);
        }
    }
}
