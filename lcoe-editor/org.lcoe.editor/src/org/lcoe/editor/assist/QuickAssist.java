package org.lcoe.editor.assist;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.editor.live.LiveModels;
import org.lcoe.editor.live.WorkspaceFiles;
import org.lcoe.ide.EditorProblem;
import org.lcoe.ide.Snapshot;
import org.lcoe.ide.Span;

/** Offers the fixes on the caret's line that no marker offers: beside the caret, or outside the workspace. */
public final class QuickAssist implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        LiveModel model = LiveModels.of(context.getSourceViewer().getDocument());
        Snapshot snapshot = model == null ? null : model.current();
        List<ICompletionProposal> proposals = new ArrayList<>();
        if (model != null && snapshot != null) {
            boolean marked = !WorkspaceFiles.inWorkspace(model.file()).isEmpty();
            int start = context.getOffset();
            Set<EditorProblem.Fix> fixes = new LinkedHashSet<>();
            Set<EditorProblem.Fix> ofMarkers = new HashSet<>();
            for (EditorProblem problem : snapshot.problemsOnLineOf(start)) {
                EditorProblem.Fix fix = problem.fix();
                boolean under = problem.span().touches(start)
                        && problem.span().touches(start + Math.max(0, context.getLength()));
                if (fix != null) {
                    (marked && under ? ofMarkers : fixes).add(fix);
                }
            }
            fixes.removeAll(ofMarkers);
            for (EditorProblem.Fix fix : fixes) {
                Span span = fix.edit().span();
                String text = fix.edit().text();
                proposals.add(new CompletionProposal(
                        text, span.offset(), span.length(), text.length(), null, fix.label(), null, null));
            }
        }
        return proposals.toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }
}
