package org.lcoe.engine.evaluation;

import static org.lcoe.engine.result.Standing.Indicator.AVAILABILITY_SHARE;
import static org.lcoe.engine.result.Standing.Indicator.CAPEX_PER_KW;
import static org.lcoe.engine.result.Standing.Indicator.COST_OF_ENERGY;
import static org.lcoe.engine.result.Standing.Indicator.GROSS_CAPACITY_FACTOR;
import static org.lcoe.engine.result.Standing.Indicator.OPEX_PER_KW;
import static org.lcoe.engine.vocabulary.DeploymentStage.COMMERCIAL;
import static org.lcoe.engine.vocabulary.DeploymentStage.FIRST_ARRAY;
import static org.lcoe.engine.vocabulary.DeploymentStage.SECOND_ARRAY;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.plan.BenchmarkPlan;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Standing;
import org.lcoe.engine.result.Standing.Indicator;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.DeploymentStage;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;

/** Sets a model beside Table 1 of IEA-OES, "International Levelised Cost of Energy for Ocean Energy Technologies". */
final class IeaOes {
    /** A line of the table: the least and the greatest for wave, for tidal and for OTEC. */
    private record Line(DeploymentStage stage, Indicator indicator, double... ends) {}

    private static final List<Line> TABLE = List.of(
            new Line(FIRST_ARRAY, CAPEX_PER_KW, 4000, 18_100, 5100, 14_600, 25_000, 45_000),
            new Line(FIRST_ARRAY, OPEX_PER_KW, 140, 1500, 160, 1160, 800, 1440),
            new Line(SECOND_ARRAY, CAPEX_PER_KW, 3600, 15_300, 4300, 8700, 15_000, 30_000),
            new Line(SECOND_ARRAY, OPEX_PER_KW, 100, 500, 150, 530, 480, 950),
            new Line(SECOND_ARRAY, AVAILABILITY_SHARE, 0.85, 0.98, 0.85, 0.98, 0.95, 0.95),
            new Line(SECOND_ARRAY, GROSS_CAPACITY_FACTOR, 0.30, 0.35, 0.35, 0.42, 0.97, 0.97),
            new Line(SECOND_ARRAY, COST_OF_ENERGY, 210, 670, 210, 470, 350, 650),
            new Line(COMMERCIAL, CAPEX_PER_KW, 2700, 9100, 3300, 5600, 7000, 13_000),
            new Line(COMMERCIAL, OPEX_PER_KW, 70, 380, 90, 400, 340, 620),
            new Line(COMMERCIAL, AVAILABILITY_SHARE, 0.95, 0.98, 0.92, 0.98, 0.95, 0.95),
            new Line(COMMERCIAL, GROSS_CAPACITY_FACTOR, 0.35, 0.40, 0.35, 0.40, 0.97, 0.97),
            new Line(COMMERCIAL, COST_OF_ENERGY, 120, 470, 130, 280, 150, 280));

    private IeaOes() {}

    /** A figure that is better than its whole range gets a note. */
    static Standing compare(BenchmarkPlan line, Outcome outcome, Diagnostics diagnostics) {
        int column =
                switch (line.technology()) {
                    case WAVE -> 0;
                    case TIDAL -> 2;
                    case OTEC -> 4;
                };
        List<Standing.Row> rows = new ArrayList<>();
        for (Line range : TABLE) {
            if (range.stage() == line.stage()) {
                Indicator indicator = range.indicator();
                double value = figure(indicator, outcome) / (indicator.isCost() ? line.dollar() : 1);
                rows.add(new Standing.Row(
                        indicator, ItemCollector.finite(value), range.ends()[column], range.ends()[column + 1]));
            }
        }
        Standing standing = new Standing(line.technology(), line.stage(), List.copyOf(rows));
        for (Standing.Row row : rows) {
            if (row.position() == Standing.Position.BETTER) {
                diagnostics.note(
                        Code.BEYOND_BENCHMARK,
                        line.location(),
                        row.indicator().id() + " is " + row.valueText() + ", better than the whole IEA-OES range for "
                                + standing.title() + ": " + row.rangeText()
                                + (row.indicator().isCost() ? " in the money of " + Standing.PRICE_YEAR : ""),
                        "check that no " + (row.indicator().isCost() ? "cost" : "loss")
                                + " is left out, and give the figure a source");
            }
        }
        return standing;
    }

    /** The report has aep = capacity × capacity factor × availability × hours, so other losses are in the factor. */
    private static double figure(Indicator indicator, Outcome outcome) {
        double megawatts = value(outcome, Key.RATED_POWER, Double.NaN);
        return switch (indicator) {
            case CAPEX_PER_KW -> value(outcome, Section.CAPEX, 0) / (1000 * megawatts);
            case OPEX_PER_KW -> value(outcome, Section.OPEX, 0) / (1000 * megawatts);
            case AVAILABILITY_SHARE -> value(outcome, Key.AVAILABILITY, Double.NaN);
            case GROSS_CAPACITY_FACTOR ->
                value(outcome, Key.AEP, Double.NaN)
                        / (megawatts
                                * value(outcome, ComputedFigure.HOURS_PER_YEAR, Double.NaN)
                                * value(outcome, Key.AVAILABILITY, 1));
            case COST_OF_ENERGY -> value(outcome, ComputedFigure.LCOE, Double.NaN);
        };
    }

    private static double value(Outcome outcome, BuiltInName name, double otherwise) {
        ItemFigures item = outcome.item(name);
        Double value = item == null ? null : item.value();
        return value == null ? otherwise : value;
    }
}
