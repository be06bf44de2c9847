package org.lcoe.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcoe.dsl.format.Starter;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.run.Monitor;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.unit.Unit;

class FiguresTest {
    private static final String SCENARIO =
            "scenario half {\n  devices = base(devices) / 2\n  target lcoe <= 56 EUR/MWh\n}\n";

    @Test
    void figuresStandBesideGroupsFormulasAndTargets() {
        assertThat(figures(new Texts(Texts.MODEL).instant(), ""))
                .containsExactly(
                        "1: LCOE 100 EUR/MWh",
                        "4: = 8,000 kEUR · 80% of LCOE",
                        "5: = 6,000 kEUR · 60% of LCOE",
                        "6: = 6,000 kEUR · 60% of LCOE",
                        "8: 20% of LCOE",
                        "10: = 200 kEUR/yr · 20% of LCOE",
                        "11: 20% of LCOE",
                        "20: met by 20% · 100 EUR/MWh");
    }

    @Test
    void aScenarioShowsItsOwnFiguresInItsBlockAndWhenChosenEverywhere() {
        Snapshot snapshot = new Texts(Texts.MODEL + SCENARIO).instant();
        assertThat(figures(snapshot, ""))
                .contains(
                        "1: LCOE 100 EUR/MWh",
                        "21: LCOE 70 EUR/MWh · -30%",
                        "22: = 5",
                        "23: missed by 25% · 70 EUR/MWh");
        assertThat(figures(snapshot, "half"))
                .contains(
                        "1: LCOE 70 EUR/MWh in scenario half",
                        "3: = 5 in scenario half",
                        "20: base case: met by 20% · 100 EUR/MWh");
        assertThat(figures(snapshot, "gone")).contains("1: LCOE 100 EUR/MWh");
    }

    @Test
    void whatNeedsSamplesOrASweepComesLater() {
        Texts texts =
                new Texts(Texts.MODEL + "result m = mean(lcoe)\nsweep s {\n  devices in [5, 20]\n  show lcoe\n}\n");
        assertThat(figures(texts.instant(), "")).contains("21: later", "22: later");
        assertThat(figures(texts.full(), ""))
                .contains("22: 2 points · lcoe 70 to 160 EUR/MWh")
                .anyMatch(figure -> figure.startsWith("21: = 100 EUR/MWh"));
    }

    @Test
    void figuresOnOneLineCarryTheirNames() {
        Texts texts = new Texts(Texts.with("grid = 2000 kEUR", "a = 500 kEUR; b = 1500 kEUR"));
        assertThat(figures(texts.instant(), "")).contains("8: a 5% of LCOE; b 15% of LCOE");
    }

    @Test
    void aNearMissDoesNotReadAsAPass() {
        assertThat(figures(new Texts(Texts.with("125", "99.9999")).instant(), ""))
                .contains("20: missed by 0.0001% · 100 EUR/MWh");
    }

    @Test
    void aBrokenItemHasNoFigures() {
        Texts texts = new Texts(Texts.with("hull \"Steel hull\" = devices", "h|ull = devces"));
        assertThat(figures(texts.instant(), ""))
                .containsExactly("1: No LCOE while the text has an error", "10: = 200 kEUR/yr");
        assertThat(Hover.at(texts.instant(), texts.caret, "").text())
                .endsWith("No figure: it depends on something that has an error, or is missing.");
    }

    /** For high, s = 0.27 and the median is 1.0682: the bounds are 6,000 × 1.0682 × exp(±1.28155 × 0.27). */
    @Test
    void hoverGivesTheFiguresOfAMention() {
        Texts texts = new Texts(Texts.with("600 kEUR", "600 kEUR  uncertainty high") + "result r = capex.wec.h|ull\n");
        assertThat(Hover.at(texts.instant(), texts.caret, ""))
                .extracting(Hover::title, Hover::text)
                .containsExactly("capex.wec.hull: Steel hull", """
                        Formula: devices * 600 kEUR
                        With values: 10 * 600 kEUR
                        Value: 6,000 kEUR
                        80% range: 4,535 to 9,059 kEUR
                        Share of the LCOE: 60%
                        Source: A quote
                        Uncertainty: high (27%). Class 4: a feasibility study. The percentage is the log-standard deviation.
                        With all that is uncertain in it, it lies between -24.4% and +51% of its value 8 times in 10, to first order.""");
        assertThat(Hover.at(texts.full(), texts.caret, "").text()).contains("Sampled: mean ", ", P90 ");
    }

    @Test
    void aFormulaIsThatOfTheChosenScenarioWithItsValues() {
        String text = Texts.with("grid = 2000 kEUR", "gr|id = cable * wec.hull / 1 MEUR")
                + "import \"a.lcoe\"\nscenario more { devices = 20 }\nscenario less { capex.grid = base(capex.grid) / devices }\n";
        Texts texts = new Texts(text).and("a.lcoe", "param dip = -2\nparam cable = dip^2 * 5 kEUR");
        Snapshot snapshot = texts.instant();

        assertThat(Hover.at(snapshot, texts.caret, "").text()).contains("With values: 20 kEUR * 6,000 kEUR / 1 MEUR\n");
        assertThat(Hover.at(snapshot, texts.caret, "more").text())
                .contains("With values: 20 kEUR * 12,000 kEUR / 1 MEUR\n");
        assertThat(Hover.at(snapshot, texts.caret, "less").text()).contains("With values: base(capex.grid) / 10\n");
        assertThat(Hover.at(snapshot, texts.caret + 6, "").text()).contains("With values: (-2)^2 * 5 kEUR\n");
    }

