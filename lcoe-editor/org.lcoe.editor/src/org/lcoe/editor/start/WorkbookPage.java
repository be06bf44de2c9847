package org.lcoe.editor.start;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.command.PathField;
import org.lcoe.editor.live.WorkspaceFiles;
import org.lcoe.tasks.ImportTask;
import org.lcoe.tasks.NewModel;
import org.lcoe.tasks.TaskContext;

/** Asks for the workbook, and where its model goes. */
final class WorkbookPage extends WizardPage {
    private static final List<String> KINDS = List.of("*.xlsx", "*.xlsm", "*.xls", "*.csv");

    private Path folder = ModelFolders.usual();
    private String selected = "";
    private @Nullable PathField source;
    private @Nullable Destination destination;
    private String currency = "";

    WorkbookPage() {
        super("workbook", "The workbook", null);
        setDescription("Choose the workbook or CSV file with your cost breakdown. It is only read.");
        setPageComplete(false);
    }

    void propose(Path proposed, @Nullable IStructuredSelection selection) {
        folder = proposed;
        IFile file = selection == null ? null : Adapters.adapt(selection.getFirstElement(), IFile.class);
        if (file != null && KINDS.contains("*." + file.getFileExtension())) {
            selected = Objects.toString(WorkspaceFiles.pathOf(file), "");
        }
    }

    Destination destination() {
        return Objects.requireNonNull(destination);
    }

    Path file() {
        return Objects.requireNonNull(Objects.requireNonNull(source).path());
    }

    /** Reads the fields now, so that the task can be made on any thread. */
    Function<TaskContext, ImportTask> task() {
        NewModel model = destination().model();
        Path from = file();
        String code = currency;
        return context -> new ImportTask(context, model, from).currency(code.isEmpty() ? null : code);
    }

    @Override
    public void createControl(Composite parent) {
        Composite fields = new Composite(parent, SWT.NONE);
        fields.setLayout(new GridLayout(3, false));
        source = new PathField(fields, "&Workbook:", selected, KINDS, this::sourceChanged);
        destination = new Destination(fields, folder, this::validate);
        new Label(fields, SWT.NONE).setText("&Currency:");
        Text code = new Text(fields, SWT.BORDER);
        code.setMessage("As the workbook says; or a code such as EUR");
        code.addModifyListener(event -> currency = code.getText().strip());
        GridDataFactory.fillDefaults().span(2, 1).applyTo(code);
        setControl(fields);
        sourceChanged();
    }

    private void sourceChanged() {
        Path path = Objects.requireNonNull(source).path();
        if (path != null && Files.isRegularFile(path)) {
            destination().propose(String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", ""));
        }
        validate();
    }

    private void validate() {
        Path path = Objects.requireNonNull(source).path();
        String fault =
                path == null ? null : Files.isRegularFile(path) ? destination().fault() : "There is no file " + path;
        setErrorMessage(fault);
        setPageComplete(path != null && fault == null);
    }
}
