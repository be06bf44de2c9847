package org.lcoe.editor.text;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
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
import org.lcoe.editor.live.LiveModel;
import org.lcoe.editor.live.LiveModels;
import org.lcoe.ide.LiveFigures;
import org.lcoe.ide.Snapshot;

/** The live figures at the ends of the lines. */
public final class Minings extends AbstractCodeMiningProvider {
    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor progress) {
        IDocument document = viewer.getDocument();
        LiveModel model = LiveModels.of(document);
        return model == null
                ? CompletableFuture.completedFuture(List.of())
                : CompletableFuture.supplyAsync(() -> minings(document, model));
    }

    private List<? extends ICodeMining> minings(IDocument document, LiveModel model) {
        Snapshot snapshot = model.current();
        if (snapshot == null) {
            return List.of();
        }
        String pending = model.phase() == LiveModel.Phase.CANCELLED ? "not sampled" : "sampling...";
        List<ICodeMining> minings = new ArrayList<>();
        try {
            for (LiveFigures.Figure figure : LiveFigures.of(snapshot, model.scenario(), pending)) {
                int line = document.getLineOfOffset(figure.offset());
                minings.add(
                        figure.above()
                                ? new Above(document, line, this, figure.text())
                                : new Beside(document, line, this, figure.text()));
            }
        } catch (BadLocationException e) {
            // The text has changed since, so fresh figures are on their way.
            return List.of();
        }
        return minings;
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
            setLabel("   " + text);
        }

        private static Position lineEnd(IDocument document, int line) throws BadLocationException {
            IRegion content = document.getLineInformation(line);
            return new Position(
                    content.getOffset() + content.getLength(), document.getLineLength(line) - content.getLength());
        }
    }
}
