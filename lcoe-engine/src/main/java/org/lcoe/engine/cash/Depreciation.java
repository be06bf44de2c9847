package org.lcoe.engine.cash;

import static org.lcoe.engine.yearly.Yearly.ONE;
import static org.lcoe.engine.yearly.Yearly.YEAR;
import static org.lcoe.engine.yearly.Yearly.ZERO;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.yearly.Yearly;

/** How the investment is written off for tax, from year 1. What is left at the end of life goes in the last year. */
public record Depreciation(List<Part> parts) {
    /** Percent of the investment in each year, by recovery period: IRS Publication 946, Table A-1. */
    private static final Map<Double, double[]> HALF_YEAR_TABLES = new TreeMap<>(Map.of(
            3.0, new double[] {33.33, 44.45, 14.81, 7.41},
            5.0, new double[] {20, 32, 19.2, 11.52, 11.52, 5.76},
            7.0, new double[] {14.29, 24.49, 17.49, 12.49, 8.93, 8.92, 8.93, 4.46},
            10.0, new double[] {10, 18, 14.4, 11.52, 9.22, 7.37, 6.55, 6.55, 6.56, 6.55, 3.28},
            15.0, new double[] {5, 9.5, 8.55, 7.7, 6.93, 6.23, 5.9, 5.9, 5.91, 5.9, 5.91, 5.9, 5.91, 5.9, 5.91, 2.95},
            20.0,
                    new double[] {
                        3.75, 7.219, 6.677, 6.177, 5.713, 5.285, 4.888, 4.522, 4.462, 4.461, 4.462, 4.461, 4.462, 4.461,
                        4.462, 4.461, 4.462, 4.461, 4.462, 4.461, 2.231
                    }));

    /** The forms, each named as its function is. */
    public enum Form {
        STRAIGHT_LINE,
        MACRS,
        DECLINING_BALANCE,
        SCHEDULE
    }

    /** One form, with the nodes of its share of the investment and of its arguments. */
    public record Part(Form form, Yearly share, List<Integer> arguments) {}

    public static Depreciation straightLine(int years) {
        return new Depreciation(List.of(new Part(Form.STRAIGHT_LINE, ONE, List.of(years))));
    }

    public static boolean isMacrsPeriod(double years) {
        return HALF_YEAR_TABLES.containsKey(years);
    }

    /** The share of the base that each year writes off, in money of the day. */
    Yearly shares(Years years, Yearly inflation) {
        return Yearly.sum(parts.stream()
                .map(part -> part.share().times(shares(part, years, inflation)))
                .toList());
    }

    private static Yearly shares(Part part, Years years, Yearly inflation) {
        List<Yearly> x = part.arguments().stream().map(Yearly::node).toList();
        Yearly first = x.get(0);
        return switch (part.form()) {
            case STRAIGHT_LINE -> straightLine(Yearly.of(Op.POSITIVE, first), years, inflation);
            case MACRS -> withRest(macrs(first), ONE, years);
            case DECLINING_BALANCE -> {
                Yearly left = first.compare(Relation.AT_MOST, ONE).choose(ONE.minus(first), Yearly.number(Double.NaN));
                yield withRest(Years.AT_START.choose(ZERO, first.times(left.power(Years.BEFORE))), ONE, years);
            }
            case SCHEDULE -> withRest(Yearly.listed(x), Yearly.sum(x), years);
        };
    }

    private static Yearly withRest(Yearly planned, Yearly total, Years years) {
        return years.untilLast(planned, total.minus(planned.carried(ONE).previous()));
    }

    private static Yearly macrs(Yearly period) {
        Yearly shares = Yearly.number(Double.NaN);
        for (Map.Entry<Double, double[]> table : HALF_YEAR_TABLES.entrySet()) {
            List<Yearly> listed = Arrays.stream(table.getValue())
                    .mapToObj(percent -> Yearly.number(percent / 100))
                    .toList();
            shares = period.compare(Relation.EQUAL, Yearly.number(table.getKey()))
                    .choose(Yearly.listed(listed), shares);
        }
        return shares;
    }

    /** A part-year goes by the closed form of the series, at the nominal rate. */
    private static Yearly straightLine(Yearly period, Years years, Yearly inflation) {
        Yearly end = period.min(years.life);
        Yearly whole = Yearly.of(Op.FLOOR, end);
        Yearly force = years.force.plus(Yearly.of(Op.LOG1P, inflation));
        Yearly length = years.life.minus(whole).min(ONE);
        Yearly part =
                Yearly.of(Op.SERIES, ZERO.minus(force), end.minus(whole)).times(Yearly.of(Op.EXP, force.times(length)));
        Yearly due = YEAR.compare(Relation.AT_MOST, end)
                .choose(
                        Years.AT_START.choose(ZERO, ONE),
                        Years.BEFORE.compare(Relation.LESS, end).choose(part, ZERO));
        return due.plus(years.untilLast(ZERO, period.minus(end))).over(period);
    }
}
