package org.lcoe.editor.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.inlined.AbstractInlinedAnnotation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.lcoe.editor.live.Editors;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.editor.live.LiveModels;
import org.lcoe.ide.Edit;
import org.lcoe.ide.Span;

/** A model in its editor, handled as a user would. */
record OpenModel(ITextEditor editor) {
    SourceViewer viewer() {
        return (SourceViewer) editor.getAdapter(ITextViewer.class);
    }

    StyledText widget() {
        return viewer().getTextWidget();
    }

    String text() {
        return viewer().getDocument().get();
    }

    LiveModel live() {
        return LiveModels.of(viewer().getDocument());
    }

    OpenModel analysed() {
        Ui.awaitEqual(LiveModel.Phase.DONE, () -> live().phase());
        Ui.await(() -> List.of(Job.getJobManager().find(LiveModel.JOBS)), List::isEmpty);
        Ui.settle();
        return this;
    }

    int offsetOf(String part) {
        assertTrue(text().contains(part), part);
        return text().indexOf(part);
    }

    /** Puts the caret at the bar in a part of the text. */
    OpenModel caret(String marked) {
        editor.selectAndReveal(offsetOf(marked.replace("|", "")) + marked.indexOf('|'), 0);
        return this;
    }

    OpenModel replace(String part, String replacement) {
        Editors.apply(viewer().getDocument(), new Edit(new Span(offsetOf(part), part.length()), replacement));
        return this;
    }

    void type(String keys) {
        for (char key : keys.toCharArray()) {
            Event event = new Event();
            event.character = key;
            widget().notifyListeners(SWT.KeyDown, event);
        }
    }

    /** Runs the command that a key is bound to. */
    void press(String keys) throws Exception {
        Ui.settle();
        KeySequence sequence = KeySequence.getInstance(keys);
        Binding binding = Ui.await(
                () -> editor.getSite().getService(IBindingService.class).getPerfectMatch(sequence), Objects::nonNull);
        editor.getSite().getService(IHandlerService.class).executeCommand(binding.getParameterizedCommand(), null);
    }

    /** The line of the selection. */
    String selectedLine() {
        return text().lines()
                .toList()
                .get(((ITextSelection) viewer().getSelection()).getStartLine())
                .strip();
    }

    List<Annotation> annotations() {
        List<Annotation> annotations = new ArrayList<>();
        viewer().getAnnotationModel().getAnnotationIterator().forEachRemaining(annotations::add);
        return annotations;
    }

    /** The live figures on the line of a part of the text. */
    String figuresAt(String part) {
        List<String> labels = new ArrayList<>();
        try {
            IDocument document = viewer().getDocument();
            for (Annotation annotation : annotations()) {
                if (annotation instanceof AbstractInlinedAnnotation inlined
                        && !inlined.isMarkedDeleted()
                        && document.getLineOfOffset(inlined.getPosition().offset)
                                == document.getLineOfOffset(offsetOf(part))) {
                    // Eclipse has no API for what a code mining shows.
                    Field minings = annotation.getClass().getDeclaredField("fMinings");
                    minings.setAccessible(true);
                    List.copyOf((List<?>) minings.get(annotation))
                            .forEach(mining ->
                                    labels.add(((ICodeMining) mining).getLabel().strip()));
                }
            }
        } catch (ReflectiveOperationException | BadLocationException e) {
            throw new AssertionError(e);
        }
        return String.join("; ", labels);
    }
}
