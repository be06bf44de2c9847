package org.lcoe.engine.cash;

import static org.lcoe.engine.yearly.Yearly.ZERO;

import org.lcoe.engine.yearly.Yearly;

/** The tax on profit. Where losses are not carried forward, a loss lowers other tax at once. */
public record Tax(Yearly rate, boolean carriesLosses, Depreciation depreciation) {
    /** The tax of each year, and the losses that it leaves to later ones. */
    record Assessment(Yearly due, Yearly losses) {}

    /** All in money of the day. */
    Assessment on(Yearly profit) {
        if (!carriesLosses) {
            return new Assessment(rate.times(profit), ZERO);
        }
        Yearly losses = ZERO.minus(profit).pooled();
        return new Assessment(rate.times(profit.minus(losses.previous()).max(ZERO)), losses);
    }

    /** What the rules make of a real profit, in real money. */
    Assessment onReal(Yearly profit, Yearly index) {
        if (!carriesLosses) {
            return on(profit);
        }
        Assessment nominal = on(profit.times(index));
        return new Assessment(nominal.due().over(index), nominal.losses().over(index));
    }
}
