package org.lcoe.report.summary;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Maturity;
import org.lcoe.engine.result.Outcome;

/**
 * From the estimate to the mature LCOE, in figures without their unit that add up as they are printed.
 *
 * @param uncertainty what every uncertainty at its pessimistic bound adds, signed
 * @param learning what learning then takes off, signed
 */
public record WayToMaturity(String estimate, String uncertainty, String learning, String mature) {
    /** Null where nothing learns. */
    public static @Nullable WayToMaturity of(Outcome outcome) {
        ItemFigures lcoe = outcome.lcoe();
        Maturity maturity = outcome.maturity();
        if (lcoe == null || maturity == null || lcoe.value() == null || lcoe.mature() == null) {
            return null;
        }
        ColumnScale scale = ColumnScale.ofParts(lcoe);
        double estimate = rounded(lcoe.value(), scale);
        double bound = rounded(maturity.pessimistic(), scale);
        double mature = rounded(lcoe.mature().value(), scale);
        return new WayToMaturity(
                scale.text(estimate),
                (bound < estimate ? "-" : "+") + scale.text(Math.abs(bound - estimate)),
                (mature > bound ? "+" : "-") + scale.text(Math.abs(mature - bound)),
                Cells.number(lcoe.mature().value(), scale.unit()));
    }

    private static double rounded(double value, ColumnScale scale) {
        double step = scale.unit().size() * Math.pow(10, -scale.decimals());
        return Math.round(value / step) * step;
    }

    /** At most so many of some names, and the number of the rest. */
    public static String some(List<String> names, int most, Function<String, String> title) {
        return names.stream().limit(most).map(title).collect(Collectors.joining(", "))
                + (names.size() > most ? " and " + Cells.count(names.size() - (long) most) + " more" : "");
    }
}
