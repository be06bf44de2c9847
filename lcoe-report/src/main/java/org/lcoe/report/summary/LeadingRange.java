package org.lcoe.report.summary;

import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.unit.Numbers;

/** The one range that leads: from P10 to P90 of the samples, or to first order where none were drawn. */
public record LeadingRange(@Nullable Double low, @Nullable Double high) {
    public static LeadingRange of(ItemFigures item) {
        Sampled sampled = item.sampled();
        return sampled == null
                ? new LeadingRange(item.lower(), item.upper())
                : new LeadingRange(valueOf(sampled.p10()), valueOf(sampled.p90()));
    }

    /** False where the figure is certain, or has no value at either end. */
    public boolean exists() {
        if (low == null || high == null) {
            return low != null || high != null;
        }
        return !Numbers.same(low, high);
    }

    public static @Nullable Double valueOf(Sampled.@Nullable Statistic statistic) {
        return statistic == null ? null : statistic.value();
    }

    /** Whether the samples of a figure differ at all; those of a rare event do so beyond P90 only. */
    public static boolean varies(@Nullable ItemFigures item) {
        return item != null && Spread.exists(item.sampled());
    }

    /** A share of samples, which is never shown as certain or impossible unless all samples agree. */
    public static String chance(double share) {
        return Cells.percent(share);
    }
}
