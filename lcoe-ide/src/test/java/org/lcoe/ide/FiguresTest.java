package org.lcoe.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lcoe.dsl.format.Starter;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.result.Measure;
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
    void aBrokenTextHasNoFigures() {
        Texts texts = new Texts(Texts.with("hull \"Steel hull\" = devices", "h|ull = devces"));
        assertThat(figures(texts.instant(), "")).containsExactly("1: No figures while the text has an error");
        assertThat(Hover.at(texts.instant(), texts.caret, "").text())
                .isEqualTo("No figures while the text has an error.");
    }

    /** For high, s = 0.27 and the median is 1.0682: the bounds are 6,000 × 1.0682 × exp(±1.28155 × 0.27). */
    @Test
    void hoverGivesTheFiguresOfAMention() {
        Texts texts = new Texts(Texts.with("600 kEUR", "600 kEUR  uncertainty high") + "result r = capex.wec.h|ull\n");
        assertThat(Hover.at(texts.instant(), texts.caret, ""))
                .extracting(Hover::title, Hover::text)
                .containsExactly(
                        "capex.wec.hull: Steel hull",
                        "Value: 6,000 kEUR\n80% range: 4,535 to 9,059 kEUR\nShare of the LCOE: 60%\nSource: A quote");
        assertThat(Hover.at(texts.full(), texts.caret, "").text()).contains("Sampled: mean ", ", P90 ");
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