    @Test
    void aTableGivesItsSizeAndTotals(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("sea.csv"), "Hs/Te,6,8,10\n1,10,40,10\n2,5,20,14\n");
        Files.writeString(folder.resolve("curve.csv"), "speed,power\n1,100\n2,500\n3,400\n");
        String text = Texts.MODEL + "table sea \"Site\" from \"sea.csv\" in %\ntable curve from \"curve.csv\" in kW\n";
        Snapshot snapshot = Snapshot.of(folder.resolve("m.lcoe"), file -> text, Options.instant(Monitor.NONE));

        assertThat(Hover.at(snapshot, text.indexOf("sea"), "").text()).isEqualTo("""
                A table of occurrence: Site
                Size: 2 wave heights from 1 to 2 m, by 3 Te periods from 6 to 10 s
                Total: 99% of the year
                Most common: 40% at 1 m and 8 s""");
        assertThat(Hover.at(snapshot, text.indexOf("curve"), "").text())
                .isEqualTo("A table of power\nSize: 3 speeds from 1 to 3 m/s\nHighest: 500 kW at 2 m/s");
    }

    @Test
    void aSeriesGivesItsSizeAndTotalsAlsoInAnUnfinishedModel(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("sea.csv"),
                "time,Hs,Te\n2020-01-01 18:00,1,6\n2020-01-01 21:00,2,8\n2020-01-02 00:00,6,10\n2020-01-02 03:00,MM,9\n");
        String text = "model m\ncurrency EUR\nseries sea from \"sea.csv\"\n";
        Snapshot snapshot = Snapshot.of(folder.resolve("m.lcoe"), file -> text, Options.instant(Monitor.NONE));

        assertThat(Hover.at(snapshot, text.indexOf("sea"), "").text()).isEqualTo("""
                A series of waves
                Size: 3 of 4 records, 3 h apart
                Total: 9 h, from 2020-01-01 to 2020-01-02
                Height: mean 3 m, highest 6 m
                Period: mean 8 s""");
    }

    @Test
    void rangesAreShortAndKeepTheirUnits() {
        Measure money = new Measure("EUR", new Unit("EUR", 1));
        Measure rate = new Measure("1/yr", new Unit("%/yr", 0.01));
        assertThat(Wording.range(money, 950_000.0, 281_388_448.0, true)).isEqualTo("950,000 to 281.4M EUR");
        assertThat(Wording.range(rate, 0.05, 0.125, true)).isEqualTo("5% to 12.5%/yr");
    }

    @Test
    void hoverExplainsWords() {
        assertThat(hover(Texts.with("2000 kEUR", "2000 kEUR uncertainty hi|gh")).title())
                .isEqualTo("high: 27%");
        assertThat(hover(Texts.with("fcr", "f|cr")).text()).contains("Value: 10%", "Fixed charge rate");
        assertThat(hover(Texts.with("lcoe <=", "up|per(lcoe) <=")).title()).isEqualTo("upper(x)");
        assertThat(hover(Texts.with("target", "tar|get")).title()).isEqualTo("Goal: met by 20%");
    }

    @Test
    void theBreakdownHasEveryFigureOnceWithTheLcoeFirst() throws IOException {
        Snapshot snapshot = new Texts(HalfTypedTest.rm5()).instant();
        List<Breakdown.Row> rows = snapshot.breakdown("").items();
        assertThat(rows).map(Breakdown.Row::key).startsWith("lcoe", "capex", "opex");
        assertThat(rows.stream()
                        .flatMap(FiguresTest::flatten)
                        .filter(row -> row.location() != null)
                        .map(Breakdown.Row::key))
                .containsExactlyInAnyOrderElementsOf(
                        snapshot.evaluation().base().items().keySet());
        assertThat(snapshot.breakdown("").targets())
                .map(Breakdown.Row::miss)
                .containsExactly(null, null, Severity.WARNING);
    }

    @Test
    void aProblemInAnImportIsMarkedOnTheImportLine() {
        Texts texts = new Texts(Texts.with("param devices = 10", "import \"a.lcoe\""))
                .and("a.lcoe", "\nparam devices = 10 Mw");
        assertThat(texts.instant().problems()).singleElement().satisfies(problem -> {
            assertThat(texts.at(problem.span())).isEqualTo("\"a.lcoe\"");
            assertThat(problem.message()).startsWith("a.lcoe:2:");
            assertThat(problem.fix()).isNull();
        });
    }

    @Test
    void quickFixesRestoreTheModel() {
        Map.of("devices *", "devces *", "4 MW", "4 Mw", "10%", "10", "200 kEUR/yr", "200 kEUR")
                .forEach((right, wrong) -> {
                    Snapshot snapshot = new Texts(Texts.with(right, wrong)).instant();
                    assertThat(snapshot.problems().get(0).fix()).as(wrong).isNotNull();
                    assertThat(Edit.apply(
                                    snapshot.text(),
                                    List.of(snapshot.problems().get(0).fix().edit())))
                            .isEqualTo(Texts.MODEL);
                });
    }

    @Test
    void theStarterEvaluatesWithoutAProblem() {
        Snapshot snapshot = new Texts(Starter.model("starter")).full();
        assertThat(snapshot.problems()).isEmpty();
        assertThat(snapshot.evaluation().allTargets()).hasSize(2);
    }

    private static Stream<Breakdown.Row> flatten(Breakdown.Row row) {
        return Stream.concat(Stream.of(row), row.members().stream().flatMap(FiguresTest::flatten));
    }

    private static Hover hover(String marked) {
        Texts texts = new Texts(marked);
        return Hover.at(texts.instant(), texts.caret, "");
    }

    private static List<String> figures(Snapshot snapshot, String scenario) {
        assertThat(snapshot.text()).isNotEmpty();
        return LiveFigures.of(snapshot, scenario, "later").stream()
                .map(figure -> snapshot.source().lineOf(figure.offset()) + ": " + figure.text())
                .toList();
    }
}
