package org.lcoe.editor.view;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.lcoe.editor.live.LiveModel;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.ide.Snapshot;
import org.lcoe.report.html.HtmlReport;

/** Writes the page of the latest snapshot, off the UI thread. One that is overtaken is dropped. */
final class ReportWriter extends Job {
    /** The page tells of a click through its title: that needs no call that waits for the browser. */
    private static final String CLICKS = """
            <style>[data-item], [data-line] { cursor: pointer }</style>
            <script>
            (() => {
              const title = document.title;
              const tell = (what) => {
                document.title = 'lcoe-' + what;
                setTimeout(() => { document.title = title; }, 100);
              };
              document.addEventListener('lcoe-item', (event) => tell('item:' + event.detail));
              document.addEventListener('click', (event) => {
                const row = event.target.closest('[data-item], [data-line]');
                if (row && !event.target.closest('a')) {
                  tell(row.dataset.item ? 'item:' + row.dataset.item : `line:${row.dataset.line}:${row.dataset.file}`);
                }
              }, true);
            })();
            </script>
            """;

    private final AtomicReference<@Nullable Snapshot> waiting = new AtomicReference<>();
    private final Consumer<Path> whenWritten;
    private @Nullable Path folder;

    /** The page goes to the consumer on the UI thread. */
    ReportWriter(Consumer<Path> whenWritten) {
        super("Writing the report");
        this.whenWritten = whenWritten;
        setSystem(true);
        setPriority(DECORATE);
    }

    void write(Snapshot snapshot) {
        waiting.set(snapshot);
        schedule();
    }

    @Override
    public boolean belongsTo(Object family) {
        return LiveModel.JOBS.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor progress) {
        Snapshot snapshot = waiting.getAndSet(null);
        Evaluation evaluation = snapshot == null ? null : snapshot.evaluation();
        if (snapshot == null || evaluation == null) {
            return Status.OK_STATUS;
        }
        try {
            StringWriter html = new StringWriter();
            HtmlReport.write(evaluation, snapshot.diagnostics(), html);
            html.getBuffer().insert(html.getBuffer().lastIndexOf("</body>"), CLICKS);
            Path draft = Files.writeString(folder().resolve("draft"), html.getBuffer());
            Path page = Files.move(
                    draft, draft.resolveSibling(evaluation.model() + ".html"), StandardCopyOption.REPLACE_EXISTING);
            page.toFile().deleteOnExit();
            if (waiting.get() == null && PlatformUI.isWorkbenchRunning()) {
                PlatformUI.getWorkbench().getDisplay().asyncExec(() -> whenWritten.accept(page));
            }
            return Status.OK_STATUS;
        } catch (IOException e) {
            return Status.error("The report could not be written: " + e.getMessage(), e);
        }
    }

    /** Not in target/lcoe, where a report of unsaved text could pass for the build's. */
    private Path folder() throws IOException {
        if (folder == null || !Files.isDirectory(folder)) {
            folder = Files.createTempDirectory("lcoe-report");
            folder.toFile().deleteOnExit();
        }
        return folder;
    }
}
