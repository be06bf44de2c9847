package org.lcoe.ide.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcoe.ide.server.Wire.at;
import static org.lcoe.ide.server.Wire.each;
import static org.lcoe.ide.server.Wire.json;
import static org.lcoe.ide.server.Wire.position;
import static org.lcoe.ide.server.Wire.quote;
import static org.lcoe.ide.server.Wire.range;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;

/** The server's start and end, and what it does with a client that hurries, errs or can do little. */
@ResourceLock(Resources.SYSTEM_OUT)
class LifeCycleTest {
    private static final String MODEL =
            ServicesTest.MODEL.replace("import \"lib/prices.lcoe\"", "param steel = 3000 EUR/t");

    /** Its samples take minutes. */
    private static final String SLOW =
            MODEL + "simulation { samples = 100_000_000 }\nresult p = percentile(decommissioned, 90%)\n"
                    + "param decommissioned = " + "normal(1, 0.1) + ".repeat(90) + "0\n";

    @TempDir
    Path folder;

    private Path model;
    private Wire wire;

    @BeforeEach
    void start() throws IOException {
        model = folder.resolve("demo.lcoe");
        wire = new Wire();
    }

    @AfterEach
    void stop() throws IOException {
        wire.close();
    }

    @Test
    void requestsAreServedBetweenInitializeAndShutdownOnly() {
        String hover = Wire.document(model, position(0, 1));
        assertThat(wire.refusal("textDocument/hover", hover).get("code").getAsInt())
                .isEqualTo(-32002);
        assertThat(wire.initialize(folder, "{}").getAsJsonObject("capabilities").keySet())
                .contains(
                        "completionProvider",
                        "hoverProvider",
                        "definitionProvider",
                        "referencesProvider",
                        "renameProvider",
                        "documentSymbolProvider",
                        "foldingRangeProvider",
                        "documentFormattingProvider",
                        "codeActionProvider",
                        "semanticTokensProvider",
                        "inlayHintProvider");
        wire.open(model, MODEL);
        int early = wire.send("textDocument/hover", hover);

        assertThat(wire.ask("shutdown", "null").isJsonNull()).isTrue();

        assertThat(at(wire.response(early), "result.contents.kind").getAsString())
                .isEqualTo("plaintext");
        assertThat(wire.refusal("textDocument/hover", hover).get("code").getAsInt())
                .isEqualTo(-32600);
        wire.tell("exit", "null");
        assertThat(wire.status.join()).isZero();
    }

    @Test
    void anExitWithoutAShutdownFails() {
        wire.initialize(folder, "{}");
        wire.tell("exit", "null");

        assertThat(wire.status.join()).isEqualTo(1);
    }

    @Test
    void theEndOfTheInputEndsTheServerInTheMidstOfSampling() throws IOException {
        wire.initialize(folder, "{}");
        wire.open(model, SLOW);
        wire.diagnostics(model, any -> true);
        wire.close();

        assertThat(wire.status.join()).isEqualTo(1);
    }

    @Test
    void aRequestThatIsNotServedOrNotWellFormedLeavesTheServerRunning() {
        wire.initialize(folder, "{}");
        wire.write("{\"jsonrpc\": ");

        assertThat(wire.refusal("textDocument/codeLens", Wire.document(model, ""))
                        .get("code")
                        .getAsInt())
                .isEqualTo(-32601);
        assertThat(wire.refusal("textDocument/foldingRange", Wire.document(model, ""))
                        .get("message")
                        .getAsString())
                .contains("is not open");
        wire.open(model, MODEL);
        assertThat(wire.hints(model).get(0)).isEqualTo("LCOE 100 EUR/MWh");
    }

    @Test
    void anEditStopsTheSamplesOfTheTextBeforeIt() throws InterruptedException {
        wire.initialize(folder, "{workspace: {inlayHint: {refreshSupport: true}}}");
        // More such runs are begun than there are threads for them, so the last text is sampled only if they stop.
        wire.open(model, SLOW);
        for (int version = 2; version <= 3; version++) {
            assertThat(wire.hints(model)).containsValue("sampling...");
            Thread.sleep(500);
            wire.change(model, version, "{text: %s}".formatted(quote(SLOW)));
        }
        wire.change(model, 4, "{text: %s}".formatted(quote(MODEL + "target probability(lcoe <= 1 EUR/MWh) >= 50%")));

        JsonObject sampled = wire.diagnostics(model, found -> found.toString().contains("target-missed"));

        assertThat(sampled.get("version").getAsInt()).isEqualTo(4);
        wire.await(message -> Wire.is(message, "workspace/inlayHint/refresh"));
    }

    @Test
    void aWaitingRequestIsEndedByTheClientOrByAnEdit() {
        wire.initialize(folder, "{}");
        wire.open(model, SLOW);
        String hints = Wire.document(model, "range: " + range(0, 0, 9, 0));
        int cancelled = wire.send("textDocument/inlayHint", hints);
        int overtaken = wire.send("textDocument/inlayHint", hints);

        wire.tell("$/cancelRequest", "{id: " + cancelled + "}");
        wire.change(model, 2, "{text: ''}");

        assertThat(at(wire.response(cancelled), "error.code").getAsInt()).isEqualTo(-32800);
        assertThat(at(wire.response(overtaken), "error.code").getAsInt()).isEqualTo(-32801);
    }

    @Test
    void diagnosticsNeverGoBackToAnOlderTextAndEndWithTheFile() {
        wire.initialize(folder, "{}");
        wire.open(model, MODEL);
        for (int version = 2; version <= 50; version++) {
            wire.change(model, version, "{text: %s}".formatted(quote(MODEL.replace("* steel", "* lost" + version))));
        }

        assertThat(wire.diagnostics(model, found -> found.get("version").getAsInt() == 50)
                        .toString())
                .contains("lost50");
        wire.tell("textDocument/didClose", Wire.document(model, ""));
        assertThat(wire.diagnostics(model, found -> !found.has("version")).get("diagnostics"))
                .isEqualTo(json("[]"));
        assertThat(wire.unread().stream()
                        .map(message -> at(message, "params.version").getAsInt())
                        .toList())
                .isSorted()
                .doesNotContain(50);
    }

    @Test
    void aPlainClientGetsPlainAnswersAlsoOnATextThatIsNoFile() {
        wire.initialize(folder, "{}");
        String document = "{textDocument: {uri: 'untitled:New-1'}, %s}";
        wire.tell(
                "textDocument/didOpen",
                "{textDocument: {uri: 'untitled:New-1', languageId: 'lcoe', version: 1, text: %s}}"
                        .formatted(quote(MODEL)));

        assertThat(each(wire.ask("textDocument/documentSymbol", document.formatted("x: 0")), "name"))
                .containsSubsequence("capex", "hull", "grid");
        assertThat(at(
                                wire.ask(
                                        "textDocument/rename",
                                        document.formatted(position(4, 28) + ", newName: 'plate'")),
                                "changes.untitled:New-1")
                        .getAsJsonArray())
                .hasSize(2);
        assertThat(wire.ask("textDocument/completion", document.formatted(position(13, 0)))
                        .toString())
                .contains("scenario name")
                .doesNotContain("${");
    }
}
