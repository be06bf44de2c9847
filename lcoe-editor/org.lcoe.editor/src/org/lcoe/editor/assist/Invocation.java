package org.lcoe.editor.assist;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.ISourceViewerExtension4;

/**
 * Tells completion that the user asked for from that which the Generic Editor starts at every letter and digit. With
 * the latter, the Enter behind {@code devices = 50} would accept a unit.
 */
public final class Invocation implements ICompletionListener {
    private static final Set<ITextViewer> AUTOMATIC =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private final ITextViewer viewer;

    private Invocation(ITextViewer viewer) {
        this.viewer = viewer;
    }

    public static void watch(ITextViewer viewer) {
        if (viewer instanceof ISourceViewerExtension4 source && source.getContentAssistantFacade() != null) {
            source.getContentAssistantFacade().addCompletionListener(new Invocation(viewer));
        }
    }

    static boolean isAutomatic(ITextViewer viewer) {
        return AUTOMATIC.contains(viewer);
    }

    @Override
    public void assistSessionStarted(ContentAssistEvent event) {
        if (event.isAutoActivated) {
            AUTOMATIC.add(viewer);
            // Only this event hands out the editor's assistant, so the first time cannot be prevented.
            if (event.assistant instanceof ContentAssistant assistant) {
                assistant.enableAutoActivateCompletionOnType(false);
            }
        } else {
            AUTOMATIC.remove(viewer);
        }
    }

    @Override
    public void assistSessionEnded(ContentAssistEvent event) {}

    @Override
    public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {}
}
