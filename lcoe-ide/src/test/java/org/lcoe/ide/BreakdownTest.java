package org.lcoe.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.data.accepted.AcceptedFile;
import org.lcoe.dsl.load.TextSource;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;

class BreakdownTest {
    private static final String HALF = "scenario half {\n  devices = 5\n  target \"Own\" lcoe <= 60 EUR/MWh\n}\n";

    @Test
    void allMoneyHasOnePrefix() {
        String text = Texts.with("grid = 2000 kEUR", "grid = 2 MEUR\n  bolts = 1500 EUR")
                        .replace("200 kEUR/yr", "0.2 MEUR/yr")
                + "param fee = 0.5 MEUR\nparam steel = 2950 EUR/t\n";
        List<Breakdown.Row> rows = new Texts(text).instant().breakdown("").items();
        assertThat(List.of("capex.wec.hull", "capex.grid", "capex.bolts", "opex.crew", "fee", "steel"))
                .map(path -> Breakdown.find(rows, path).cells().get(1))
                .containsExactly("6,000 kEUR", "2,000 kEUR", "1.5 kEUR", "200 kEUR/yr", "500 kEUR", "2,950 EUR/t");
    }

    @Test
    void rangesHaveThePrefixOfTheirValue() {
        Snapshot snapshot = new Texts(Texts.with("2000 kEUR", "2 MEUR  uncertainty low")).full();
        List<String> cells =
                Breakdown.find(snapshot.breakdown("").items(), "capex.grid").cells();
        assertThat(List.of(cells.get(3), cells.get(5))).allMatch(range -> range.matches("1,\\d{3} to 2,\\d{3}"));
    }

    @Test
    void aGroupWithAnErrorKeepsItsPlaceAndItsSoundMembers() {
        Snapshot snapshot = new Texts(Texts.with("  wec {\n", "  wec {\n    pto = missing\n")).instant();
        Breakdown.Row capex = snapshot.breakdown("").items().get(0);
        assertThat(capex.members())
                .map(row -> row.key() + "=" + row.cells().get(1))
                .containsExactly("capex.wec=", "capex.grid=2,000 kEUR");
        assertThat(capex.members().get(0).members()).map(Breakdown.Row::key).containsExactly("capex.wec.hull");
    }

    @Test
    void aGroupOfParamsShowsNoSum() {
        Snapshot snapshot = new Texts(Texts.MODEL + "param site {\n  param depth = 50 m\n}\n").instant();
        assertThat(Breakdown.find(snapshot.breakdown("").items(), "site")
                        .cells()
                        .get(1))
                .isEmpty();
        assertThat(LiveFigures.of(snapshot, "", ""))
                .map(LiveFigures.Figure::text)
                .doesNotContain("= 0");
    }

    @Test
    void underAScenarioTheBasesTargetsSayWhoseTheyAre() {
        Snapshot snapshot = new Texts(Texts.MODEL + HALF).instant();
        assertThat(snapshot.breakdown("").targets())
                .map(row -> row.cells().get(0))
                .containsExactly("Goal", "half: Own");
        assertThat(snapshot.breakdown("half").targets())
                .map(row -> row.cells().get(0) + " " + row.cells().get(2))
                .containsExactly("half: Own 70 EUR/MWh", "Base case: Goal 100 EUR/MWh");
    }

    /** By hand: 1,000 kEUR more of capex is 100 kEUR/yr, and so 10 EUR/MWh. */
    @Test
    void theChangeSinceTheAcceptedFiguresHasItsCauses(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("demo.lcoe"), Texts.MODEL);
        Snapshot before = Snapshot.of(file, TextSource.DISK, Options.instant(Monitor.NONE));
        assertThat(before.breakdown("").changes()).isEmpty();
        try (Writer out = Files.newBufferedWriter(folder.resolve(AcceptedFile.nameFor("demo")))) {
            AcceptedFile.write(before.evaluation(), out);
        }
        Files.writeString(file, Texts.with("grid = 2000", "grid = 3000") + HALF);
        Snapshot after = Snapshot.of(file, TextSource.DISK, Options.instant(Monitor.NONE));
        Breakdown.Row whole = after.breakdown("").changes().get(0);
        assertThat(whole.cells()).containsExactly("LCOE", "+10%", "100 EUR/MWh", "110 EUR/MWh");
        assertThat(whole.members())
                .map(Breakdown.Row::cells)
                .containsExactly(List.of("capex.grid", "+10 EUR/MWh", "2,000 kEUR", "3,000 kEUR"));
        assertThat(after.breakdown("half").changes().get(0).cells().get(0)).isEqualTo("Base case: LCOE");
    }
}
