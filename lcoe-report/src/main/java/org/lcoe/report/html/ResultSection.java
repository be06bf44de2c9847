package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.report.summary.Appraised;
import org.lcoe.report.summary.LeadingRange;

/** The model's own results, and the figures computed for every model. */
final class ResultSection {
    private static final int MAX_ROWS = 500;
    private static final Map<BuiltInName, String> KEY_FIGURES = keyFigures();

    private ResultSection() {}

    /** Whether the key figures are this item's only place on the page. */
    static boolean isComputedThere(ItemFigures item) {
        return item.kind() == ItemFigures.Kind.COMPUTED
                && KEY_FIGURES.keySet().stream()
                        .anyMatch(figure -> figure.paths().contains(item.path()));
    }

    private static Map<BuiltInName, String> keyFigures() {
        Map<BuiltInName, String> titles = new LinkedHashMap<>();
        titles.put(ComputedFigure.LCOE, ComputedFigure.LCOE.title());
        for (ComputedFigure figure : ComputedFigure.APPRAISAL) {
            titles.put(figure, figure.title());
        }
        titles.put(ComputedFigure.INVESTMENT, ComputedFigure.INVESTMENT.title());
        titles.put(Key.FCR, "Fixed charge rate");
        titles.put(Key.AEP, "Energy in the first year");
        titles.put(ComputedFigure.LEVELISED_AEP, ComputedFigure.LEVELISED_AEP.title());
        return titles;
    }

    static PageSection of(Evaluation evaluation, Tracing tracing) {
        Outcome outcome = evaluation.base();
        List<Block> blocks = new ArrayList<>();
        HtmlTable.Builder results = new HtmlTable.Builder()
                .text("Result")
                .numbers("Value")
                .text("How it is worked out")
                .text("Note");
        for (ResultFigure result : Texts.first(outcome.results(), MAX_ROWS)) {
            results.row(name(result), value(result), tracing.of(result), HtmlCell.of(result.note()));
            results.tag(new HtmlTable.Tag("", result.name(), result.location()));
        }
        if (!results.isEmpty()) {
            String caption = Texts.leftOut(MAX_ROWS, outcome.results().size(), "results");
            blocks.add(results.build(HtmlTable.Layout.LINES, "", caption));
        }
        HtmlTable.Builder figures = new HtmlTable.Builder()
                .text("Figure")
                .numbers("Estimate")
                .units()
                .numbers("Median", "P10–P90", "Mature");
        for (Map.Entry<BuiltInName, String> figure : KEY_FIGURES.entrySet()) {
            ItemFigures item = outcome.item(figure.getKey());
            boolean repeats = figure.getKey() instanceof ComputedFigure computed
                    && computed.isNominal()
                    && !Appraised.figures(outcome).contains(computed);
            if (item != null && !repeats) {
                figures.row(
                        0,
                        figure.getKey() == ComputedFigure.LCOE,
                        cells(figure.getValue(), item, evaluation.currency()));
            }
        }
        if (outcome.lcoe() != null) {
            blocks.add(figures.build(HtmlTable.Layout.WIDE, "Key figures", ""));
        }
        return new PageSection("results", "Results", blocks);
    }

    static HtmlCell name(ResultFigure result) {
        return HtmlCell.of(Texts.orElse(result.label(), result.name()), Texts.under(result.label(), result.name()));
    }

    static HtmlCell value(ResultFigure result) {
        return HtmlCell.of(
                result.measure().format(result.value()),
                TargetSection.standardError(result.measure(), result.standardError()));
    }

    private static List<HtmlCell> cells(String title, ItemFigures item, String currency) {
        Unit unit = Texts.compact(item.measure(), currency, Objects.requireNonNullElse(item.value(), 0.0));
        Sampled sampled = item.sampled();
        double absent = sampled == null ? 0 : sampled.absentShare();
        String range = Texts.span(unit, LeadingRange.of(item));
        boolean varies = absent > 0 || !range.isEmpty();
        return List.of(
                HtmlCell.of(title),
                HtmlCell.of(Texts.orElse(Texts.number(unit, item.value()), "none")),
                HtmlCell.of(unit.symbol()),
                HtmlCell.of(
                        sampled != null && varies
                                ? Texts.orElse(Texts.number(unit, Texts.valueOf(sampled.p50())), "none")
                                : ""),
                HtmlCell.of(
                        varies ? Texts.orElse(range, "none") : "",
                        absent > 0 ? "none in " + Texts.percent(absent) + " of samples" : ""),
                HtmlCell.of(
                        item.mature() == null
                                ? ""
                                : Texts.number(unit, item.mature().value())));
    }
}
