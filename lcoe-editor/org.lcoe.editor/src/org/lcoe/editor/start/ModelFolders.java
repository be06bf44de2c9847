package org.lcoe.editor.start;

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
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.lcoe.editor.live.WorkspaceFiles;

/** Brings a model's folder into the workspace, where its neighbours show and its problems are listed. */
public final class ModelFolders {
    private static final String PROJECT = "models";
    private static final String MATCHER = "org.eclipse.ui.ide.multiFilter";
    /** The folder may be a home folder, so hidden folders and those more than two below it stay out. */
    private static final String LEFT_OUT = "1.0-projectRelativePath-matches-false-true-(.*/\\.[^/]*|([^/]+/){3}.*)";

    private ModelFolders() {}

    /** Where a model goes when the user has no folder in mind. */
    static Path usual() {
        IProject project = root().getProject(PROJECT);
        Path existing = WorkspaceFiles.pathOf(project);
        return existing != null ? existing : Path.of(root().getLocation().toOSString(), PROJECT);
    }

    /** Opens a file in the editor, and shows it among its neighbours. On the UI thread. */
    public static void open(IWorkbenchWindow window, Path path) {
        try {
            IFile file = find(path);
            BasicNewResourceWizard.selectAndReveal(file, window);
            IDE.openEditor(window.getActivePage(), file);
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }

    private static IFile find(Path path) throws CoreException {
        Path folder = path.getParent();
        if (folder == null || !Files.isRegularFile(path)) {
            throw new CoreException(Status.error("There is no file " + path));
        }
        if (path.startsWith(usual())) {
            project();
        }
        for (IFile known : root().findFilesForLocationURI(path.toUri())) {
            if (known.getProject().isOpen()) {
                known.refreshLocal(IResource.DEPTH_ZERO, null);
                if (known.exists()) {
                    if (known.getParent() instanceof IFolder link
                            && link.isLinked()
                            && link.getProject().getName().equals(PROJECT)) {
                        widen(link);
                    }
                    known.getParent().refreshLocal(IResource.DEPTH_INFINITE, null);
                    return known;
                }
            }
        }
        return link(folder).getFile(String.valueOf(path.getFileName()));
    }

    /** A link leaves the user's folder as it is, where a project would write its own files there. */
    private static IFolder link(Path folder) throws CoreException {
        IProject project = project();
        String name = Objects.toString(folder.getFileName(), "root");
        IFolder link = project.getFolder(name);
        for (int i = 2; project.findMember(link.getName()) != null; i++) {
            link = project.getFolder(name + " " + i);
        }
        filter(link);
        link.createLink(folder.toUri(), IResource.NONE, null);
        return link;
    }

    /** The first release linked a folder with a filter that hid all its folders. */
    private static void widen(IFolder link) throws CoreException {
        for (IResourceFilterDescription old : link.getFilters()) {
            if (".*".equals(old.getFileInfoMatcherDescription().getArguments())) {
                filter(link);
                old.delete(IResource.NONE, null);
            }
        }
    }

    private static void filter(IFolder link) throws CoreException {
        link.createFilter(
                IResourceFilterDescription.EXCLUDE_ALL
                        | IResourceFilterDescription.FOLDERS
                        | IResourceFilterDescription.INHERITABLE,
                new FileInfoMatcherDescription(MATCHER, LEFT_OUT),
                IResource.NONE,
                null);
    }

    private static IProject project() throws CoreException {
        IProject project = root().getProject(PROJECT);
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        return project;
    }

    private static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }
}
