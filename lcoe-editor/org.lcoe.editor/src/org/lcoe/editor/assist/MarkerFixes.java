package org.lcoe.editor.assist;

import java.nio.file.Path;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.lcoe.editor.live.Editors;
import org.lcoe.editor.live.LiveModels;
import org.lcoe.editor.live.Markers;
import org.lcoe.editor.live.WorkspaceFiles;
import org.lcoe.ide.EditorProblem;
import org.lcoe.ide.Snapshot;

/** The quick fix of a marker, in the editor, its hover and the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return Markers.fixOf(marker) != null;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        EditorProblem.Fix fix = Markers.fixOf(marker);
        return fix == null ? new IMarkerResolution[0] : new IMarkerResolution[] {new Resolution(fix)};
    }

    private record Resolution(EditorProblem.Fix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.label();
        }

        @Override
        public void run(IMarker marker) {
            Path file = WorkspaceFiles.pathOf(marker.getResource());
            IEditorPart editor =
                    file == null ? null : Editors.reveal(file, fix.edit().span(), true);
            IDocument document = Editors.documentOf(editor);
            if (document != null && isCurrent(marker, document)) {
                Editors.apply(document, fix.edit());
            }
        }

        /** Markers are made anew by each analysis, so this one may be gone while its fix still stands. */
        private boolean isCurrent(IMarker marker, IDocument document) {
            Snapshot snapshot = LiveModels.snapshotOf(document);
            return snapshot == null
                    ? Markers.isFor(marker, document.get())
                    : snapshot.problems().stream().anyMatch(problem -> fix.equals(problem.fix()));
        }
    }
}
