package org.lcoe.tasks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.lcoe.report.console.Terminal;
import org.lcoe.report.run.ReportSink;
import org.lcoe.tasks.git.GitException;

/** Something that a user asks for. Set its options, where null leaves the default, and run it once. */
public abstract class Task {
    final TaskContext context;
    final Console console;
    final Phrasing phrasing;
    final List<Path> written = new ArrayList<>();

    Task(TaskContext context) {
        this.context = context;
        console = new Console(context.frontEnd(), context.start());
        phrasing = context.frontEnd().phrasing();
    }

    abstract void perform() throws TaskFailure, IOException;

    /** Does not throw for a user's mistake, a failing disk or a cancellation: these end in words. */
    public final TaskResult run() {
        try {
            perform();
            return result(TaskResult.Status.PASSED, "");
        } catch (TaskFailure e) {
            return result(e.status(), String.valueOf(e.getMessage()));
        } catch (GitException e) {
            return error(Terminal.printable(String.valueOf(e.getMessage())));
        } catch (IOException e) {
            return error(FileFaults.describe(e));
        } catch (UncheckedIOException e) {
            return error(FileFaults.describe(Objects.requireNonNull(e.getCause())));
        } catch (InvalidPathException e) {
            return error(FileFaults.describe(e, phrasing));
        } catch (CancellationException e) {
            return error("The run was cancelled.");
        } catch (OutOfMemoryError e) {
            return error(phrasing.program() + " ran out of memory. Draw fewer samples, or give it more: "
                    + phrasing.javaOptions() + "=-Xmx4g");
        }
    }

    private TaskResult error(String message) {
        return result(TaskResult.Status.ERROR, message);
    }

    private TaskResult result(TaskResult.Status status, String message) {
        return new TaskResult(status, message, List.copyOf(written));
    }

    final void write(Path target, String text) throws IOException {
        write(target, out -> out.write(text));
    }

    final void write(Path target, ReportSink.Text content) throws IOException {
        AtomicFile.write(target, ReportSink.utf8(content));
        written.add(target);
        console.info("Wrote " + console.name(target));
    }
}
