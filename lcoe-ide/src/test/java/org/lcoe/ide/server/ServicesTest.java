package org.lcoe.ide.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcoe.ide.server.Wire.at;
import static org.lcoe.ide.server.Wire.each;
import static org.lcoe.ide.server.Wire.json;
import static org.lcoe.ide.server.Wire.position;
import static org.lcoe.ide.server.Wire.quote;
import static org.lcoe.ide.server.Wire.range;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each service, over the wire. */
@ResourceLock(Resources.SYSTEM_OUT)
class ServicesTest {
    /** By hand: (10% of 8,000,000 + 200,000) EUR/yr over 10,000 MWh/yr is 100 EUR/MWh. The wave is two UTF-16 units. */
    static final String MODEL = """
            model demo "Demo"
            currency EUR
            import "lib/prices.lcoe"
            capex {
              hull "🌊 ```" = 2000 t * steel
              grid = 2000 kEUR
            }
            opex { crew = 200 kEUR/yr }
            finance { fcr = 10% }
            energy { aep = 10_000 MWh/yr }
            /* Two
               lines */
            target lcoe <= 125 EUR/MWh
            """;

    @TempDir
    Path temporary;

    private Path model;
    private Path prices;
    private Wire wire;

    @BeforeEach
    void start() throws IOException {
        Path folder = temporary.resolve("wave farm");
        model = folder.resolve("demo.lcoe");
        prices = Files.createDirectories(folder.resolve("lib")).resolve("prices.lcoe");
        Files.writeString(prices, "// Prices\r\nparam steel = 3000 EUR/t\r\n");
        wire = new Wire();
        wire.initialize(folder, Wire.CAPABLE);
    }

