package org.lcoe.editor.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.editor.live.LiveModels;
import org.lcoe.ide.Snapshot;
import org.lcoe.ide.Span;

/** Keeps the folds in step with the text. A fold that is still there stays as the user left it. */
public final class Folds implements IReconciler {
    private final Consumer<LiveModel> listener = this::update;
    private @Nullable ProjectionViewer viewer;

    @Override
    public void install(ITextViewer installed) {
        viewer = installed instanceof ProjectionViewer projection ? projection : null;
        LiveModels.addListener(listener);
    }

    @Override
    public void uninstall() {
        LiveModels.removeListener(listener);
        viewer = null;
    }

    @Override
    public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    private void update(LiveModel model) {
        Snapshot snapshot = model.current();
        if (viewer == null || snapshot == null || !model.equals(LiveModels.of(viewer.getDocument()))) {
            return;
        }
        ProjectionAnnotationModel folds = viewer.getProjectionAnnotationModel();
        if (folds == null) {
            return;
        }
        Set<Span> wanted = new HashSet<>(snapshot.folds());
        List<Annotation> gone = new ArrayList<>();
        folds.getAnnotationIterator().forEachRemaining(fold -> {
            Position position = folds.getPosition(fold);
            if (position == null || !wanted.remove(new Span(position.offset, position.length))) {
                gone.add(fold);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(span -> added.put(new ProjectionAnnotation(), new Position(span.offset(), span.length())));
        if (!gone.isEmpty() || !added.isEmpty()) {
            folds.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
        }
    }
}
