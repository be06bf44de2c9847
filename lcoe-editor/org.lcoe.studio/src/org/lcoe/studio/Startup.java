package org.lcoe.studio;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.command.NewModelWizard;

/** Opens the file named on the command line, or in a new workspace a starter model. */
public final class Startup implements IStartup {
    @Override
    public void earlyStartup() {
        try {
            boolean firstStart = ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0;
            IFile file = fileToOpen(System.getProperty("lcoe.open", ""));
            if (file != null) {
                PlatformUI.getWorkbench().getDisplay().asyncExec(() -> open(file, firstStart));
            }
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }

    private static @Nullable IFile fileToOpen(String argument) throws CoreException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        IProject project = root.getProject(NewModelWizard.DEFAULT_PROJECT);
        if (argument.isEmpty()) {
            boolean wanted = root.getProjects().length == 0 && !"false".equals(System.getProperty("lcoe.starter"));
            return wanted ? NewModelWizard.create(project.getFile("my_project.lcoe")) : null;
        }
        Path path = Path.of(argument).toAbsolutePath().normalize();
        Path folder = path.getParent();
        if (folder == null || !Files.isRegularFile(path)) {
            throw new CoreException(Status.error("There is no file " + path));
        }
        for (IFile known : root.findFilesForLocationURI(path.toUri())) {
            if (known.getProject().isOpen()) {
                known.refreshLocal(IResource.DEPTH_ZERO, null);
                if (known.exists()) {
                    return known;
                }
            }
        }
        return link(project, folder).getFile(String.valueOf(path.getFileName()));
    }

    /** A link leaves the user's folder as it is, where a project would write its own files there. */
    private static IFolder link(IProject project, Path folder) throws CoreException {
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        String name = Objects.toString(folder.getFileName(), "root");
        IFolder link = project.getFolder(name);
        for (int i = 2; project.findMember(link.getName()) != null; i++) {
            link = project.getFolder(name + " " + i);
        }
        // Without the folders beneath it: it may be a home folder.
        link.createFilter(
                IResourceFilterDescription.EXCLUDE_ALL | IResourceFilterDescription.FOLDERS,
                new FileInfoMatcherDescription("org.eclipse.core.resources.regexFilterMatcher", ".*"),
                IResource.NONE,
                null);
        link.createLink(folder.toUri(), IResource.NONE, null);
        return link;
    }

    private static void open(IFile file, boolean maximise) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        if (maximise) {
            // The default window is too narrow for the text and its figures side by side.
            window.getShell().setMaximized(true);
        }
        try {
            BasicNewResourceWizard.selectAndReveal(file, window);
            IDE.openEditor(window.getActivePage(), file);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }
}
