package org.lcoe.ide;

import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.unit.Unit;

/** One prefix for every amount of money in a table, so that its rows can be compared by eye. */
final class MoneyScale {
    private final Measure amount;
    private final Measure yearly;

    private MoneyScale(String currency, String prefix, double size) {
        amount = new Measure(currency, new Unit(prefix + currency, size));
        yearly = new Measure(currency + "/yr", new Unit(prefix + currency + "/yr", size));
    }

    /** The largest cost then has at most six digits. */
    static MoneyScale of(Outcome outcome, String currency) {
        double largest = 0;
        for (ItemFigures item : outcome.items().values()) {
            // Not the sections alone: one that has an error has no figure.
            if (item.kind() != ItemFigures.Kind.PARAM
                    && item.value() != null
                    && item.measure().unit().equals(currency)) {
                largest = Math.max(largest, Math.abs(item.value()));
            }
        }
        return largest >= 1e9
                ? new MoneyScale(currency, "M", 1e6)
                : largest >= 1e6 ? new MoneyScale(currency, "k", 1e3) : new MoneyScale(currency, "", 1);
    }

    /** A price, such as one per tonne, keeps its unit. */
    Measure applyTo(Measure measure) {
        return measure.unit().equals(amount.unit()) ? amount : measure.unit().equals(yearly.unit()) ? yearly : measure;
    }
}
