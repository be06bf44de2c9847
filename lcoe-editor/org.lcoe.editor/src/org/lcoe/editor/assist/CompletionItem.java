package org.lcoe.editor.assist;

import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.Editors;
import org.lcoe.ide.Edit;
import org.lcoe.ide.Proposal;
import org.lcoe.ide.Span;

/** One line of the completion list. In a template, Tab goes from one field to the next. */
final class CompletionItem
        implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
    /** The box beside the list shows plain text, and does not wrap it. */
    private static final Pattern LINE = Pattern.compile("(.{1,46})(?:\\s|$)");

    private final Proposal proposal;

    CompletionItem(Proposal proposal) {
        this.proposal = proposal;
    }

    @Override
    public void apply(IDocument document) {
        Editors.apply(document, proposal.edit());
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
        IDocument document = viewer.getDocument();
        Editors.apply(
                document,
                new Edit(
                        Span.between(start(), Math.max(start(), caret)),
                        proposal.edit().text()));
        if (proposal.fields().isEmpty()) {
            return;
        }
        try {
            LinkedModeModel model = new LinkedModeModel();
            for (Span field : proposal.fields()) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                group.addPosition(new LinkedPosition(document, start() + field.offset(), field.length()));
                model.addGroup(group);
            }
            model.forceInstall();
            LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
            mode.setExitPosition(viewer, end(), 0, Integer.MAX_VALUE);
            mode.enter();
        } catch (BadLocationException e) {
            throw new IllegalStateException("A field lies outside its template", e);
        }
    }

    @Override
    public boolean validate(IDocument document, int caret, @Nullable DocumentEvent event) {
        try {
            return caret >= start() && proposal.matches(document.get(start(), caret - start()));
        } catch (BadLocationException e) {
            return false;
        }
    }

    @Override
    public Point getSelection(IDocument document) {
        if (proposal.fields().isEmpty()) {
            return new Point(end(), 0);
        }
        Span first = proposal.fields().get(0);
        return new Point(start() + first.offset(), first.length());
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public StyledString getStyledDisplayString() {
        StyledString label = new StyledString(proposal.label());
        return proposal.detail().isEmpty()
                ? label
                : label.append("  " + proposal.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
        return proposal.meaning().isEmpty()
                ? null
                : LINE.matcher(proposal.meaning()).replaceAll("$1\n").strip();
    }

    @Override
    public @Nullable Image getImage() {
        return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}

    private int start() {
        return proposal.edit().span().offset();
    }

    private int end() {
        return start() + proposal.edit().text().length();
    }
}
