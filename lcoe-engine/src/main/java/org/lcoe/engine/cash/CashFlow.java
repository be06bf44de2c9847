package org.lcoe.engine.cash;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.graph.Arithmetic;
import org.lcoe.engine.result.CashFlowYear;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.vocabulary.ValidRange;

/** A project's money in time, read from the arguments of a node. It can be valued at any rate. */
public final class CashFlow {

    static final int RATE = 0;
    static final int LIFETIME = 1;
    static final int CAPEX = 2;
    static final int CONSTRUCTION = 3;
    static final int ENERGY = 4;
    static final int ENERGY_GROWTH = 5;
    static final int PRICE = 6;
    static final int PRICE_GROWTH = 7;
    static final int LEVEL_OPEX = 8;
    static final int DECOMMISSIONING = 9;
    static final int TAX = 10;
    static final int INFLATION = 11;
    static final int DEPRECIATION_YEARS = 12;
    /** From here on, four for each opex item that varies in time: amount, growth, interval, count. */
    static final int STREAMS = 13;

    private final double[] x;
    private final Depreciation depreciation;

    public CashFlow(double[] arguments, Depreciation depreciation) {
        this.x = arguments;
        this.depreciation = depreciation;
    }

    /** The mean of (1+d)^(j−½) over the years of construction. */
    static double constructionFactor(double rate, double years) {
        return years == 0 ? 1 : years < 0 ? Double.NaN : Arithmetic.series(rate, years) / years * Math.exp(-rate / 2);
    }

    double npv() {
        return npv(x[RATE]);
    }

    double npv(double rate) {
        double investment = investment(rate);
        return net(Period.wholeLife(rate), investment) - investment;
    }

    private double investment(double rate) {
        return x[CAPEX] * constructionFactor(rate, x[CONSTRUCTION]);
    }

    private double revenue(Period period) {
        return period.worth(x[PRICE] * x[ENERGY], x[PRICE_GROWTH] + x[ENERGY_GROWTH], 1, x[LIFETIME]);
    }

    private double opex(Period period) {
        double sum = period.worth(x[LEVEL_OPEX], 0, 1, x[LIFETIME]);
        for (int i = STREAMS; i < x.length; i += 4) {
            sum += period.worth(x[i], x[i + 1], x[i + 2], x[i + 3]);
        }
        return sum;
    }

    private double decommissioning(Period period) {
        return period.worth(x[DECOMMISSIONING], 0, x[LIFETIME], 1);
    }

    private double net(Period period, double investment) {
        double saved =
                x[TAX] == 0 ? 0 : x[TAX] * investment * depreciation.worth(x[DEPRECIATION_YEARS], x[INFLATION], period);
        return (1 - x[TAX]) * (revenue(period) - opex(period) - decommissioning(period)) + saved;
    }

    /**
     * This cash flow less what could make a year's net negative. Its npv is never lower, and changes its sign only
     * once. Null where there is no such simple bound.
     */
    @Nullable
    CashFlow withoutLaterOutflows() {
        double revenue = x[PRICE] * x[ENERGY];
        if (!(x[CAPEX] > 0 && revenue >= 0 && x[TAX] >= 0 && x[TAX] < 1)) {
            return null;
        }
        double[] best = x.clone();
        best[LEVEL_OPEX] = Math.min(
                x[LEVEL_OPEX], revenue * Math.exp(Math.min(0, x[PRICE_GROWTH] + x[ENERGY_GROWTH]) * x[LIFETIME]));
        best[DECOMMISSIONING] = Math.min(0, x[DECOMMISSIONING]);
        for (int i = STREAMS; i < x.length; i += 4) {
            best[i] = Math.min(0, x[i]);
        }
        return new CashFlow(best, depreciation);
    }

    /** The end of the year after a time: a last, broken year ends with the lifetime. */
    private double yearEndAfter(double time) {
        double whole = Math.floor(time) + 1;
        return time < x[LIFETIME] ? Math.min(whole, x[LIFETIME]) : whole;
    }

    private double horizon() {
        return Math.min(
                10.0 * ValidRange.MAX_YEARS,
                Math.max(x[LIFETIME], x[TAX] == 0 ? 0 : depreciation.lastYear(x[DEPRECIATION_YEARS])));
    }

    /** When the discounted cash flow first makes up for the investment; infinite when it never does. */
    double payback() {
        double investment = investment(x[RATE]);
        double owed = investment;
        for (double from = 0; owed > 0 && from < horizon(); from = yearEndAfter(from)) {
            double to = yearEndAfter(from);
            double earned = net(new Period(from, to, x[RATE], 0), investment);
            if (earned > 0 && earned >= owed - Numbers.TOLERANCE * investment) {
                return from + (to - from) * Math.min(1, owed / earned);
            }
            owed -= earned;
        }
        return Double.isNaN(owed) ? Double.NaN : owed > 0 ? Double.POSITIVE_INFINITY : 0;
    }

    public List<CashFlowYear> years() {
        double investment = investment(x[RATE]);
        double cumulative = -investment;
        List<CashFlowYear> years = new ArrayList<>(
                List.of(new CashFlowYear(0, 0, 0, investment, 0, 0, 0, cumulative, cumulative, cumulative)));
        for (double from = 0; from < horizon(); from = yearEndAfter(from)) {
            double to = yearEndAfter(from);
            Period year = new Period(from, to, x[RATE], to);
            double revenue = revenue(year);
            double opex = opex(year);
            double removal = decommissioning(year);
            double net = net(year, investment);
            double discounted = net * Math.exp(-x[RATE] * to);
            cumulative += discounted;
            if (!Double.isFinite(cumulative + revenue + opex + removal)) {
                return List.of();
            }
            double energy = year.worth(x[ENERGY], x[ENERGY_GROWTH], 1, x[LIFETIME]);
            years.add(new CashFlowYear(
                    to,
                    energy,
                    revenue,
                    0,
                    opex,
                    removal,
                    revenue - opex - removal - net,
                    net,
                    discounted,
                    cumulative));
        }
        return years;
    }
}
