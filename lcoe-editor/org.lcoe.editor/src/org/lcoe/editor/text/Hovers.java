package org.lcoe.editor.text;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.util.Util;
import org.eclipse.ui.editors.text.EditorsUI;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.editor.live.LiveModels;
import org.lcoe.editor.live.StudioPhrasing;
import org.lcoe.ide.EditorProblem;
import org.lcoe.ide.Hover;
import org.lcoe.ide.Snapshot;
import org.lcoe.ide.Span;

/** Shows the problems under the pointer, and the figures of the name or the meaning of the word. */
public final class Hovers implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
        Hover hover = find(viewer, offset);
        List<EditorProblem> problems = problemsAt(viewer, offset);
        Span span = hover != null ? hover.span() : problems.isEmpty() ? null : new Span(offset, 0);
        return span == null ? null : new Region(span.offset(), span.length());
    }

    @Override
    public @Nullable String getHoverInfo2(ITextViewer viewer, @Nullable IRegion region) {
        if (region == null) {
            return null;
        }
        List<String> parts = new ArrayList<>();
        problemsAt(viewer, region.getOffset()).forEach(problem -> parts.add(describe(problem)));
        Hover hover = find(viewer, region.getOffset());
        if (hover != null) {
            parts.add("<b>" + escape(hover.title()) + "</b><br>" + escape(hover.text()));
        }
        return parts.isEmpty() ? null : String.join("<br><br>", parts);
    }

    @Deprecated
    @Override
    @SuppressWarnings("InlineMeSuggester")
    public @Nullable String getHoverInfo(ITextViewer viewer, @Nullable IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new DefaultInformationControl(parent, EditorsUI.getTooltipAffordanceString());
    }

    /** Eclipse reads hovers as HTML, and a label is text. */
    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\n", "<br>");
    }

    private static String describe(EditorProblem problem) {
        String kind =
                switch (problem.severity()) {
                    case ERROR -> "Error";
                    case WARNING -> "Warning";
                    case NOTE -> "Note";
                };
        EditorProblem.Fix fix = problem.fix();
        return "<b>" + kind + ":</b> "
                + escape(StudioPhrasing.WORDS.reword(problem.message()).replace(". Help: ", "\nHelp: "))
                + (fix == null ? "" : "<br><b>" + (Util.isMac() ? "Cmd" : "Ctrl") + "+1:</b> " + escape(fix.label()));
    }

    private static List<EditorProblem> problemsAt(ITextViewer viewer, int offset) {
        Snapshot snapshot = LiveModels.snapshotOf(viewer.getDocument());
        return snapshot == null
                ? List.of()
                : snapshot.problems().stream()
                        .filter(problem -> problem.span().touches(offset))
                        .toList();
    }

    private static @Nullable Hover find(ITextViewer viewer, int offset) {
        LiveModel model = LiveModels.of(viewer.getDocument());
        Snapshot snapshot = model == null ? null : model.current();
        return model == null || snapshot == null ? null : Hover.at(snapshot, offset, model.scenario());
    }
}
