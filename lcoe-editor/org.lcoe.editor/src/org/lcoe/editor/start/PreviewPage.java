package org.lcoe.editor.start;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.StudioPhrasing;
import org.lcoe.editor.live.TaskRunner;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.importer.Agreement;
import org.lcoe.importer.ImportedModel;
import org.lcoe.tasks.ImportTask;
import org.lcoe.tasks.TaskContext;
import org.lcoe.tasks.TaskFailure;

/** The model as it would be written, under its agreement with the workbook. */
final class PreviewPage extends WizardPage {
    private final WorkbookPage workbook;
    private final TotalsPage totals;
    private @Nullable Text findings;
    private @Nullable StyledText text;

    PreviewPage(WorkbookPage workbook, TotalsPage totals) {
        super("preview", "The model", null);
        this.workbook = workbook;
        this.totals = totals;
        setDescription("Nothing is written until you finish.");
    }

    @Override
    public void createControl(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        findings = new Text(sash, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        findings.setFont(JFaceResources.getTextFont());
        text = new StyledText(sash, SWT.BORDER | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        sash.setWeights(45, 55);
        setControl(sash);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        setPageComplete(false);
        if (visible) {
            show("", "", null, NONE);
            getShell().getDisplay().asyncExec(this::preview);
        }
    }

    private void preview() {
        Function<TaskContext, ImportTask> task = workbook.task().andThen(totals.answers());
        try {
            ImportedModel model = TaskRunner.ask(
                    getContainer(),
                    "Making the model",
                    workbook.file().resolveSibling(""),
                    context -> task.apply(context).preview());
            String found = Stream.concat(
                            Stream.of(model.summary()),
                            model.warnings().stream().map(warning -> "Warning: " + warning))
                    .map(StudioPhrasing.WORDS::reword)
                    .collect(Collectors.joining("\n"));
            Agreement agreement = model.agreement();
            if (agreement == null) {
                show(
                        found,
                        model.text(),
                        "No formulas were followed, so compare these totals with the sheet's yourself.",
                        WARNING);
            } else {
                boolean all = agreement.agreeing() == agreement.compared();
                show(
                        found,
                        model.text(),
                        (agreement.totalsAgree()
                                        ? "The totals are the workbook's. "
                                        : "The totals are NOT the workbook's. ")
                                + Numbers.format(agreement.agreeing(), 1) + " of "
                                + Numbers.format(agreement.compared(), 1)
                                + " cells agree. Nothing is written until you finish.",
                        !agreement.totalsAgree() ? ERROR : all ? INFORMATION : WARNING);
            }
            setPageComplete(true);
        } catch (TaskFailure e) {
            // A question's later lines are commands to type, where here there are cells to click.
            String why = String.valueOf(e.getMessage()).replaceFirst("(?s) Run one of these commands.*", "");
            show(
                    why,
                    "",
                    "There is no model yet. Go back, and click the cells of the totals or fill in what is asked for below.",
                    ERROR);
        }
    }

    private void show(String found, String model, @Nullable String message, int kind) {
        Objects.requireNonNull(findings).setText(found);
        StyledText shown = Objects.requireNonNull(text);
        shown.setText(model);
        // The comment above the model line says what the findings do.
        shown.setTopIndex(
                (int) model.lines().takeWhile(line -> line.startsWith("//")).count());
        setMessage(message, kind);
    }
}