    @AfterEach
    void stop() throws IOException {
        wire.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aMistakeIsMarkedAsItIsTypedAndItsFixIsOffered(String lineEnd) {
        wire.open(model, MODEL.replace("\n", lineEnd));
        assertThat(wire.diagnostics(model, any -> true).get("diagnostics")).isEqualTo(json("[]"));

        wire.change(
                model,
                2,
                "{range: %s, text: %s}, {range: %s, text: 'l'}"
                        .formatted(range(0, 99, 0, 99), quote(lineEnd), range(5, 32, 5, 32)));

        JsonElement problem =
                at(wire.diagnostics(model, found -> found.get("version").getAsInt() == 2), "diagnostics.0");
        assertThat(at(problem, "range")).isEqualTo(json(range(5, 27, 5, 33)));
        assertThat(at(problem, "code").getAsString()).isEqualTo("unknown-name");
        assertThat(at(problem, "severity").getAsInt()).isEqualTo(1);
        JsonElement fixes =
                wire.about(model, "codeAction", "range: " + range(5, 0, 5, 0) + ", context: {diagnostics: []}");
        assertThat(at(fixes, "0.edit.documentChanges.0"))
                .isEqualTo(json("{textDocument: {version: 2, uri: %s}, edits: [{range: %s, newText: 'steel'}]}"
                        .formatted(Wire.uri(model), range(5, 27, 5, 33))));
    }

    @Test
    void aLineSeparatorIsNoLineEndToTheClient() {
        wire.open(model, MODEL.replace("Two", "T\u2028wo").replace("125", "90"));

        JsonElement miss = at(wire.diagnostics(model, any -> true), "diagnostics.0");

        assertThat(at(miss, "range.start.line").getAsInt()).isEqualTo(12);
        assertThat(wire.hints(model).get(12)).startsWith("missed by 11.1%");
    }

    @Test
    void theFiguresAreHints() {
        wire.open(model, MODEL);

        assertThat(wire.hints(model))
                .containsEntry(0, "LCOE 100 EUR/MWh")
                .containsEntry(4, "= 6,000 kEUR · 60% of LCOE")
                .containsEntry(12, "met by 20% · 100 EUR/MWh");
        JsonElement one = wire.about(model, "inlayHint", "range: " + range(4, 0, 4, 32));
        assertThat(each(one, "position.character")).containsExactly("32");
    }

    @Test
    void hintsIncludeTheSamples() {
        wire.open(model, MODEL + "result sure = probability(lcoe <= 125 EUR/MWh)\n");

        assertThat(wire.hints(model).get(13)).startsWith("= 100%");
    }

    @Test
    void completionGivesNamesAndSnippets() {
        wire.open(model, MODEL.replace("* steel", "* ste") + "scen");

        JsonElement names = at(wire.about(model, "completion", position(4, 30)), "items");
        JsonElement statements = at(wire.about(model, "completion", position(13, 4)), "items");

        assertThat(at(names, "0.textEdit"))
                .isEqualTo(json("{range: %s, newText: 'steel'}".formatted(range(4, 27, 4, 30))));
        assertThat(at(statements, "0.textEdit.newText").getAsString())
                .startsWith("scenario ${1:name} \"${2:Label}\" {\n");
    }

    @Test
    void aHoverKeepsALabelAsText() {
        wire.open(model, MODEL);

        assertThat(at(wire.about(model, "hover", position(4, 3)), "contents.value")
                        .getAsString())
                .startsWith("````text\ncapex.hull: 🌊 ```\n")
                .contains("6,000 kEUR")
                .endsWith("\n````");
        assertThat(wire.about(model, "hover", position(99, 0)).isJsonNull()).isTrue();
    }

    @Test
    void navigationAndRenameReachFilesThatAreNotOpen() throws IOException {
        Path other = Files.writeString(model.resolveSibling("other.lcoe"), MODEL);
        wire.open(model, MODEL);
        String steel = position(4, 28);

        assertThat(wire.about(model, "definition", steel))
                .isEqualTo(json("[{uri: %s, range: %s}]".formatted(Wire.uri(prices), range(1, 6, 1, 11))));
        assertThat(each(wire.about(model, "references", steel + ", context: {includeDeclaration: false}"), "uri"))
                .containsExactly(model.toUri().toString(), other.toUri().toString());
        assertThat(wire.about(model, "references", steel + ", context: {includeDeclaration: true}")
                        .getAsJsonArray())
                .hasSize(3);
        assertThat(at(wire.about(model, "documentHighlight", steel), "0.range")).isEqualTo(json(range(4, 27, 4, 32)));
        assertThat(at(wire.about(model, "prepareRename", steel), "placeholder").getAsString())
                .isEqualTo("steel");
        JsonElement changes = at(wire.about(model, "rename", steel + ", newName: 'plate'"), "documentChanges");
        assertThat(each(changes, "edits.0.range.start.character")).containsExactly("27", "6", "27");
        assertThat(each(changes, "edits.0.newText")).containsOnly("plate");
    }

    @Test
    void aRenameThatWouldChangeAMeaningIsRefusedWithTheReason() {
        wire.open(model, MODEL);

        JsonObject refusal =
                wire.refusal("textDocument/rename", Wire.document(model, position(4, 28) + ", newName: 'grid'"));

        assertThat(refusal.get("code").getAsInt()).isEqualTo(-32803);
        assertThat(refusal.get("message").getAsString()).contains("grid would cause an error");
    }

    @Test
    void outlineFoldsAndColours() {
        wire.open(model, MODEL);

        JsonElement capex = at(wire.about(model, "documentSymbol", ""), "3");
        assertThat(at(capex, "range")).isEqualTo(json(range(3, 0, 6, 1)));
        assertThat(each(at(capex, "children"), "name")).containsExactly("hull", "grid");
        assertThat(wire.about(model, "foldingRange", ""))
                .isEqualTo(json("[{startLine: 3, endLine: 6}, {startLine: 10, endLine: 11}]"));

        wire.change(model, 2, "{text: %s}".formatted(quote("/* a\r\n🌊 */ param x = 2 t")));
        // The types are 0 keyword, 2 number, 3 unit and 5 comment.
        assertThat(at(wire.about(model, "semanticTokens/full", ""), "data"))
                .isEqualTo(json("[0,0,4,5,0, 1,0,5,5,0, 0,6,5,0,0, 0,10,1,2,0, 0,2,1,3,0]"));
    }

    @Test
    void formattingKeepsWindowsLineEnds() {
        wire.open(model, MODEL.replace("  grid = ", "grid=").replace("\n", "\r\n"));

        assertThat(wire.about(model, "formatting", "options: {tabSize: 8, insertSpaces: false}"))
                .isEqualTo(json("[{range: %s, newText: '  grid = '}]".formatted(range(5, 0, 5, 5))));
    }

    @Test
    void anImportCountsBeforeItIsSavedAndUntilItIsClosed() {
        wire.open(model, MODEL);
        wire.open(prices, "param steel = 4000 EUR/t");
        assertThat(wire.hints(model).get(0)).isEqualTo("LCOE 120 EUR/MWh");

        wire.change(prices, 2, "{text: 'param steel = 5000 EUR/t'}");
        assertThat(wire.hints(model).get(0)).isEqualTo("LCOE 140 EUR/MWh");

        wire.tell("textDocument/didClose", Wire.document(prices, ""));
        assertThat(wire.hints(model).get(0)).isEqualTo("LCOE 100 EUR/MWh");
    }

    @Test
    void aChangeOnDiskIsSeenWithoutAWordFromTheClient() throws IOException {
        wire.open(model, MODEL);
        wire.diagnostics(model, any -> true);

        Files.writeString(prices, "param steel = 5000 EUR/t");
        wire.diagnostics(model, found -> found.toString().contains("140 EUR/MWh"));
        Files.delete(prices);

        JsonObject gone = wire.diagnostics(model, found -> found.toString().contains("cannot be read"));
        assertThat(at(gone, "diagnostics.0.range.start.line").getAsInt()).isEqualTo(2);
    }

    @Test
    void aTableThatAppearsOrChangesIsRead() throws IOException {
        wire.open(model, MODEL + """
                table power from "power.csv" in kW
                table flow from "flow.csv" in %
                result mean = mean_power(power, flow)
                """);
        wire.diagnostics(model, found -> found.toString().contains("flow.csv"));

        Files.writeString(model.resolveSibling("flow.csv"), "speed,share\n1,50\n2,50\n");
        Path power = Files.writeString(model.resolveSibling("power.csv"), "speed,power\n1,100\n2,300\n");
        wire.diagnostics(model, found -> found.getAsJsonArray("diagnostics").isEmpty());
        assertThat(wire.hints(model).get(15)).isEqualTo("= 200 kW");

        Files.writeString(power, "speed,power\n1,100\n2,500\n");
        wire.tell("workspace/didChangeWatchedFiles", "{changes: [{uri: %s, type: 2}]}".formatted(Wire.uri(power)));
        assertThat(wire.hints(model).get(15)).isEqualTo("= 300 kW");
    }
}
