package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Against;
import org.lcoe.engine.result.Change;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;

/** The change of the LCOE since the accepted figures or a revision, split over its causes. */
final class ChangeSection {
    private static final int MAX_BARS = 12;
    private static final int MAX_ROWS = 100;

    private ChangeSection() {}

    static PageSection of(Evaluation evaluation, ItemTree breakdown) {
        return new PageSection(
                "change",
                "What changed",
                blocks(evaluation.change(), "it was last accepted", "Accepted", evaluation, breakdown));
    }

    static PageSection against(Evaluation evaluation, ItemTree breakdown) {
        Against against = evaluation.against();
        if (against == null) {
            return new PageSection("against", "", List.of());
        }
        List<Block> blocks = against.change() == null
                ? List.of(new Block.Note("No change can be shown: " + against.note() + "."))
                : blocks(against.change(), against.revision(), "Then", evaluation, breakdown);
        return new PageSection("against", "Since " + against.revision(), blocks);
    }

    private static List<Block> blocks(
            @Nullable Change change, String since, String then, Evaluation evaluation, ItemTree breakdown) {
        ItemFigures lcoe = evaluation.base().lcoe();
        List<Block> blocks = new ArrayList<>();
        if (change != null && lcoe != null) {
            Unit unit = lcoe.measure().display();
            blocks.add(new Block.Note(sentence(change, since, unit)));
            if (change.parts().size() > 1) {
                blocks.add(chart(change.parts(), unit, breakdown));
            }
            if (!change.parts().isEmpty()) {
                blocks.add(table(change, then, unit, breakdown));
            }
        }
        return blocks;
    }

    private static String sentence(Change change, String since, Unit unit) {
        if (Numbers.same(change.accepted(), change.current())) {
            return "The LCOE has not changed since " + since + ": " + unit.format(change.current()) + ".";
        }
        double before = unit.express(change.accepted());
        double after = unit.express(change.current());
        int digits = Numbers.digitsToTellApart(before, after);
        String relative = Texts.change(change.accepted(), change.current());
        return "Since " + since + ", the LCOE " + (after > before ? "rose" : "fell") + " from "
                + Numbers.format(before, digits) + " to " + unit.attach(Numbers.format(after, digits))
                + (relative.isEmpty() ? "." : " (" + relative + ").");
    }

    private static Chart chart(List<Change.Part> parts, Unit unit, ItemTree breakdown) {
        List<ChartData> bars = new ArrayList<>();
        for (Change.Part part : Texts.first(parts, MAX_BARS)) {
            String event =
                    switch (part.kind()) {
                        case ADDED -> " (added)";
                        case REMOVED -> " (removed)";
                        case CHANGED -> "";
                    };
            bars.add(bar(breakdown.title(part.path(), part.label()) + event, part.effect(), unit));
        }
        if (parts.size() > MAX_BARS) {
            bars.add(bar(Texts.count(parts.size() - MAX_BARS, "other input"), effectFrom(parts, MAX_BARS), unit));
        }
        ChartData data = new ChartData()
                .with("x", Texts.withUnit("Effect on the LCOE", unit))
                .with("bars", bars);
        return Chart.wide("bars", "Change by cause", "", data);
    }

    private static ChartData bar(String name, double effect, Unit unit) {
        return new ChartData()
                .with("name", name)
                .with("value", unit.express(effect))
                .with("text", (effect > 0 ? "+" : "") + Texts.number(unit, effect));
    }

    private static HtmlTable table(Change change, String then, Unit unit, ItemTree breakdown) {
        HtmlTable.Builder table = new HtmlTable.Builder().text("Input").numbers(then, "Now", "Effect on the LCOE");
        List<Change.Part> parts = change.parts();
        for (Change.Part part : Texts.first(parts, MAX_ROWS)) {
            String title = breakdown.title(part.path(), part.label());
            Unit own = part.measure().display();
            int digits = part.before() == null || part.after() == null
                    ? Numbers.DIGITS
                    : Numbers.digitsToTellApart(own.express(part.before()), own.express(part.after()));
            table.row(
                    HtmlCell.of(title, Texts.under(title, part.path())),
                    HtmlCell.of(part.kind() == Change.Kind.ADDED ? "added since" : side(own, part.before(), digits)),
                    HtmlCell.of(part.kind() == Change.Kind.REMOVED ? "removed" : side(own, part.after(), digits)),
                    HtmlCell.of(Texts.signed(unit, part.effect())));
        }
        if (parts.size() > MAX_ROWS) {
            HtmlCell rest = HtmlCell.of(Texts.signed(unit, effectFrom(parts, MAX_ROWS)));
            table.row(
                    HtmlCell.of(Texts.count(parts.size() - MAX_ROWS, "other input")),
                    HtmlCell.EMPTY,
                    HtmlCell.EMPTY,
                    rest);
        }
        double whole = Numbers.same(change.current(), change.accepted()) ? 0 : change.current() - change.accepted();
        List<HtmlCell> total = List.of(
                HtmlCell.of("LCOE"),
                HtmlCell.of(unit.format(change.accepted())),
                HtmlCell.of(unit.format(change.current())),
                HtmlCell.of(Texts.signed(unit, whole)));
        table.row(0, true, total);
        return table.build(HtmlTable.Layout.CARDS, "", "The effects sum to the whole change.");
    }

    private static String side(Unit unit, @Nullable Double value, int digits) {
        return value == null ? "" : unit.attach(Numbers.format(unit.express(value), digits));
    }

    private static double effectFrom(List<Change.Part> parts, int first) {
        double sum = 0;
        for (Change.Part part : parts.subList(first, parts.size())) {
            sum += part.effect();
        }
        return sum;
    }
}
