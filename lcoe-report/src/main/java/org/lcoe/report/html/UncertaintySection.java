package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Simulation;
import org.lcoe.engine.unit.Unit;

/** The LCOE's histogram, the tornado and the variance by source. */
final class UncertaintySection {
    private static final int MAX_BARS = 12;

    private UncertaintySection() {}

    static PageSection of(Evaluation evaluation, ItemTree breakdown) {
        Outcome outcome = evaluation.base();
        List<Block> blocks = new ArrayList<>();
        ItemFigures lcoe = outcome.lcoe();
        if (lcoe != null && lcoe.value() != null) {
            Unit unit = lcoe.measure().display();
            Simulation simulation = outcome.simulation();
            if (simulation != null && simulation.lcoe() != null) {
                blocks.add(histogram(outcome, simulation.lcoe(), lcoe, simulation.samples()));
            }
            if (!outcome.sensitivity().isEmpty()) {
                blocks.add(tornado(outcome.sensitivity(), unit.express(lcoe.value()), unit, breakdown));
            }
            if (!outcome.sobol().isEmpty()) {
                blocks.add(variance(outcome.sobol(), breakdown));
            }
            if (!outcome.sensitivity().isEmpty()) {
                blocks.add(swings(outcome.sensitivity(), lcoe.measure(), breakdown));
            }
        }
        blocks.addAll(RangeTable.of(evaluation));
        return new PageSection(
                "uncertainty",
                outcome.sobol().isEmpty() && outcome.lcoe() != null ? "Sensitivity" : "Uncertainty",
                blocks);
    }

    private static Chart histogram(Outcome outcome, Simulation.Histogram histogram, ItemFigures lcoe, int samples) {
        Unit unit = lcoe.measure().display();
        double drawn = 0;
        for (double share : histogram.shares()) {
            drawn += share;
        }
        List<ChartData> marks = TargetSection.marks(outcome, unit);
        ChartData data = new ChartData()
                .with("x", Texts.withUnit("LCOE", unit))
                .with("start", unit.express(histogram.start()))
                .with("width", unit.express(histogram.width()))
                .with("shares", histogram.shares())
                .with("estimate", unit.express(Objects.requireNonNull(lcoe.value())))
                .with("marks", marks);
        String caption = Texts.count(samples, "sample") + ", before any learning."
                + (marks.isEmpty() ? "" : " Dashed lines are the limits of targets.")
                + (drawn < 1 - 1e-9
                        ? " Far tails, " + Texts.percent(1 - drawn) + " of the samples, are not drawn."
                        : "")
                + TargetSection.marksLeftOut(outcome);
        return Chart.wide("histogram", "How likely each LCOE is", caption, data);
    }

    private static Chart tornado(List<Outcome.Swing> swings, double estimate, Unit unit, ItemTree breakdown) {
        List<ChartData> bars = new ArrayList<>();
        boolean unbounded = false;
        for (Outcome.Swing swing : Texts.first(swings, MAX_BARS)) {
            unbounded |= !swing.bounded();
            bars.add(new ChartData()
                    .with("name", breakdown.title(swing.path(), swing.label()))
                    .with("item", swing.path())
                    .with("suffix", swing.bounded() ? "" : " ±10%")
                    .with("input", Texts.range(swing.measure().display(), swing.low(), swing.high()))
                    .with("low", swing.lcoeAtLow() == null ? null : unit.express(swing.lcoeAtLow()))
                    .with("high", swing.lcoeAtHigh() == null ? null : unit.express(swing.lcoeAtHigh())));
        }
        String caption = "Each input over its 80% range"
                + (unbounded ? ", or ±10% without one." : ".")
                + (swings.size() > MAX_BARS ? " The top " + MAX_BARS + "." : "");
        ChartData data = new ChartData()
                .with("x", Texts.withUnit("LCOE", unit))
                .with("estimate", estimate)
                .with("bars", bars);
        return Chart.narrow("tornado", "What moves the LCOE", caption, data);
    }

    private static Chart variance(List<Outcome.VarianceShare> shares, ItemTree breakdown) {
        List<ChartData> bars = new ArrayList<>();
        for (Outcome.VarianceShare source : shares) {
            bars.add(bar(breakdown.title(source.path(), source.label()), source.share())
                    .with("item", source.path()));
        }
        ChartData data = new ChartData().with("x", "Share of the variance (%)").with("bars", bars);
        return Chart.narrow(
                "bars",
                "Variance by source",
                "The part of the variance that knowing each leading source would remove, from the samples. "
                        + "Interactions make the sum less than 100%, and correlation can make it more.",
                data);
    }

    private static ChartData bar(String name, double share) {
        return new ChartData().with("name", name).with("value", share * 100).with("text", Texts.percent(share));
    }

    private static HtmlTable swings(List<Outcome.Swing> swings, Measure lcoe, ItemTree breakdown) {
        HtmlTable.Builder table = new HtmlTable.Builder()
                .text("Input")
                .numbers("Low", "High")
                .units()
                .numbers(Texts.withUnit("LCOE at low", lcoe.display()), Texts.withUnit("LCOE at high", lcoe.display()));
        for (Outcome.Swing swing : swings) {
            table.row(
                    HtmlCell.of(breakdown.title(swing.path(), swing.label()), swing.bounded() ? "" : "±10%"),
                    HtmlCell.of(Texts.number(swing.measure().display(), swing.low())),
                    HtmlCell.of(Texts.number(swing.measure().display(), swing.high())),
                    HtmlCell.of(swing.measure().display().symbol()),
                    HtmlCell.of(Texts.orElse(Texts.number(lcoe.display(), swing.lcoeAtLow()), "none")),
                    HtmlCell.of(Texts.orElse(Texts.number(lcoe.display(), swing.lcoeAtHigh()), "none")));
            table.tag(new HtmlTable.Tag("", swing.path(), null));
        }
        return table.build(HtmlTable.Layout.CLOSED, "The swings in figures", "");
    }
}
