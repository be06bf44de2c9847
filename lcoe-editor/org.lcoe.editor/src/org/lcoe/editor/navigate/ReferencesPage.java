package org.lcoe.editor.navigate;

import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.lcoe.editor.live.Editors;
import org.lcoe.ide.Place;
import org.lcoe.ide.Span;

/** The list of references in the Search view. */
public final class ReferencesPage extends AbstractTextSearchViewPage {
    private static final Comparator<Place> ORDER = Comparator.comparing(Place::file)
            .thenComparingInt(place -> place.span().offset());

    public ReferencesPage() {
        super(FLAG_LAYOUT_FLAT);
    }

    @Override
    protected void configureTableViewer(TableViewer viewer) {
        viewer.setContentProvider(
                (IStructuredContentProvider) input -> Stream.of(((ReferenceSearch) input).getElements())
                        .map(Place.class::cast)
                        .sorted(ORDER)
                        .toArray());
        viewer.setLabelProvider(LabelProvider.createTextProvider(element -> {
            Place place = (Place) element;
            return place.file().getFileName() + ":" + place.line() + ":  "
                    + place.lineText().strip();
        }));
    }

    @Override
    protected void configureTreeViewer(TreeViewer viewer) {
        throw new IllegalStateException("The layout is always flat");
    }

    @Override
    protected void elementsChanged(Object[] elements) {
        clear();
    }

    @Override
    protected void clear() {
        getViewer().refresh();
    }

    @Override
    protected void showMatch(Match match, int offset, int length, boolean activate) {
        Editors.reveal(((Place) match.getElement()).file(), new Span(offset, length), activate);
    }
}
