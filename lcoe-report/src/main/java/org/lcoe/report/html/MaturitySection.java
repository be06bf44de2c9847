package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Maturity;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.report.summary.WayToMaturity;

/** The path from today's LCOE to the mature one. */
final class MaturitySection {
    private static final int MAX_NAMES = 200;

    private MaturitySection() {}

    static PageSection of(Outcome outcome, ItemTree breakdown) {
        Maturity maturity = outcome.maturity();
        ItemFigures lcoe = outcome.lcoe();
        List<Block> blocks = new ArrayList<>();
        if (maturity != null
                && lcoe != null
                && lcoe.value() != null
                && !maturity.path().isEmpty()) {
            Unit unit = lcoe.measure().display();
            List<List<Double>> points = new ArrayList<>();
            for (Maturity.Point point : maturity.path()) {
                double value = unit.express(fromBound(maturity, point));
                points.add(List.of(point.capacity(), value, value, value));
            }
            ChartData data = new ChartData()
                    .with("x", "Cumulative capacity (MW, log scale)")
                    .with("y", Texts.withUnit("LCOE", unit))
                    .with("log", true)
                    .with("line", "LCOE")
                    .with("points", points)
                    .with("estimate", List.of(maturity.initialCapacity(), unit.express(lcoe.value())))
                    .with("marks", TargetSection.marks(outcome, unit));
            String caption = "Learning starts from " + unit.format(maturity.pessimistic())
                    + ", with every uncertainty at its pessimistic bound, and runs for "
                    + Numbers.format(maturity.doublings(), 2) + " doublings, from "
                    + Texts.capacity(maturity.initialCapacity()) + " to " + Texts.capacity(maturity.finalCapacity())
                    + "." + TargetSection.marksLeftOut(outcome);
            blocks.add(Chart.wide("fan", "From today to maturity", caption, data));
            if (!maturity.unlearned().isEmpty()) {
                blocks.add(new Block.Note(
                        "These are uncertain and have no learning, so they stay at their pessimistic bound: "
                                + WayToMaturity.some(maturity.unlearned(), MAX_NAMES, path -> breakdown.title(path, ""))
                                + "."));
            }
            ItemFigures.Mature mature = lcoe.mature();
            if (mature != null) {
                Double rate = mature.learns() ? mature.learningRate() : null;
                blocks.add(new Block.Note("In the published method's terms, the first-order 80% range at maturity is "
                        + Texts.range(unit, mature.lower(), mature.upper())
                        + (rate == null
                                ? ""
                                : ", the learning rate from today's first-order upper bound is " + Texts.percent(rate)
                                        + " (" + mature.category() + ")")
                        + ", and the trajectory is “" + maturity.trajectory() + "”."));
            }
        }
        return new PageSection("maturity", "Maturity", blocks);
    }

    /** The published path starts at the first-order bound; the line starts where the mature value does. */
    private static double fromBound(Maturity maturity, Maturity.Point point) {
        double mature = maturity.path().get(maturity.path().size() - 1).value();
        double part = maturity.doublings() == 0
                ? 1
                : Math.log(point.capacity() / maturity.initialCapacity()) / Math.log(2) / maturity.doublings();
        double bound = maturity.pessimistic();
        return bound * mature > 0 ? bound * Math.pow(mature / bound, part) : bound + (mature - bound) * part;
    }
}
