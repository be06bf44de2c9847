package org.lcoe.editor.review;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.command.PathField;
import org.lcoe.editor.live.TaskRunner;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.ide.Snapshot;
import org.lcoe.tasks.EvaluateTask;
import org.lcoe.tasks.ModelFiles;
import org.lcoe.tasks.TaskFailure;

/** Writes the report and the workbook into a folder, for those who have no editor. */
public final class ExportFigures extends ReviewCommand {
    private static final String TITLE = "Export Report and Workbook";

    public ExportFigures() {
        super(TITLE);
    }

    @Override
    void run(IWorkbenchPage page, Snapshot model, Evaluation evaluation) throws TaskFailure {
        Shell shell = page.getWorkbenchWindow().getShell();
        // Not beside the model, where the workbook that it came from may have its name.
        ExportDialog dialog = new ExportDialog(shell, model.file().resolveSibling("reports"), evaluation.model());
        if (dialog.open() != Window.OK) {
            return;
        }
        save(page, model);
        List<Path> written = TaskRunner.run(
                progress(),
                "Exporting",
                model.file().resolveSibling(""),
                context -> new EvaluateTask(context, ModelFiles.file(model.file()))
                        .formats(dialog.formats)
                        .exportTo(dialog.folder));
        String names =
                written.stream().map(file -> String.valueOf(file.getFileName())).collect(Collectors.joining(" and "));
        if (MessageDialog.open(
                        MessageDialog.INFORMATION,
                        shell,
                        TITLE,
                        "Wrote " + names + " into\n" + dialog.folder,
                        SWT.NONE,
                        "Close",
                        "&Open the folder")
                == 1) {
            Program.launch(dialog.folder.toString());
        }
    }

    private static final class ExportDialog extends Dialog {
        private final String model;
        private final List<String> formats = new ArrayList<>(List.of("html", "xlsx"));
        private Path folder;
        private @Nullable PathField field;

        ExportDialog(Shell parent, Path folder, String model) {
            super(parent);
            this.folder = folder;
            this.model = model;
        }

        @Override
        protected Control createDialogArea(Composite parent) {
            getShell().setText(TITLE);
            Composite area = (Composite) super.createDialogArea(parent);
            ((GridLayout) area.getLayout()).numColumns = 3;
            field = new PathField(area, "&Folder:", folder.toString(), List.of(), this::validate);
            addChoice(area, "html", "The &report, " + model + ".html");
            addChoice(area, "xlsx", "The &workbook, " + model + ".xlsx");
            Label note = new Label(area, SWT.NONE);
            note.setText(SAVED_FIRST);
            GridDataFactory.fillDefaults().span(3, 1).applyTo(note);
            return area;
        }

        private void addChoice(Composite area, String format, String label) {
            Button choice = new Button(area, SWT.CHECK);
            choice.setText(label);
            choice.setSelection(true);
            GridDataFactory.fillDefaults().span(3, 1).applyTo(choice);
            choice.addListener(SWT.Selection, event -> {
                formats.remove(format);
                if (choice.getSelection()) {
                    formats.add(format);
                }
                validate();
            });
        }

        private void validate() {
            getButton(IDialogConstants.OK_ID).setEnabled(field != null && field.path() != null && !formats.isEmpty());
        }

        @Override
        protected void okPressed() {
            folder = Objects.requireNonNull(Objects.requireNonNull(field).path());
            String taken = formats.stream()
                    .map(format -> model + "." + format)
                    .filter(name -> Files.exists(folder.resolve(name)))
                    .collect(Collectors.joining(" and "));
            if (taken.isEmpty()
                    || MessageDialog.open(
                                    MessageDialog.WARNING,
                                    getShell(),
                                    TITLE,
                                    "The folder has " + taken + " already.",
                                    SWT.NONE,
                                    "&Replace",
                                    "Cancel")
                            == 0) {
                super.okPressed();
            }
        }
    }
}
