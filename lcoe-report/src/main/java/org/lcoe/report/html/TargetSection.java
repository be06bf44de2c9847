package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;
import org.lcoe.report.summary.LeadingRange;

/** Each target with its margin. */
final class TargetSection {
    private static final int MAX_ROWS = 500;
    private static final int MAX_MARKS = 6;

    private TargetSection() {}

    static PageSection of(Evaluation evaluation, ItemTree breakdown) {
        List<Verdict> targets = new ArrayList<>(evaluation.allTargets());
        Set<String> uncertain = Stream.concat(Stream.of(evaluation.base()), evaluation.scenarios().stream())
                .filter(outcome -> LeadingRange.varies(outcome.lcoe()))
                .map(Outcome::name)
                .collect(Collectors.toSet());
        String caption = "";
        if (targets.size() > MAX_ROWS) {
            targets.sort(Comparator.comparing(TargetSection::tone).reversed());
            caption = "Misses come first." + Texts.leftOut(MAX_ROWS, targets.size(), "targets");
        }
        HtmlTable.Builder table = new HtmlTable.Builder()
                .text("Target")
                .text("Verdict")
                .text("Scenario")
                .numbers("Actual", "Limit", "Margin", "Chance");
        for (Verdict target : Texts.first(targets, MAX_ROWS)) {
            Tone tone = tone(target);
            String word = tone == Tone.GOOD ? "Met" : tone == Tone.WARN ? "Missed (warning)" : "Missed";
            List<String> heaviest = new ArrayList<>();
            for (String path : target.heaviest()) {
                heaviest.add(breakdown.title(path, ""));
            }
            String why = target.note().isEmpty() && !target.heaviest().isEmpty()
                    ? "Weighs most: " + String.join("; ", heaviest)
                    : target.note();
            table.row(
                    HtmlCell.of(target.label(), Texts.under(target.label(), target.condition())),
                    new HtmlCell(word, why, "", tone, 0, 0),
                    HtmlCell.of(target.scenario()),
                    HtmlCell.of(target.actualText()),
                    HtmlCell.of(symbol(target.relation()) + " " + target.limitText()),
                    margin(target),
                    target.chance() == null || !uncertain.contains(target.scenario())
                            ? HtmlCell.EMPTY
                            : HtmlCell.of(LeadingRange.chance(target.chance()), "of meeting the limit"));
            table.tag(new HtmlTable.Tag("", "", target.location()));
        }
        return new PageSection(
                "targets",
                "Targets",
                table.isEmpty() ? List.of() : List.of(table.build(HtmlTable.Layout.CARDS, "", caption)));
    }

    static Tone tone(Verdict target) {
        return target.met() ? Tone.GOOD : target.severity() == Severity.WARNING ? Tone.WARN : Tone.BAD;
    }

    static String standardError(Measure measure, @Nullable Double error) {
        Unit unit = measure.display();
        return error == null || error == 0
                ? ""
                : "standard error " + unit.attach(Numbers.format(unit.express(error), 2));
    }

    /** The limits on the LCOE, for a chart to draw as lines. */
    static List<ChartData> marks(Outcome outcome, Unit unit) {
        List<ChartData> marks = new ArrayList<>();
        for (Verdict target : outcome.targets()) {
            if (target.onLcoe() && target.limit() != null && marks.size() < MAX_MARKS) {
                String name = target.label().equals(target.condition()) ? "Target" : target.label();
                marks.add(mark(name, unit, target.limit()));
            }
        }
        return marks;
    }

    static ChartData mark(String label, Unit unit, double limit) {
        return new ChartData().with("name", label).with("value", unit.express(limit));
    }

    /** A sentence about the limits that {@link #marks} leaves out, if there are any. */
    static String marksLeftOut(Outcome outcome) {
        int count = 0;
        for (Verdict target : outcome.targets()) {
            count += target.onLcoe() && target.limit() != null ? 1 : 0;
        }
        return count > MAX_MARKS ? " Only the first " + MAX_MARKS + " of " + count + " targets are drawn." : "";
    }

    static String symbol(Relation relation) {
        return relation == Relation.AT_MOST ? "≤" : relation == Relation.AT_LEAST ? "≥" : relation.symbol();
    }

    private static HtmlCell margin(Verdict target) {
        Double margin = target.margin();
        if (margin == null) {
            return HtmlCell.EMPTY;
        }
        if (margin == 0) {
            return HtmlCell.of("at the limit");
        }
        Unit unit = target.measure().display();
        // The gap between two percentages is not itself a percentage of anything.
        String size = unit.symbol().equals("%")
                ? Texts.number(unit, Math.abs(margin)) + " points"
                : unit.format(Math.abs(margin));
        String side = margin > 0 ? " to spare" : target.relation().wantsLess() ? " over" : " short";
        Double relative = target.relativeMargin();
        return HtmlCell.of(size + side, relative == null ? "" : Texts.percent(Math.abs(relative)) + " of the limit");
    }
}
