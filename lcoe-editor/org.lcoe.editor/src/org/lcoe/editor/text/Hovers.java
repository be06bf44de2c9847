package org.lcoe.editor.text;

import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.ui.editors.text.EditorsUI;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.editor.live.LiveModels;
import org.lcoe.ide.Hover;
import org.lcoe.ide.Snapshot;

/** Shows the figures of the name under the pointer, or the meaning of the word. */
public final class Hovers implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
        Hover hover = find(viewer, offset);
        return hover == null
                ? null
                : new Region(hover.span().offset(), hover.span().length());
    }

    @Override
    public @Nullable String getHoverInfo2(ITextViewer viewer, @Nullable IRegion region) {
        Hover hover = region == null ? null : find(viewer, region.getOffset());
        return hover == null ? null : "<b>" + escape(hover.title()) + "</b><br>" + escape(hover.text());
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
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\n", "<br>");
    }

    private static @Nullable Hover find(ITextViewer viewer, int offset) {
        LiveModel model = LiveModels.of(viewer.getDocument());
        Snapshot snapshot = model == null ? null : model.current();
        return model == null || snapshot == null ? null : Hover.at(snapshot, offset, model.scenario());
    }
}
