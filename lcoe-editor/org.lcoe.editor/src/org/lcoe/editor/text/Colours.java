package org.lcoe.editor.text;

import java.util.List;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.jspecify.annotations.Nullable;
import org.lcoe.ide.Colouring;
import org.lcoe.ide.Span;

/** Colours the text from the language's own tokens. */
public final class Colours extends PresentationReconciler implements IPresentationDamager, IPresentationRepairer {
    private List<Colouring.Run> runs = List.of();
    private @Nullable IDocument coloured;
    private long stamp;
    private boolean dark;

    public Colours() {
        setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void install(ITextViewer viewer) {
        super.install(viewer);
        StyledText widget = viewer.getTextWidget();
        // A theme sets the background after the editor is made, and sends no event.
        widget.addPaintListener(event -> {
            if (dark != Palette.isDark(widget.getBackground())) {
                dark = !dark;
                widget.getDisplay().asyncExec(viewer::invalidateTextPresentation);
            }
        });
    }

    @Override
    public void setDocument(@Nullable IDocument document) {
        coloured = document;
        stamp = stampOf(document);
        runs = document == null ? List.of() : Colouring.of(document.get());
    }

    private static long stampOf(@Nullable IDocument document) {
        return document instanceof IDocumentExtension4 stamped ? stamped.getModificationStamp() : 0;
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        List<Colouring.Run> before = runs;
        setDocument(event.getDocument());
        int inserted = event.getText() == null ? 0 : event.getText().length();
        Span damage = Colouring.damage(before, runs, new Span(event.getOffset(), event.getLength()), inserted);
        return new Region(damage.offset(), damage.length());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        // Edits that are made while drawing is off, as by a rename, are not reported one by one.
        if (stamp != stampOf(coloured)) {
            setDocument(coloured);
        }
        int end = damage.getOffset() + damage.getLength();
        int at = damage.getOffset();
        for (Colouring.Run run : runs) {
            int from = Math.max(at, run.span().offset());
            int to = Math.min(end, run.span().end());
            if (from < to) {
                addPlain(presentation, at, from);
                int font = run.style() == Colouring.Style.KEYWORD ? SWT.BOLD : SWT.NORMAL;
                presentation.addStyleRange(
                        new StyleRange(from, to - from, Palette.colour(run.style(), dark), null, font));
                at = to;
            }
        }
        addPlain(presentation, at, end);
    }

    private static void addPlain(TextPresentation presentation, int from, int to) {
        if (from < to) {
            presentation.addStyleRange(new StyleRange(from, to - from, null, null));
        }
    }
}
