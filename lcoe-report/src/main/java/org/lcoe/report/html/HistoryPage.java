package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Unit;
import org.lcoe.report.run.ModelHistory;

/** The page of a model's LCOE over its revisions. */
final class HistoryPage {
    private HistoryPage() {}

    static Page of(ModelHistory history) {
        Unit unit = history.unit();
        List<ChartData> points = new ArrayList<>();
        List<Double> values = new ArrayList<>();
        HtmlTable.Builder table = new HtmlTable.Builder()
                .text("Revision")
                .text("Date")
                .numbers("LCOE", "P10–P90", "Target", "Change")
                .text("Main cause");
        for (ModelHistory.Revision revision : history.revisions()) {
            points.add(point(revision, unit));
            table.row(0, false, cells(revision, unit));
            ModelHistory.Standing figures = revision.figures();
            if (figures != null) {
                values.add(figures.lcoe());
            }
        }
        List<PageSection> sections = new ArrayList<>();
        if (!values.isEmpty()) {
            ChartData data =
                    new ChartData().with("y", Texts.withUnit("LCOE", unit)).with("points", points);
            sections.add(new PageSection(
                    "chart",
                    "Over time",
                    List.of(Chart.wide(
                            "history", "The LCOE at each revision", "The band holds 80% of the samples.", data))));
        }
        String caption = "Figures are in " + unit.symbol() + ". A change is from the last revision that evaluates.";
        sections.add(
                new PageSection("revisions", "Revisions", List.of(table.build(HtmlTable.Layout.CARDS, "", caption))));
        String detail = values.isEmpty()
                ? "None of them gives an LCOE."
                : "The LCOE went from " + Texts.number(unit, values.get(0)) + " to "
                        + unit.format(values.get(values.size() - 1)) + ".";
        return new Page(
                Texts.orElse(history.label(), history.model()),
                "History of the cost of energy",
                new Page.Status(
                        Tone.PLAIN, Texts.count(points.size(), "revision"), (detail + " " + history.caveat()).strip()),
                List.of(),
                sections,
                "Model " + history.model()
                        + ". Each revision has been evaluated afresh, with today's method. Changes that are not committed are not shown.");
    }

    private static ChartData point(ModelHistory.Revision revision, Unit unit) {
        ChartData point =
                new ChartData().with("name", revision.name()).with("title", day(revision) + " " + revision.subject());
        ModelHistory.Standing figures = revision.figures();
        if (figures == null) {
            return point.with("note", revision.note());
        }
        Double target = figures.target();
        return point.with("value", unit.express(figures.lcoe()))
                .with("low", unit.express(figures.p10()))
                .with("high", unit.express(figures.p90()))
                .with("target", target == null ? null : unit.express(target))
                .with(
                        "note",
                        figures.cause().isEmpty()
                                ? ""
                                : "Main cause: " + figures.cause() + " " + signed(unit, figures.effect()));
    }

    private static List<HtmlCell> cells(ModelHistory.Revision revision, Unit unit) {
        List<HtmlCell> cells =
                new ArrayList<>(List.of(HtmlCell.of(revision.name(), revision.subject()), HtmlCell.of(day(revision))));
        ModelHistory.Standing figures = revision.figures();
        if (figures == null) {
            cells.addAll(Collections.nCopies(4, HtmlCell.EMPTY));
            cells.add(HtmlCell.of("A gap", revision.note()));
            return cells;
        }
        cells.add(HtmlCell.of(Texts.number(unit, figures.lcoe())));
        cells.add(HtmlCell.of(Texts.span(unit, figures.p10(), figures.p90())));
        cells.add(
                figures.target() == null
                        ? HtmlCell.EMPTY
                        : HtmlCell.of(Texts.number(unit, figures.target()), figures.condition()));
        cells.add(HtmlCell.of(signed(unit, figures.change())));
        cells.add(HtmlCell.of((figures.cause() + " " + signed(unit, figures.effect())).strip(), revision.note()));
        return cells;
    }

    private static String signed(Unit unit, @Nullable Double value) {
        return value == null ? "" : (value > 0 ? "+" : "") + Texts.number(unit, value);
    }

    private static String day(ModelHistory.Revision revision) {
        return revision.date().replaceFirst("T.*", "");
    }
}
