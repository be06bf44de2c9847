package org.lcoe.editor.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.load.TextSource;
import org.lcoe.ide.Snapshot;

/** Every model that is open or in the workspace, and which of them a change concerns. */
public final class LiveModels {
    /** The text in the editor where a file is open, and else that on disk. */
    public static final TextSource TEXTS = LiveModels::read;

    // Limits, so that a workspace of many models does not start a thread for each.
    static final JobGroup CHECKING = group("Checking models", 4);
    static final JobGroup SAMPLING = group("Sampling models", 1);

    private static final Map<Path, LiveModel> MODELS = new ConcurrentHashMap<>();
    private static final Map<IDocument, OpenDocument> OPEN = new ConcurrentHashMap<>();
    private static final List<Consumer<LiveModel>> LISTENERS = new CopyOnWriteArrayList<>();
    private static final WorkspaceWatcher WATCHER = new WorkspaceWatcher();

    private LiveModels() {}

    /** Null unless an editor shows the document and it is a local file. */
    public static @Nullable LiveModel of(@Nullable IDocument document) {
        OpenDocument open = document == null ? null : OPEN.get(document);
        return open == null ? null : open.model;
    }

    /** The analysis of a document's present text, where there is one yet. */
    public static @Nullable Snapshot snapshotOf(@Nullable IDocument document) {
        LiveModel model = of(document);
        return model == null ? null : model.current();
    }

    public static @Nullable IDocument documentOf(Path file) {
        return OPEN.entrySet().stream()
                .filter(entry -> entry.getValue().model.file().equals(file))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    public static List<Path> files() {
        return MODELS.keySet().stream().sorted().toList();
    }

    /** The models that are in an editor. */
    static List<LiveModel> shown() {
        return OPEN.values().stream().map(open -> open.model).toList();
    }

    /** Listeners are called on the UI thread. */
    public static void addListener(Consumer<LiveModel> listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(Consumer<LiveModel> listener) {
        LISTENERS.remove(listener);
    }

    /** An editor begins to show a document. On the UI thread, like {@link #close}. */
    public static void open(IDocument document) {
        Path file = WorkspaceFiles.pathOf(document);
        if (file == null) {
            return;
        }
        WATCHER.start();
        OpenDocument open = OPEN.computeIfAbsent(document, unused -> new OpenDocument(modelOf(file)));
        if (open.editors++ == 0) {
            document.addDocumentListener(open);
            setText(open.model, document.get());
        }
    }

    public static void close(IDocument document) {
        OpenDocument open = OPEN.get(document);
        if (open != null && --open.editors == 0) {
            OPEN.remove(document);
            document.removeDocumentListener(open);
            setText(open.model, null);
            if (WorkspaceFiles.inWorkspace(open.model.file()).isEmpty()) {
                forget(open.model.file());
            }
        }
    }

    /** A model of the workspace is new, or has changed on disk. */
    static void check(Path file) {
        modelOf(file).refresh();
    }

    static boolean isOpen(Path file) {
        LiveModel model = MODELS.get(file);
        return model != null && model.openText() != null;
    }

    static void forget(Path file) {
        LiveModel model = isOpen(file) ? null : MODELS.remove(file);
        if (model != null) {
            model.cancel();
        }
    }

    /** Refreshes the models that read a file, and those too new to have said what they read. */
    static void refreshReadersOf(Path file) {
        for (LiveModel model : MODELS.values()) {
            boolean mayRead = model.reads(file) || model.phase() == LiveModel.Phase.ANALYSING;
            if (mayRead && !model.file().equals(file)) {
                model.refresh();
            }
        }
    }

    static void announce(LiveModel model) {
        if (PlatformUI.isWorkbenchRunning() && model.openText() != null) {
            Display display = PlatformUI.getWorkbench().getDisplay();
            if (!display.isDisposed()) {
                display.asyncExec(() -> LISTENERS.forEach(listener -> listener.accept(model)));
            }
        }
    }

    static void stop() {
        WATCHER.stop();
        MODELS.values().forEach(LiveModel::cancel);
        Job.getJobManager().cancel(LiveModel.JOBS);
    }

    private static LiveModel modelOf(Path file) {
        return MODELS.computeIfAbsent(file, LiveModel::new);
    }

    private static void setText(LiveModel model, @Nullable String text) {
        model.setOpenText(text);
        refreshReadersOf(model.file());
    }

    private static String read(Path file) throws IOException {
        LiveModel model = MODELS.get(file.toAbsolutePath().normalize());
        String text = model == null ? null : model.openText();
        return text == null ? TextSource.DISK.read(file) : text;
    }

    private static JobGroup group(String name, int threads) {
        return new JobGroup(name, threads, 0) {
            @Override
            protected boolean shouldCancel(IStatus result, int failed, int cancelled) {
                return false;
            }
        };
    }

    private static final class OpenDocument implements IDocumentListener {
        private final LiveModel model;
        private int editors;

        OpenDocument(LiveModel model) {
            this.model = model;
        }

        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
            setText(model, event.getDocument().get());
        }
    }
}
