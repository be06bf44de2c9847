package org.lcoe.editor.navigate;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.LiveModels;
import org.lcoe.ide.Navigation;
import org.lcoe.ide.Place;

/** Find References: the search, and its result for the Search view. */
final class ReferenceSearch extends AbstractTextSearchResult implements ISearchQuery {
    private final Path file;
    private final int offset;
    private volatile String name = "";

    ReferenceSearch(Path file, int offset) {
        this.file = file;
        this.offset = offset;
    }

    @Override
    public IStatus run(IProgressMonitor progress) {
        removeAll();
        try {
            List<Place> places =
                    Navigation.references(file, offset, LiveModels.files(), LiveModels.TEXTS, progress::isCanceled);
            name = places.isEmpty() ? "" : places.get(0).name();
            places.forEach(place -> addMatch(
                    new Match(place, place.span().offset(), place.span().length())));
            return Status.OK_STATUS;
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        }
    }

    @Override
    public String getLabel() {
        int count = getMatchCount();
        return count == 0 ? "No name at the caret" : name + ": " + count + (count == 1 ? " place" : " places");
    }

    @Override
    public String getTooltip() {
        return getLabel();
    }

    /** An offset means nothing once the text has changed. */
    @Override
    public boolean canRerun() {
        return false;
    }

    @Override
    public boolean canRunInBackground() {
        return true;
    }

    @Override
    public ISearchResult getSearchResult() {
        return this;
    }

    @Override
    public ISearchQuery getQuery() {
        return this;
    }

    @Override
    public @Nullable ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public @Nullable IEditorMatchAdapter getEditorMatchAdapter() {
        return null;
    }

    @Override
    public @Nullable IFileMatchAdapter getFileMatchAdapter() {
        return null;
    }
}
