package org.lcoe.report.html;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.result.Change;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.unit.Unit;

/** The page that lists several models. */
final class IndexPage {
    private IndexPage() {}

    static Page of(List<Evaluation> evaluations, List<Diagnostic> weakened) {
        HtmlTable.Builder table = new HtmlTable.Builder()
                .text("Model")
                .text("Verdict")
                .numbers("LCOE", "P10–P90", "Mature", "Since last accepted");
        List<Evaluation> sorted = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        List<Ranking> rankings = Ranking.of(evaluations);
        for (Ranking ranking : rankings) {
            sorted.addAll(ranking.models());
            blocks.add(ranking.chart(rankings.size() == 1));
        }
        evaluations.stream()
                .filter(evaluation -> evaluation.base().lcoe() == null)
                .sorted(Comparator.comparing(Evaluation::model))
                .forEach(sorted::add);
        int failed = 0;
        for (Evaluation evaluation : sorted) {
            table.row(0, false, cells(evaluation));
            failed += evaluation.passed() ? 0 : 1;
        }
        String models = Texts.count(sorted.size(), "model");
        Page.Status status = failed == 0
                ? new Page.Status(Tone.PLAIN, models, "No model listed here fails on a target.")
                : new Page.Status(Tone.BAD, "Failed", failed + " of " + models + " failed on a target.");
        blocks.add(table.build(HtmlTable.Layout.CARDS, "", ""));
        PageSection list = new PageSection("models", "Models", blocks);
        return new Page(
                "Cost of energy",
                "Reports",
                WeakenedSection.qualify(status, weakened),
                List.of(),
                weakened.isEmpty() ? List.of(list) : List.of(WeakenedSection.of(weakened), list),
                "A model with an error has no report and is not listed.");
    }

    private static List<HtmlCell> cells(Evaluation evaluation) {
        Page.Status status = FirstScreen.status(evaluation);
        String link = URLEncoder.encode(evaluation.model(), StandardCharsets.UTF_8) + ".html";
        List<HtmlCell> cells = new ArrayList<>();
        cells.add(new HtmlCell(evaluation.model(), evaluation.label(), link, Tone.PLAIN, 0, 0));
        cells.add(new HtmlCell(
                status.word(), status.tone() == Tone.PLAIN ? "" : status.detail(), "", status.tone(), 0, 0));
        ItemFigures lcoe = evaluation.base().lcoe();
        if (lcoe != null) {
            Change change = evaluation.change();
            // Whatever unit each model writes, so that the rows can be compared.
            Unit unit = new Unit(lcoe.measure().unit(), 1);
            cells.add(HtmlCell.of(lcoe.value() == null ? "" : unit.format(lcoe.value())));
            cells.add(HtmlCell.of(Texts.sampledRange(unit, lcoe.sampled())));
            cells.add(HtmlCell.of(
                    lcoe.mature() == null ? "" : unit.format(lcoe.mature().value())));
            cells.add(HtmlCell.of(change == null ? "" : Texts.change(change.accepted(), change.current())));
        }
        return cells;
    }
}
