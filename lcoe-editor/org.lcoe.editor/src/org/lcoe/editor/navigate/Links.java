package org.lcoe.editor.navigate;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.Editors;
import org.lcoe.editor.live.LiveModels;
import org.lcoe.ide.Link;
import org.lcoe.ide.Navigation;
import org.lcoe.ide.Snapshot;

/** Ctrl+click and F3: from a name to its definition, and from a path to its file. */
public final class Links extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        Snapshot snapshot = LiveModels.snapshotOf(viewer.getDocument());
        Link link = snapshot == null ? null : Navigation.linkAt(snapshot, region.getOffset());
        return link == null ? null : new IHyperlink[] {new Hyperlink(link)};
    }

    private record Hyperlink(Link link) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(link.from().offset(), link.from().length());
        }

        @Override
        public String getTypeLabel() {
            return "Definition";
        }

        @Override
        public String getHyperlinkText() {
            return "Open in " + link.file().getFileName();
        }

        @Override
        public void open() {
            Editors.reveal(link.file(), link.to(), true);
        }
    }
}
