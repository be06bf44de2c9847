package org.lcoe.editor.command;

import java.io.IOException;
import java.io.Writer;
import java.net.MalformedURLException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.lcoe.editor.live.JobProgress;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.editor.live.LiveModels;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.ide.Snapshot;
import org.lcoe.ide.Span;
import org.lcoe.report.html.HtmlReport;

/** Writes the HTML report of the text in the editor, saved or not, and opens it in the browser. */
public final class OpenReport extends ModelHandler {
    private static final String TITLE = "LCOE report";

    @Override
    protected void run(ITextEditor editor, IDocument document, LiveModel model, Span selection) {
        Shell shell = editor.getSite().getShell();
        Job job = Job.create("Writing the report of " + model.file().getFileName(), progress -> {
            try {
                Runnable outcome = report(model, progress, shell);
                PlatformUI.getWorkbench().getDisplay().asyncExec(outcome);
                return Status.OK_STATUS;
            } catch (CancellationException e) {
                return Status.CANCEL_STATUS;
            } catch (IOException e) {
                return Status.error("The report could not be written: " + e.getMessage(), e);
            }
        });
        job.schedule();
    }

    private static Runnable report(LiveModel model, IProgressMonitor progress, Shell shell) throws IOException {
        Snapshot snapshot = model.current();
        if (snapshot == null || snapshot.instant()) {
            snapshot = Snapshot.of(
                    model.file(), LiveModels.TEXTS, JobProgress.full(new JobProgress(progress, () -> false)));
        }
        Evaluation evaluation = snapshot.evaluation();
        if (evaluation == null) {
            String why =
                    snapshot.errors() > 0 ? "the model has errors. Mend them first." : "this file has no model line.";
            return () -> MessageDialog.openInformation(shell, TITLE, "There is no report, because " + why);
        }
        // Not in target/lcoe, where a report of unsaved text could pass for the build's.
        Path folder = Files.createTempDirectory("lcoe-report");
        Path page = folder.resolve(evaluation.model() + ".html");
        folder.toFile().deleteOnExit();
        page.toFile().deleteOnExit();
        try (Writer out = Files.newBufferedWriter(page)) {
            HtmlReport.write(evaluation, snapshot.diagnostics(), out);
        }
        return () -> open(page, shell);
    }

    private static void open(Path page, Shell shell) {
        try {
            PlatformUI.getWorkbench()
                    .getBrowserSupport()
                    .getExternalBrowser()
                    .openURL(page.toUri().toURL());
        } catch (PartInitException | MalformedURLException e) {
            MessageDialog.openInformation(shell, TITLE, "No browser could be started. The report is in " + page);
        }
    }
}
