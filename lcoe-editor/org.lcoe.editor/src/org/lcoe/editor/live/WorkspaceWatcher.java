package org.lcoe.editor.live;

import java.nio.file.Path;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceProxy;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** Finds the workspace's models and hears of changes to files. A project needs no nature or builder for it. */
final class WorkspaceWatcher implements IResourceChangeListener {
    private @Nullable IWorkspace workspace;

    synchronized void start() {
        if (workspace != null) {
            return;
        }
        IWorkspace watched = ResourcesPlugin.getWorkspace();
        workspace = watched;
        watched.addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
        ICoreRunnable search = progress -> watched.getRoot().accept(WorkspaceWatcher::visit, IResource.NONE);
        Job.createSystem("Finding models", search).schedule();
    }

    synchronized void stop() {
        if (workspace != null) {
            workspace.removeResourceChangeListener(this);
            workspace = null;
        }
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        try {
            event.getDelta().accept(WorkspaceWatcher::changed);
        } catch (CoreException e) {
            Platform.getLog(WorkspaceWatcher.class).log(e.getStatus());
        }
    }

    private static boolean visit(IResourceProxy proxy) {
        if (proxy.getType() == IResource.FILE && proxy.getName().endsWith("." + WorkspaceFiles.EXTENSION)) {
            check(proxy.requestResource());
        }
        return !proxy.isDerived();
    }

    private static boolean changed(IResourceDelta delta) {
        IResource resource = delta.getResource();
        boolean removed = delta.getKind() == IResourceDelta.REMOVED;
        boolean isModel = WorkspaceFiles.EXTENSION.equals(resource.getFileExtension());
        if (resource.getType() != IResource.FILE
                || (delta.getKind() == IResourceDelta.CHANGED && (delta.getFlags() & IResourceDelta.CONTENT) == 0)) {
            return true;
        }
        if (isModel && removed) {
            // A file of a deleted project no longer has a location, so look at them all.
            LiveModels.files().stream()
                    .filter(file -> file.endsWith(resource.getName())
                            && WorkspaceFiles.inWorkspace(file).isEmpty())
                    .forEach(LiveModels::forget);
        } else if (isModel && !resource.isDerived(IResource.CHECK_ANCESTORS)) {
            check(resource);
        }
        Path file = WorkspaceFiles.pathOf(resource);
        if (file != null && !LiveModels.isOpen(file)) {
            LiveModels.refreshReadersOf(file);
        }
        return true;
    }

    /** An open model follows its editor, not the disk. */
    private static void check(IResource model) {
        Path file = WorkspaceFiles.pathOf(model);
        if (file != null && !LiveModels.isOpen(file)) {
            LiveModels.check(file);
        }
    }
}
