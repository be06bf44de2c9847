package org.lcoe.editor.live;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.jspecify.annotations.Nullable;
import org.lcoe.ide.Edit;
import org.lcoe.ide.EditorProblem;
import org.lcoe.ide.Snapshot;
import org.lcoe.ide.Span;

/** Puts a model's problems in the Problems view, and so in its editor. */
public final class Markers extends WorkspaceJob {
    public static final String TYPE = "org.lcoe.editor.problem";

    private static final String FIX_LABEL = "fixLabel";
    private static final String FIX_OFFSET = "fixOffset";
    private static final String FIX_LENGTH = "fixLength";
    private static final String FIX_TEXT = "fixText";
    private static final String TEXT_HASH = "textHash";

    private final Path file;
    private final AtomicReference<@Nullable Snapshot> waiting = new AtomicReference<>();

    Markers(Path file) {
        super("Marking " + file.getFileName());
        this.file = file;
        setSystem(true);
        setPriority(SHORT);
    }

    public static EditorProblem.@Nullable Fix fixOf(IMarker marker) {
        String label = marker.getAttribute(FIX_LABEL, "");
        Span span = new Span(marker.getAttribute(FIX_OFFSET, 0), marker.getAttribute(FIX_LENGTH, 0));
        return label.isEmpty() ? null : new EditorProblem.Fix(label, new Edit(span, marker.getAttribute(FIX_TEXT, "")));
    }

    /** Whether a marker was made for this very text, so that its offsets hold. */
    public static boolean isFor(IMarker marker, String text) {
        return marker.getAttribute(TEXT_HASH, 0) == text.hashCode();
    }

    void show(Snapshot snapshot) {
        waiting.set(snapshot);
        schedule();
    }

    @Override
    public boolean belongsTo(Object family) {
        return LiveModel.JOBS.equals(family);
    }

    @Override
    public IStatus runInWorkspace(IProgressMonitor progress) throws CoreException {
        Snapshot snapshot = waiting.getAndSet(null);
        if (snapshot != null) {
            for (IFile resource : WorkspaceFiles.inWorkspace(file)) {
                mark(resource, snapshot);
            }
        }
        return Status.OK_STATUS;
    }

    private static void mark(IFile resource, Snapshot snapshot) throws CoreException {
        try {
            resource.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
            Set<List<Object>> offered = new HashSet<>();
            for (EditorProblem problem : snapshot.problems()) {
                // Problems in one place may share a fix, which Ctrl+1 is to list once.
                EditorProblem.Fix fix = problem.fix();
                boolean first = fix != null && offered.add(List.of(problem.span(), fix));
                resource.createMarker(TYPE, attributes(problem, first ? fix : null, snapshot.text()));
            }
        } catch (CoreException e) {
            // A file deleted meanwhile needs no markers.
            if (resource.isAccessible()) {
                throw e;
            }
        }
    }

    private static Map<String, Object> attributes(EditorProblem problem, EditorProblem.@Nullable Fix fix, String text) {
        Map<String, Object> attributes = new HashMap<>();
        attributes.put(
                IMarker.SEVERITY,
                switch (problem.severity()) {
                    case ERROR -> IMarker.SEVERITY_ERROR;
                    case WARNING -> IMarker.SEVERITY_WARNING;
                    case NOTE -> IMarker.SEVERITY_INFO;
                });
        attributes.put(IMarker.MESSAGE, StudioPhrasing.WORDS.reword(problem.message()));
        attributes.put(IMarker.LINE_NUMBER, problem.line());
        attributes.put(IMarker.CHAR_START, problem.span().offset());
        attributes.put(IMarker.CHAR_END, problem.span().end());
        if (fix != null) {
            attributes.put(FIX_LABEL, fix.label());
            attributes.put(FIX_OFFSET, fix.edit().span().offset());
            attributes.put(FIX_LENGTH, fix.edit().span().length());
            attributes.put(FIX_TEXT, fix.edit().text());
            attributes.put(TEXT_HASH, text.hashCode());
        }
        return attributes;
    }
}
