package org.lcoe.ide.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.lcoe.dsl.load.FilePaths;
import org.lcoe.ide.Snapshot;
import org.lcoe.ide.Span;
import org.lcoe.ide.server.Buffers.Buffer;

/** Keeps an analysis of each open text fresh, as it and the files that it reads change, and publishes its problems. */
final class OpenModels implements AutoCloseable {
    private static final long PAUSE_BEFORE_SAMPLES_MS = 300;
    private static final long DISK_CHECK_MS = 500;

    private final Client client;
    private final ScheduledExecutorService quick = Executors.newScheduledThreadPool(2, LcoeServer.DAEMONS);
    private final ScheduledExecutorService sampling = Executors.newScheduledThreadPool(2, LcoeServer.DAEMONS);
    private final Map<Path, Revision> revisions = new ConcurrentHashMap<>();
    private Buffers buffers = Buffers.NONE;
    private boolean closed;

    @SuppressWarnings("FutureReturnValueIgnored")
    OpenModels(Client client) {
        this.client = client;
        // Many clients watch no files, and none watches those outside its folders.
        quick.scheduleWithFixedDelay(this::checkTheDisk, DISK_CHECK_MS, DISK_CHECK_MS, TimeUnit.MILLISECONDS);
    }

    synchronized void open(String uri, int version, String text) {
        Path file = Folders.fileOf(uri);
        put(new Buffer(uri, file, FilePaths.identity(file), version, text));
    }

    synchronized void change(String uri, int version, List<TextDocumentContentChangeEvent> changes) {
        Revision revision = revisions.get(Folders.fileOf(uri));
        if (revision != null) {
            put(revision.buffer().changed(version, changes));
        }
    }

    synchronized void close(String uri) {
        Revision revision = revisions.remove(Folders.fileOf(uri));
        if (revision != null) {
            revision.giveWayTo(null);
            buffers = buffers.without(revision.buffer().file());
            client.publish(new PublishDiagnosticsParams(uri, List.of()));
            refreshReadersOf(revision.buffer().identity());
        }
    }

    /** The state of an open text. A file that is not open is read from the disk. */
    synchronized Revision revisionOf(String uri) {
        Path file = Folders.fileOf(uri);
        Revision open = revisions.get(file);
        if (open != null) {
            return open;
        }
        try {
            Revision read =
                    new Revision(new Buffer(uri, file, FilePaths.identity(file), 0, buffers.read(file)), buffers, null);
            quick.execute(() -> guarded(read, () -> read.instant().complete(read.analyseInstantly())));
            sampling.execute(() -> guarded(read, () -> read.full().complete(read.analyseFully())));
            return read;
        } catch (IOException e) {
            throw Refusals.failed(file.getFileName() + " is not open, and cannot be read: " + e.getMessage());
        }
    }

    synchronized Buffers buffers() {
        return buffers;
    }

    synchronized void refreshReadersOf(Path identity) {
        List.copyOf(revisions.values()).stream()
                .filter(revision -> revision.mayRead(identity)
                        && !revision.buffer().identity().equals(identity))
                .forEach(revision -> analyse(revision.buffer()));
    }

    void checkTheDisk() {
        for (Revision revision : List.copyOf(revisions.values())) {
            if (revision.isBehindTheDisk()) {
                ifCurrent(revision, () -> analyse(revision.buffer()));
            }
        }
    }

    private void put(Buffer buffer) {
        buffers = buffers.with(buffer);
        analyse(buffer);
        refreshReadersOf(buffer.identity());
    }

    private void analyse(Buffer buffer) {
        if (closed) {
            return;
        }
        Revision before = revisions.get(buffer.file());
        Revision revision = new Revision(buffer, buffers, before);
        revisions.put(buffer.file(), revision);
        if (before != null) {
            before.giveWayTo(revision);
        }
        quick.execute(() -> guarded(revision, () -> firstPass(revision)));
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void firstPass(Revision revision) {
        Snapshot instant = revision.analyseInstantly();
        ifCurrent(revision, () -> {
            revision.instant().complete(instant);
            publish(revision, Answers.diagnostics(instant.problems(), revision.positions()));
            client.refreshHints();
            if (!instant.awaitsSamples()) {
                revision.full().complete(instant);
            } else {
                sampling.schedule(
                        () -> guarded(revision, () -> secondPass(revision, instant)),
                        PAUSE_BEFORE_SAMPLES_MS,
                        TimeUnit.MILLISECONDS);
            }
        });
    }

    private void secondPass(Revision revision, Snapshot instant) {
        Snapshot full = revision.analyseFully();
        ifCurrent(revision, () -> {
            if (!full.problems().equals(instant.problems())) {
                publish(revision, Answers.diagnostics(full.problems(), revision.positions()));
            }
            revision.full().complete(full);
            client.refreshHints();
        });
    }

    /** A fault of ours must not leave a text looking as if it had been checked. */
    private void guarded(Revision revision, Runnable pass) {
        try {
            pass.run();
        } catch (RuntimeException | VirtualMachineError fault) {
            if (!revision.isCancelled()) {
                String message = "lcoe failed on this text, and has not checked it: " + fault;
                revision.fail(Refusals.failed(message));
                Range start = revision.positions().range(new Span(0, 0));
                ifCurrent(
                        revision,
                        () -> publish(
                                revision, List.of(new Diagnostic(start, message, DiagnosticSeverity.Error, "lcoe"))));
            }
        }
    }

    private synchronized void ifCurrent(Revision revision, Runnable action) {
        if (!closed && revision.equals(revisions.get(revision.buffer().file()))) {
            action.run();
        }
    }

    private void publish(Revision revision, List<Diagnostic> diagnostics) {
        client.publish(new PublishDiagnosticsParams(
                revision.buffer().uri(), diagnostics, revision.buffer().version()));
    }

    @Override
    public synchronized void close() {
        closed = true;
        for (Revision revision : revisions.values()) {
            revision.giveWayTo(null);
        }
        quick.shutdownNow();
        sampling.shutdownNow();
    }
}
