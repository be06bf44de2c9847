package org.lcoe.ide.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** A client that writes and reads the protocol's bytes itself, and fails on any byte that is not part of a message. */
public final class Wire implements AutoCloseable {
    public static final String CAPABLE = """
            {workspace: {workspaceEdit: {documentChanges: true}},
             textDocument: {completion: {completionItem: {snippetSupport: true}}, hover: {contentFormat: ['markdown']},
                            documentSymbol: {hierarchicalDocumentSymbolSupport: true}}}""";

    final CompletableFuture<Integer> status = new CompletableFuture<>();

    private final OutputStream toServer;
    private final BlockingQueue<JsonObject> arriving = new LinkedBlockingQueue<>();
    private final List<JsonObject> unread = new ArrayList<>();
    private int ids;

    public Wire() throws IOException {
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        toServer = Channels.newOutputStream(up.sink());
        LcoeServer.DAEMONS
                .newThread(() -> status.complete(
                        LcoeServer.serve(Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink()))))
                .start();
        LcoeServer.DAEMONS
                .newThread(() -> listen(new BufferedInputStream(Channels.newInputStream(down.source()))))
                .start();
    }

    public JsonObject initialize(Path root, String capabilities) {
        JsonObject result = ask("initialize", "{rootUri: %s, capabilities: %s}".formatted(uri(root), capabilities))
                .getAsJsonObject();
        tell("initialized", "{}");
        return result;
    }

    public void open(Path file, String text) {
        tell(
                "textDocument/didOpen",
                "{textDocument: {uri: %s, languageId: 'lcoe', version: 1, text: %s}}"
                        .formatted(uri(file), quote(text)));
    }

    void change(Path file, int version, String changes) {
        tell(
                "textDocument/didChange",
                "{textDocument: {uri: %s, version: %d}, contentChanges: [%s]}".formatted(uri(file), version, changes));
    }

    /** The labels of the hints, by line. */
    public Map<Integer, String> hints(Path file) {
        Map<Integer, String> hints = new TreeMap<>();
        for (JsonElement hint :
                about(file, "inlayHint", "range: " + range(0, 0, 100_000, 0)).getAsJsonArray()) {
            hints.put(at(hint, "position.line").getAsInt(), at(hint, "label").getAsString());
        }
        return hints;
    }

    /** Waits for diagnostics of a file that meet a condition. */
    public JsonObject diagnostics(Path file, Predicate<JsonObject> awaited) {
        return await(message -> is(message, "textDocument/publishDiagnostics")
                        && at(message, "params.uri")
                                .getAsString()
                                .equals(file.toUri().toString())
                        && awaited.test(message.getAsJsonObject("params")))
                .getAsJsonObject("params");
    }

    JsonElement about(Path file, String method, String more) {
        return ask("textDocument/" + method, document(file, more));
    }

    static String document(Path file, String more) {
        return "{textDocument: {uri: %s}%s}".formatted(uri(file), more.isEmpty() ? "" : ", " + more);
    }

    JsonElement ask(String method, String params) {
        JsonObject response = response(send(method, params));
        assertThat(response.get("error")).isNull();
        return response.get("result");
    }

    JsonObject refusal(String method, String params) {
        return response(send(method, params)).getAsJsonObject("error");
    }

    int send(String method, String params) {
        write(json("{jsonrpc: '2.0', id: %d, method: '%s', params: %s}".formatted(++ids, method, params))
                .toString());
        return ids;
    }

    JsonObject response(int id) {
        return await(message -> !message.has("method") && new JsonPrimitive(id).equals(message.get("id")));
    }

    void tell(String method, String params) {
        write(json("{jsonrpc: '2.0', method: '%s', params: %s}".formatted(method, params))
                .toString());
    }

    void write(String message) {
        byte[] body = message.replace(",\"params\":null", "").getBytes(StandardCharsets.UTF_8);
        try {
            toServer.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
            toServer.write(body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JsonObject await(Predicate<JsonObject> awaited) {
        try {
            for (int at = 0; ; at++) {
                if (at == unread.size()) {
                    JsonObject message = arriving.poll(60, TimeUnit.SECONDS);
                    assertThat(message).as("a message after %s", unread).isNotNull();
                    assertThat(message.has("jsonrpc")).as("%s", message).isTrue();
                    unread.add(message);
                }
                if (awaited.test(unread.get(at))) {
                    return unread.remove(at);
                }
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** What came before the last awaited message, and was not awaited. */
    List<JsonObject> unread() {
        return unread;
    }

    private void listen(InputStream in) {
        try {
            StringBuilder header = new StringBuilder();
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (header.append((char) next).toString().endsWith("\r\n\r\n")) {
                    int length = Integer.parseInt(header.toString()
                            .replaceFirst("^Content-Length: ", "")
                            .strip());
                    arriving.add(json(new String(in.readNBytes(length), StandardCharsets.UTF_8))
                            .getAsJsonObject());
                    header.setLength(0);
                }
            }
        } catch (IOException | RuntimeException e) {
            arriving.add(json("{stray: " + quote(e.toString()) + "}").getAsJsonObject());
        }
    }

    static boolean is(JsonObject message, String method) {
        return message.has("method") && message.get("method").getAsString().equals(method);
    }

    /** Follows a dotted path of fields and indexes. */
    static JsonElement at(JsonElement from, String path) {
        JsonElement element = from;
        for (String step : path.split("\\.")) {
            element = element.isJsonArray()
                    ? element.getAsJsonArray().get(Integer.parseInt(step))
                    : element.getAsJsonObject().get(step);
        }
        return element;
    }

    static List<String> each(JsonElement array, String path) {
        return array.getAsJsonArray().asList().stream()
                .map(element -> at(element, path).getAsString())
                .toList();
    }

    static JsonElement json(String lenient) {
        return JsonParser.parseString(lenient);
    }

    static String quote(String text) {
        return new Gson().toJson(text);
    }

    static String uri(Path file) {
        return quote(file.toUri().toString());
    }

    static String position(int line, int character) {
        return "position: {line: %d, character: %d}".formatted(line, character);
    }

    static String range(int line, int character, int endLine, int endCharacter) {
        return "{start: {line: %d, character: %d}, end: {line: %d, character: %d}}"
                .formatted(line, character, endLine, endCharacter);
    }

    @Override
    public void close() throws IOException {
        toServer.close();
        status.join();
    }
}
