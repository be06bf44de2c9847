package org.lcoe.engine.cash;

import org.lcoe.engine.graph.Arithmetic;

/** The years after {@code from} up to {@code to}, discounted at a rate to the time {@code valuedAt}. */
record Period(double from, double to, double rate, double valuedAt) {
    static Period wholeLife(double rate) {
        return new Period(0, Double.POSITIVE_INFINITY, rate, 0);
    }

    /** The worth of those of {@code count} payments, one each {@code interval}, that fall in this period. */
    double worth(double firstYearAmount, double growth, double interval, double count) {
        double before = paidBy(from, interval, count);
        double within = paidBy(to, interval, count) - before;
        if (within <= 0 || firstYearAmount == 0) {
            return 0;
        }
        double step = interval * (growth - rate);
        double shift = step * before - growth + rate * valuedAt;
        if (within == 1) {
            return firstYearAmount * Math.exp(shift + step);
        }
        return firstYearAmount * (shift == 0 ? 1 : Math.exp(shift)) * Arithmetic.series(step, within);
    }

    private static double paidBy(double time, double interval, double count) {
        double due = time / interval + 1e-9;
        return due >= count ? count : Math.floor(due);
    }
}
