package org.lcoe.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** {@code lcoe lsp} as an editor sees it. Any byte on its output that is not part of a message fails the test. */
final class ServerProcess {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Process process;
    private int ids;

    ServerProcess(ProcessBuilder command) throws IOException {
        process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        ask("initialize", Map.of("capabilities", Map.of()));
        send(Map.of("method", "initialized", "params", Map.of()));
    }

    void open(Path file) throws IOException {
        Object document = Map.of("uri", uri(file), "languageId", "lcoe", "version", 1, "text", Files.readString(file));
        send(Map.of("method", "textDocument/didOpen", "params", Map.of("textDocument", document)));
    }

    /** The inlay hints by line, from 1. */
    Map<Integer, String> hints(Path file) throws IOException {
        Object range =
                Map.of("start", Map.of("line", 0, "character", 0), "end", Map.of("line", 99_999, "character", 0));
        Map<Integer, String> hints = new HashMap<>();
        for (JsonNode hint :
                ask("textDocument/inlayHint", Map.of("textDocument", Map.of("uri", uri(file)), "range", range))) {
            hints.put(hint.at("/position/line").asInt() + 1, hint.path("label").asText());
        }
        return hints;
    }

    int stop() throws IOException, InterruptedException {
        try {
            send(Map.of("id", ++ids, "method", "shutdown"));
            answer();
            send(Map.of("method", "exit"));
            return process.waitFor();
        } finally {
            process.destroy();
        }
    }

    private static String uri(Path file) {
        return file.toUri().toString();
    }

    private JsonNode ask(String method, Object params) throws IOException {
        send(Map.of("id", ++ids, "method", method, "params", params));
        return answer();
    }

    private void send(Map<String, Object> fields) throws IOException {
        Map<String, Object> message = new HashMap<>(fields);
        message.put("jsonrpc", "2.0");
        byte[] body = JSON.writeValueAsBytes(message);
        process.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
        process.getOutputStream().write(body);
        process.getOutputStream().flush();
    }

    private JsonNode answer() throws IOException {
        InputStream in = process.getInputStream();
        while (true) {
            String header = "";
            while (!header.endsWith("\r\n\r\n")) {
                int next = in.read();
                assertThat(next).as("a byte after \"%s\"", header).isNotNegative();
                header += (char) next;
            }
            assertThat(header).matches("Content-Length: \\d+\\s+");
            JsonNode message = JSON.readTree(in.readNBytes(Integer.parseInt(header.replaceAll("\\D", ""))));
            if (!message.has("method") && message.path("id").asInt() == ids) {
                assertThat(message.has("error")).as("%s", message).isFalse();
                return message.path("result");
            }
        }
    }
}
