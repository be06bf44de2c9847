package org.lcoe.ide.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.load.FilePaths;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;
import org.lcoe.ide.Snapshot;
import org.lcoe.ide.server.Buffers.Buffer;

/** One state of an open text and of the files that it reads, with its two analyses: without samples, and with them. */
final class Revision implements Monitor {
    /** File systems round their times, some to two seconds. */
    private static final Duration CLOCK_GRAIN = Duration.ofSeconds(2);

    private final Buffer buffer;
    private final Buffers buffers;
    private final Positions positions;
    private final CompletableFuture<Snapshot> instant = new CompletableFuture<>();
    private final CompletableFuture<Snapshot> full = new CompletableFuture<>();
    private volatile Map<Path, String> stamps = Map.of();
    private volatile Set<Path> inputs;
    private volatile boolean cancelled;

    Revision(Buffer buffer, Buffers buffers, @Nullable Revision before) {
        this.buffer = buffer;
        this.buffers = buffers;
        positions = new Positions(buffer.text());
        inputs = before == null ? Set.of() : before.inputs;
    }

    Buffer buffer() {
        return buffer;
    }

    Positions positions() {
        return positions;
    }

    CompletableFuture<Snapshot> instant() {
        return instant;
    }

    CompletableFuture<Snapshot> full() {
        return full;
    }

    /** The fullest analysis that there is so far. */
    CompletableFuture<Snapshot> best() {
        return full.isDone() && !full.isCompletedExceptionally() ? full : instant;
    }

    /** Notes the state of each file before it is read, so that no later change is missed. */
    Snapshot analyseInstantly() {
        checkCancelled();
        Map<Path, String> before = new HashMap<>();
        inputs.forEach(input -> before.put(input, stampOf(input, Instant.MAX)));
        Instant start = Instant.now();
        Snapshot snapshot = Snapshot.of(buffer.file(), buffers, Options.instant(this));
        inputs = snapshot.inputs();
        stamps = inputs.stream()
                .filter(input -> buffers.find(input) == null)
                .collect(Collectors.toMap(
                        input -> input,
                        input -> before.computeIfAbsent(input, fresh -> stampOf(fresh, start.minus(CLOCK_GRAIN)))));
        return snapshot;
    }

    Snapshot analyseFully() {
        checkCancelled();
        int threads = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
        return Snapshot.of(buffer.file(), buffers, new Options(false, null, null, threads, this));
    }

    /** Before its first analysis ends, it may read any file. */
    boolean mayRead(Path identity) {
        return !instant.isDone() || inputs.stream().map(FilePaths::identity).anyMatch(identity::equals);
    }

    boolean isBehindTheDisk() {
        return stamps.entrySet().stream()
                .anyMatch(stamp -> !stamp.getValue().equals(stampOf(stamp.getKey(), Instant.MAX)));
    }

    /** That of a file written after the given time matches no later one. */
    private static String stampOf(Path file, Instant trustedUntil) {
        try {
            BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
            return state.lastModifiedTime().toInstant().isAfter(trustedUntil)
                    ? "unsure"
                    : state.lastModifiedTime() + " " + state.size() + " " + state.fileKey();
        } catch (IOException e) {
            return "missing";
        }
    }

    /** Stops its analyses. The requests that wait for them get the next one's, or else learn that the text has changed. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void giveWayTo(@Nullable Revision next) {
        cancelled = true;
        if (next != null && next.buffer.equals(buffer)) {
            next.instant.whenComplete((snapshot, failure) -> settle(instant, snapshot, failure));
            next.full.whenComplete((snapshot, failure) -> settle(full, snapshot, failure));
        } else {
            fail(Refusals.of(ResponseErrorCode.ContentModified, "The text has changed."));
        }
    }

    void fail(Throwable failure) {
        instant.completeExceptionally(failure);
        full.completeExceptionally(failure);
    }

    private static void settle(CompletableFuture<Snapshot> future, Snapshot snapshot, @Nullable Throwable failure) {
        if (failure == null) {
            future.complete(snapshot);
        } else {
            future.completeExceptionally(failure);
        }
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }
}
