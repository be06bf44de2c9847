package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.report.summary.Working;

/** The LCOE, line by line. */
final class WorkingSection {
    private WorkingSection() {}

    static PageSection of(Evaluation evaluation, Tracing tracing) {
        List<Working.Line> lines = Working.of(evaluation.base(), evaluation.currency());
        HtmlTable.Builder table =
                new HtmlTable.Builder().text("Line").numbers("Value").units().text("How it is worked out");
        for (Working.Line line : lines) {
            ItemFigures item = line.item();
            boolean given = item != null && item.kind() != ItemFigures.Kind.COMPUTED;
            List<HtmlCell.Line> how = new ArrayList<>();
            how.add(new HtmlCell.Line(
                    false,
                    List.of(new HtmlCell.Span(line.how(), item != null && given ? tracing.link(item.path()) : ""))));
            if (!line.sum().isEmpty()) {
                how.add(new HtmlCell.Line(true, List.of(new HtmlCell.Span("= " + line.sum(), ""))));
            }
            table.row(
                    0,
                    line.letter().equals(lines.get(lines.size() - 1).letter()),
                    List.of(
                            HtmlCell.of(line.letter() + " · " + line.title()),
                            HtmlCell.of(line.number()),
                            HtmlCell.of(line.unit()),
                            HtmlCell.of(how)));
            table.tag(new HtmlTable.Tag(anchor(line), item != null && given ? item.path() : "", null));
        }
        ItemFigures lcoe = evaluation.base().lcoe();
        String caption = "A calculator gives each line from those above it."
                + (evaluation.base().item(Key.DISCOUNT_RATE) == null
                        ? ""
                        : " d is the real discount rate, and n the lifetime in years.")
                + (lcoe == null
                                || lcoe.measure()
                                        .display()
                                        .symbol()
                                        .equals(lcoe.measure().unit())
                        ? ""
                        : " The last line is " + lcoe.measure().format(lcoe.value()) + ".");
        return new PageSection(
                "working",
                "The LCOE, line by line",
                lines.isEmpty() ? List.of() : List.of(table.build(HtmlTable.Layout.LINES, "", caption)));
    }

    static String anchor(Working.Line line) {
        return "line-" + line.letter();
    }
}
