package org.lcoe.engine.cash;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/** A schedule for writing off the investment, first paid in year 1. */
public enum Depreciation {
    STRAIGHT_LINE,
    MACRS;

    /** Percent of the investment in each year, by recovery period: IRS Publication 946, Table A-1. */
    private static final Map<Double, double[]> HALF_YEAR_TABLES = Map.of(
            3.0, new double[] {33.33, 44.45, 14.81, 7.41},
            5.0, new double[] {20, 32, 19.2, 11.52, 11.52, 5.76},
            7.0, new double[] {14.29, 24.49, 17.49, 12.49, 8.93, 8.92, 8.93, 4.46},
            10.0, new double[] {10, 18, 14.4, 11.52, 9.22, 7.37, 6.55, 6.55, 6.56, 6.55, 3.28},
            15.0, new double[] {5, 9.5, 8.55, 7.7, 6.93, 6.23, 5.9, 5.9, 5.91, 5.9, 5.91, 5.9, 5.91, 5.9, 5.91, 2.95},
            20.0,
                    new double[] {
                        3.75, 7.219, 6.677, 6.177, 5.713, 5.285, 4.888, 4.522, 4.462, 4.461, 4.462, 4.461, 4.462, 4.461,
                        4.462, 4.461, 4.462, 4.461, 4.462, 4.461, 2.231
                    });

    public boolean accepts(double years) {
        return this == MACRS ? HALF_YEAR_TABLES.containsKey(years) : years > 0;
    }

    double lastYear(double years) {
        return this == MACRS ? years + 1 : years;
    }

    /** The share written off in a period, in real money. */
    double worth(double years, double inflation, Period period) {
        if (!accepts(years)) {
            return Double.NaN;
        }
        if (this == STRAIGHT_LINE) {
            return period.worth(Math.exp(-inflation) / years, -inflation, 1, years);
        }
        double[] table = requireNonNull(HALF_YEAR_TABLES.get(years));
        int first = (int) period.from() + 1;
        if (first > table.length) {
            return 0;
        }
        double sum = 0;
        double yearly = Math.exp(-inflation - period.rate());
        double factor = Math.exp(-inflation * first - period.rate() * (first - period.valuedAt()));
        for (int year = first; year <= Math.min(table.length, period.to()); year++) {
            sum += table[year - 1] / 100 * factor;
            factor *= yearly;
        }
        return sum;
    }
}
