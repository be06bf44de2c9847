package org.lcoe.editor.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.codemining.LineContentCodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.editor.live.LiveModels;
import org.lcoe.ide.LiveFigures;
import org.lcoe.ide.Snapshot;

/** The live figures: each at the end of its line or, where it would be cut off there, above it. */
public final class Minings extends AbstractCodeMiningProvider {
    private static final String GAP = "   ";
    private static final int PAUSE_AFTER_RESIZE_MS = 150;
    /** How many characters each editor has room for. */
    private static final Map<ITextViewer, Integer> ROOM = new ConcurrentHashMap<>();

    static void fitTo(ITextViewer viewer) {
        StyledText widget = viewer.getTextWidget();
        Runnable measure = () -> {
            if (!widget.isDisposed() && widget.getClientArea().width > 0) {
                GC gc = new GC(widget);
                int room =
                        (widget.getClientArea().width - widget.getLeftMargin()) * 100 / gc.textExtent("0".repeat(100)).x
                                - 2;
                gc.dispose();
                if (!Objects.equals(ROOM.put(viewer, room), room) && viewer instanceof SourceViewer source) {
                    source.updateCodeMinings();
                }
            }
        };
        widget.addListener(SWT.Resize, event -> widget.getDisplay().timerExec(PAUSE_AFTER_RESIZE_MS, measure));
        widget.addDisposeListener(event -> ROOM.remove(viewer));
        widget.getDisplay().asyncExec(measure);
    }

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor progress) {
        IDocument document = viewer.getDocument();
        LiveModel model = LiveModels.of(document);
        return model == null
                ? CompletableFuture.completedFuture(List.of())
                : CompletableFuture.supplyAsync(
                        () -> minings(document, model, ROOM.getOrDefault(viewer, Integer.MAX_VALUE)));
    }

    private List<? extends ICodeMining> minings(IDocument document, LiveModel model, int room) {
        Snapshot snapshot = model.current();
        if (snapshot == null) {
            return List.of();
        }
        String pending = model.phase() == LiveModel.Phase.CANCELLED ? "not sampled" : "sampling...";
        List<ICodeMining> minings = new ArrayList<>();
        try {
            for (LiveFigures.Figure figure : LiveFigures.of(snapshot, model.scenario(), pending)) {
                int line = document.getLineOfOffset(figure.offset());
                String text = figure.text();
                int left = room - document.getLineInformation(line).getLength() - GAP.length();
                if (figure.above()) {
                    minings.add(new Above(document, line, this, shortened(text, room)));
                } else if (shortened(text, left).length() > left) {
                    minings.add(new Above(document, line, this, "↓ " + text));
                } else {
                    minings.add(new Beside(document, line, this, shortened(text, left)));
                }
            }
        } catch (BadLocationException e) {
            // The text has changed since, so fresh figures are on their way.
            return List.of();
        }
        return minings;
    }

    /** Less its last parts, since a number that is cut short would mislead. */
    private static String shortened(String figures, int room) {
        int last = figures.lastIndexOf(" · ", room);
        return figures.length() <= room || last < 0 ? figures : figures.substring(0, last);
    }

    private static final class Above extends LineHeaderCodeMining {
        Above(IDocument document, int line, ICodeMiningProvider provider, String text) throws BadLocationException {
            super(line, document, provider);
            setLabel(text);
        }
    }

    /** Not a LineEndCodeMining: that widens the last character, so the caret jumps and typing leaves gaps. */
    private static final class Beside extends LineContentCodeMining {
        Beside(IDocument document, int line, ICodeMiningProvider provider, String text) throws BadLocationException {
            super(lineEnd(document, line), true, provider);
            setLabel(GAP + text);
        }

        private static Position lineEnd(IDocument document, int line) throws BadLocationException {
            IRegion content = document.getLineInformation(line);
            return new Position(
                    content.getOffset() + content.getLength(), document.getLineLength(line) - content.getLength());
        }
    }
}
