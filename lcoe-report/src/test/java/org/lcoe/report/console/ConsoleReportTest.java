package org.lcoe.report.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.result.Change;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.ItemFigures.Kind;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.SweepTable;
import org.lcoe.report.run.Sketch;

class ConsoleReportTest {
    private static final Outcome BASE = Sketch.file("Hull").evaluation().base();

    /** With single spaces between the cells. */
    private static List<String> lines(Evaluation evaluation) {
        return ConsoleReport.lines(evaluation).stream()
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
    }

    private static List<String> lines(List<SweepTable> sweeps, Change change) {
        return lines(new Evaluation("demo", "", "EUR", Sketch.TARGET, BASE, List.of(), sweeps, List.of(), change));
    }

    private static List<String> sweep(int down, int across) {
        List<List<Double>> rows = new ArrayList<>();
        for (double a = 1; a <= down; a++) {
            for (double b = 1; b <= across; b++) {
                rows.add(Arrays.asList(a, b, a == 2 && b == 2 ? null : 1000 * a + b));
            }
        }
        List<String> columns = List.of("a", "b", "lcoe");
        return lines(
                List.of(new SweepTable(
                        "s", "", Sketch.TARGET, 2, columns, List.of(Sketch.EUR, Sketch.EUR, Sketch.PRICE), rows)),
                null);
    }

    @Test
    void neverRoundsAMissIntoAPass() {
        Evaluation evaluation = Sketch.file(
                        "",
                        Sketch.target("Close", 150.0002, Severity.ERROR),
                        Sketch.target("Easy", 120, Severity.ERROR))
                .evaluation();

        assertThat(lines(evaluation))
                .endsWith(
                        "Close MISSED 150.0002 EUR/MWh <= 150 EUR/MWh -0.0002 EUR/MWh (-0.0001%)",
                        "Easy met 120 EUR/MWh <= 150 EUR/MWh +30 EUR/MWh (+20.0%)");
    }

    @Test
    void showsTheLargestMembersOfAWideGroupAndSumsTheRest() {
        List<ItemFigures> items = new ArrayList<>(List.of(Sketch.item("capex", "", Kind.GROUP, 5050e6, 1.0)));
        for (int n = 1; n <= 100; n++) {
            items.add(Sketch.item("capex.part" + n, "", Kind.ITEM, n * 1e6, n / 5050.0));
        }
        items.add(Sketch.item("lcoe", "", Kind.COMPUTED, 100, null));

        // 1 + 2 + ... + 92 = 4278
        assertThat(lines(Sketch.evaluation(Sketch.outcome(items, List.of()))))
                .containsSequence("capex, MEUR 5,050.0 100.0% 100.0", "part100 100.0 2.0% 2.0")
                .containsSequence("part93 93.0 1.8% 1.8", "92 others 4,278.0 84.7% 84.7");
    }

    @Test
    void showsASmallSweepAsAGrid() {
        assertThat(sweep(2, 3))
                .containsSequence("Sweep s 1 EUR 2 EUR 3 EUR", "1 EUR 1,001 1,002 1,003", "2 EUR 2,001 none 2,003");
    }

    @Test
    void showsTheExtremesOfALargeSweep() {
        assertThat(sweep(100, 100))
                .containsSequence("least lcoe 1 1 1,001", "greatest lcoe 100 100 100,100", "(of 10,000 points)");
    }

    @Test
    void splitsAChangeOverItsInputs() {
        Change change = new Change(
                80,
                100,
                List.of(
                        new Change.Part("capex.hull", "", Change.Kind.CHANGED, Sketch.EUR, 700.0, 1000.0, 30),
                        new Change.Part("capex.crane", "", Change.Kind.REMOVED, Sketch.EUR, 100.0, null, -10)));

        assertThat(lines(List.of(), change))
                .containsSequence(
                        "LCOE 80 EUR/MWh 100 EUR/MWh +20.00 +25.0%",
                        "capex.hull 700 EUR 1,000 EUR +30.00", "capex.crane 100 EUR -10.00 removed");
    }
}
