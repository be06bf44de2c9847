package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.report.summary.Appraised;
import org.lcoe.report.summary.LeadingRange;

/** The first-order ranges and the standard errors, beside what explains them. */
final class RangeTable {
    private static final int MAX_TARGETS = 20;

    private RangeTable() {}

    /** None where nothing is uncertain. */
    static List<Block> of(Evaluation evaluation) {
        List<Block> blocks = new ArrayList<>();
        HtmlTable.Builder sampled = new HtmlTable.Builder()
                .text("Figure")
                .numbers("Value", "Standard error")
                .units();
        ItemFigures lcoe = evaluation.base().lcoe();
        if (lcoe != null && lcoe.sampled() != null && LeadingRange.varies(lcoe)) {
            Unit unit = lcoe.measure().display();
            add(sampled, "Mean LCOE", lcoe.sampled().mean(), unit);
            add(sampled, "P10", lcoe.sampled().p10(), unit);
            add(sampled, "Median", lcoe.sampled().p50(), unit);
            add(sampled, "P90", lcoe.sampled().p90(), unit);
        }
        int shown = 0;
        for (Verdict target : evaluation.allTargets()) {
            Double error = target.standardError();
            if (target.actual() != null && error != null && error > 0 && shown++ < MAX_TARGETS) {
                String name =
                        "Target " + target.label() + (target.scenario().isEmpty() ? "" : ", in " + target.scenario());
                add(
                        sampled,
                        name,
                        new Sampled.Statistic(target.actual(), error),
                        target.measure().display());
            }
        }
        if (!sampled.isEmpty()) {
            blocks.add(sampled.build(
                    HtmlTable.Layout.NARROW,
                    "How precise the samples are",
                    "A standard error is how far another seed would move a figure. More samples make it smaller; "
                            + "they do not narrow the range."));
        }
        addFirstOrder(evaluation, blocks);
        return blocks;
    }

    private static void add(HtmlTable.Builder table, String name, Sampled.@Nullable Statistic figure, Unit unit) {
        if (figure != null) {
            table.row(
                    HtmlCell.of(name),
                    HtmlCell.of(Texts.number(unit, figure.value())),
                    HtmlCell.of(Numbers.format(unit.express(figure.standardError()), 2)),
                    HtmlCell.of(unit.symbol()));
        }
    }

    private static void addFirstOrder(Evaluation evaluation, List<Block> blocks) {
        HtmlTable.Builder table = new HtmlTable.Builder()
                .text("Figure")
                .numbers("80% range")
                .units()
                .numbers("Std");
        Map<BuiltInName, String> figures = new LinkedHashMap<>();
        figures.put(ComputedFigure.LCOE, "LCOE");
        figures.put(Section.CAPEX, "Capex");
        figures.put(Section.OPEX, "Opex");
        figures.put(Key.AEP, "Energy");
        Appraised.figures(evaluation.base()).forEach(figure -> figures.put(figure, figure.title()));
        figures.forEach((name, title) -> {
            ItemFigures item = evaluation.base().item(name);
            if (item != null && item.value() != null) {
                Unit unit = Texts.compact(item.measure(), evaluation.currency(), item.value());
                String span = Texts.span(unit, item.lower(), item.upper());
                if (!span.isEmpty()) {
                    table.row(
                            HtmlCell.of(title),
                            HtmlCell.of(span),
                            HtmlCell.of(unit.symbol()),
                            HtmlCell.of(Texts.percent(item.std())));
                }
            }
        });
        if (!table.isEmpty()) {
            blocks.add(
                    table.build(
                            HtmlTable.Layout.NARROW,
                            "The first-order range",
                            "The published method estimates P10 and P90 from slopes at the estimate, without samples. "
                                    + "It is what lower() and upper() give. Where the two ranges differ, the sampled one is nearer."));
        }
    }
}
