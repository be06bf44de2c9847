package org.lcoe.editor.start;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.command.PathField;
import org.lcoe.editor.live.WorkspaceFiles;
import org.lcoe.ide.Rename;
import org.lcoe.tasks.NewModel;

/** The fields for a new model's name and folder, in three columns of a grid. */
final class Destination {
    private final Text name;
    private final PathField folder;

    Destination(Composite parent, Path proposed, Runnable changed) {
        new Label(parent, SWT.NONE).setText("&Model name:");
        name = new Text(parent, SWT.BORDER);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(name);
        folder = new PathField(parent, "F&older:", proposed.toString(), List.of(), changed);
        name.addModifyListener(event -> changed.run());
    }

    /** The selected folder, or that of the file in front. */
    static Path proposed(IWorkbench workbench, @Nullable IStructuredSelection selection) {
        IResource selected = selection == null ? null : Adapters.adapt(selection.getFirstElement(), IResource.class);
        IEditorPart editor =
                workbench.getActiveWorkbenchWindow().getActivePage().getActiveEditor();
        if (selected == null && editor != null) {
            selected = editor.getEditorInput().getAdapter(IFile.class);
        }
        Path folder = selected == null
                ? null
                : WorkspaceFiles.pathOf(selected instanceof IFile ? selected.getParent() : selected);
        return folder == null ? ModelFolders.usual() : folder;
    }

    /** The name that is nearest to a text, and is not taken. */
    void propose(String text) {
        String stem = text.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{Nd}]+", "_")
                .replaceAll("^_|_$", "");
        stem = Rename.faultOf(stem) == null ? stem : "model_" + stem;
        String free = stem;
        Path in = folder.path();
        for (int i = 2; in != null && Files.exists(file(in, free)); i++) {
            free = stem + "_" + i;
        }
        name.setText(free);
        name.selectAll();
    }

    /** Null when the model can be written. */
    @Nullable
    String fault() {
        String fault = Rename.faultOf(name.getText().strip());
        Path in = folder.path();
        if (fault != null) {
            return fault;
        }
        if (in == null || Files.isRegularFile(in)) {
            return "Give a folder's whole path, or browse for one. It is made if it does not exist.";
        }
        return Files.exists(file()) ? file().getFileName() + " exists already. Choose another name." : null;
    }

    NewModel model() {
        return new NewModel(
                Objects.requireNonNull(folder.path()), name.getText().strip(), false);
    }

    Path file() {
        return file(model().folder(), name.getText().strip());
    }

    private static Path file(Path folder, String name) {
        return folder.resolve(name + "." + WorkspaceFiles.EXTENSION);
    }
}
