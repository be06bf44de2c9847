package org.lcoe.editor.review;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.lcoe.data.accepted.AcceptedFile;
import org.lcoe.editor.live.StudioPhrasing;
import org.lcoe.editor.live.TaskRunner;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Verdict;
import org.lcoe.ide.Snapshot;
import org.lcoe.report.run.CheckedFile;
import org.lcoe.tasks.AcceptTask;
import org.lcoe.tasks.ModelFiles;
import org.lcoe.tasks.TaskFailure;

/** Records the model's figures as those that a review has agreed on, after saying what they are. */
public final class AcceptFigures extends ReviewCommand {
    private static final String TITLE = "Accept Figures";
    private static final int MOST_DOUBTS = 5;

    public AcceptFigures() {
        super(TITLE);
    }

    @Override
    void run(IWorkbenchPage page, Snapshot model, Evaluation evaluation) throws TaskFailure {
        Shell shell = page.getWorkbenchWindow().getShell();
        if (MessageDialog.open(
                        MessageDialog.QUESTION,
                        shell,
                        TITLE,
                        question(model, evaluation),
                        SWT.NONE,
                        "&Accept",
                        "Cancel")
                == 0) {
            save(page, model);
            TaskRunner.run(
                    progress(),
                    "Accepting",
                    model.file().resolveSibling(""),
                    context -> new AcceptTask(context, ModelFiles.file(model.file())));
        }
    }

    private static String question(Snapshot model, Evaluation evaluation) {
        ItemFigures lcoe = evaluation.base().lcoe();
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add("Accept " + evaluation.model()
                + (lcoe == null ? "" : " at an LCOE of " + lcoe.measure().format(lcoe.value())) + "?");
        List<Diagnostic> doubts = Stream.concat(
                        model.diagnostics().stream().filter(CheckedFile::isWeakening),
                        evaluation.allTargets().stream()
                                .filter(target -> !target.met())
                                .map(Verdict::asDiagnostic))
                .toList();
        doubts.stream()
                .limit(MOST_DOUBTS)
                .forEach(doubt -> paragraphs.add("Note that " + StudioPhrasing.WORDS.reword(doubt.message()) + "."));
        if (doubts.size() > MOST_DOUBTS) {
            paragraphs.add("The Problems view has " + (doubts.size() - MOST_DOUBTS) + " more.");
        }
        paragraphs.add("The figures go into " + AcceptedFile.nameFor(evaluation.model())
                + " beside the model, and later changes are measured from them. " + SAVED_FIRST);
        return String.join("\n\n", paragraphs);
    }
}
