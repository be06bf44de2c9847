package org.lcoe.report.summary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.result.Sampled.Statistic;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;

/** The sampled figures that stand beside a first-order range. */
final class Spread {
    private Spread() {}

    static TextTable.Builder columns(TextTable.Builder table) {
        return table.numbers("mean", "P10", "P50", "P90");
    }

    /** Whether the samples differ from each other at all. */
    static boolean exists(@Nullable Sampled sampled) {
        if (sampled == null || sampled.absentShare() == 1) {
            return false;
        }
        Statistic mean = sampled.mean();
        Statistic low = sampled.p10();
        Statistic high = sampled.p90();
        return mean == null
                || low == null
                || high == null
                || !Numbers.same(low.value(), high.value())
                || mean.standardError() > Numbers.TOLERANCE * Math.abs(mean.value());
    }

    /** The four cells, each with its standard error; empty where the samples all agree. */
    static List<String> withErrors(@Nullable Sampled sampled, Unit unit) {
        if (sampled == null || !exists(sampled)) {
            return List.of("", "", "", "");
        }
        return List.of(
                Cells.statistic(sampled.mean(), unit),
                Cells.statistic(sampled.p10(), unit),
                Cells.statistic(sampled.p50(), unit),
                Cells.statistic(sampled.p90(), unit));
    }

    /** The same four as a sentence. */
    static String inWords(@Nullable Sampled sampled, Unit unit) {
        List<String> cells = withErrors(sampled, unit);
        return "mean " + cells.get(0) + ", P10 " + cells.get(1) + ", P50 " + cells.get(2) + ", P90 " + cells.get(3);
    }
}
