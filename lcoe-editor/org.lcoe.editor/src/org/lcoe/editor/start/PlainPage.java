package org.lcoe.editor.start;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** A page among the editors that is only read. It is not there again after a restart. */
abstract class PlainPage extends EditorPart {
    static void open(IWorkbenchWindow window, String id, String title) {
        try {
            window.getActivePage().openEditor(new Input(title), id);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
    }

    /** A folder that the build has put into the bundle, as files. */
    static Path bundled(String folder) throws IOException {
        URL entry = FrameworkUtil.getBundle(PlainPage.class).getEntry(folder + "/");
        if (entry == null) {
            throw new IOException("The editor was built without its " + folder);
        }
        return new File(FileLocator.toFileURL(entry).getPath()).toPath();
    }

    @Override
    public final void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public final void doSave(IProgressMonitor progress) {}

    @Override
    public final void doSaveAs() {}

    @Override
    public final boolean isDirty() {
        return false;
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return false;
    }

    private record Input(String title) implements IEditorInput {
        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public @Nullable ImageDescriptor getImageDescriptor() {
            return null;
        }

        @Override
        public String getName() {
            return title;
        }

        @Override
        public @Nullable IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public String getToolTipText() {
            return title;
        }

        @Override
        public <T> @Nullable T getAdapter(Class<T> type) {
            return null;
        }
    }
}
