package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Maturity;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;

/** The path from today's LCOE to the mature one. */
final class MaturitySection {
    private MaturitySection() {}

    static PageSection of(Outcome outcome) {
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
                points.add(List.of(
                        point.capacity(),
                        unit.express(point.value()),
                        unit.express(point.lower()),
                        unit.express(point.upper())));
            }
            ChartData data = new ChartData()
                    .with("x", "Cumulative capacity (MW, log scale)")
                    .with("y", Texts.withUnit("LCOE", unit))
                    .with("log", true)
                    .with("line", "LCOE")
                    .with("band", "80% range")
                    .with("points", points)
                    .with("estimate", List.of(maturity.initialCapacity(), unit.express(lcoe.value())))
                    .with("marks", TargetSection.marks(outcome, unit));
            String caption = "Learning starts from the pessimistic bound and runs for "
                    + Numbers.format(maturity.doublings(), 2) + " doublings, from "
                    + Texts.capacity(maturity.initialCapacity()) + " to " + Texts.capacity(maturity.finalCapacity())
                    + "." + TargetSection.marksLeftOut(outcome);
            blocks.add(Chart.wide("fan", "From today to maturity", caption, data));
        }
        return new PageSection("maturity", "Maturity", blocks);
    }
}
