package org.lcoe.ide.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.load.FilePaths;
import org.lcoe.dsl.load.TextSource;
import org.lcoe.ide.Edit;

/** The texts that are open in the client at one moment, laid over the disk. Immutable. */
final class Buffers implements TextSource {
    static final Buffers NONE = new Buffers(Map.of());

    /**
     * One open text.
     *
     * @param uri as the client spells it
     * @param identity the same for every way of naming the file
     */
    record Buffer(String uri, Path file, Path identity, int version, String text) {
        /** The changes count one after the other. */
        Buffer changed(int newVersion, List<TextDocumentContentChangeEvent> changes) {
            String now = text;
            for (TextDocumentContentChangeEvent change : changes) {
                now = change.getRange() == null
                        ? change.getText()
                        : Edit.apply(
                                now, List.of(new Edit(new Positions(now).span(change.getRange()), change.getText())));
            }
            return new Buffer(uri, file, identity, newVersion, now);
        }
    }

    private final Map<Path, Buffer> open;

    private Buffers(Map<Path, Buffer> open) {
        this.open = open;
    }

    Buffers with(Buffer buffer) {
        Map<Path, Buffer> more = new HashMap<>(open);
        more.put(buffer.file(), buffer);
        return new Buffers(more);
    }

    Buffers without(Path file) {
        Map<Path, Buffer> fewer = new HashMap<>(open);
        fewer.remove(file);
        return new Buffers(fewer);
    }

    Set<Path> files() {
        return open.keySet();
    }

    /** Also where a link leads to the open file. */
    @Nullable
    Buffer find(Path file) {
        Buffer buffer = open.get(file.normalize());
        if (buffer != null) {
            return buffer;
        }
        Path identity = FilePaths.identity(file);
        return open.values().stream()
                .filter(other -> other.identity().equals(identity))
                .findFirst()
                .orElse(null);
    }

    String uriOf(Path file) {
        Buffer buffer = find(file);
        return buffer == null ? file.toUri().toString() : buffer.uri();
    }

    Positions positionsOf(Path file) {
        try {
            return new Positions(read(file));
        } catch (IOException e) {
            throw Refusals.failed(file.getFileName() + " cannot be read: " + e.getMessage());
        }
    }

    @Override
    public String read(Path file) throws IOException {
        Buffer buffer = find(file);
        return buffer == null ? DISK.read(file) : buffer.text();
    }
}
