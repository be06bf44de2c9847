package org.lcoe.editor.assist;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.editor.live.LiveModels;
import org.lcoe.ide.Completion;
import org.lcoe.ide.Snapshot;

/** Offers the language's proposals. The Generic Editor asks for them off the UI thread. */
public final class ContentAssist implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        if (Invocation.isAutomatic(viewer)) {
            return new ICompletionProposal[0];
        }
        IDocument document = viewer.getDocument();
        String text = document.get();
        LiveModel model = LiveModels.of(document);
        List<Snapshot> known = model == null
                ? List.of()
                : Stream.of(model.latest(), model.lastGood())
                        .filter(Objects::nonNull)
                        .toList();
        return Completion.at(text, Math.min(offset, text.length()), known).stream()
                .map(CompletionItem::new)
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public IContextInformation @Nullable [] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char @Nullable [] getCompletionProposalAutoActivationCharacters() {
        return null;
    }

    @Override
    public char @Nullable [] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
