package org.lcoe.editor.text;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.editor.live.StudioPhrasing;
import org.lcoe.editor.live.WorkspaceFiles;
import org.lcoe.ide.EditorProblem;
import org.lcoe.ide.Snapshot;

/** Underlines the problems of a file outside the workspace, which can have no markers. */
final class ProblemAnnotations {

    private Annotation[] shown = {};

    void show(ISourceViewer viewer, LiveModel model) {
        Snapshot snapshot = model.current();
        if (snapshot == null || !(viewer.getAnnotationModel() instanceof IAnnotationModelExtension annotations)) {
            return;
        }
        Map<Annotation, Position> next = new HashMap<>();
        if (WorkspaceFiles.inWorkspace(model.file()).isEmpty()) {
            for (EditorProblem problem : snapshot.problems()) {
                next.put(
                        new Annotation(typeOf(problem), false, StudioPhrasing.WORDS.reword(problem.message())),
                        new Position(problem.span().offset(), problem.span().length()));
            }
        }
        annotations.replaceAnnotations(shown, next);
        shown = next.keySet().toArray(Annotation[]::new);
    }

    private static String typeOf(EditorProblem problem) {
        return switch (problem.severity()) {
            case ERROR -> "org.eclipse.ui.workbench.texteditor.error";
            case WARNING -> "org.eclipse.ui.workbench.texteditor.warning";
            case NOTE -> "org.eclipse.ui.workbench.texteditor.info";
        };
    }
}
