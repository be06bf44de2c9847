package org.lcoe.engine.yearly;

import org.lcoe.engine.graph.Formula;
import org.lcoe.engine.graph.Op;

/** The slopes of a ledger's line by all its inputs, in one pass backwards: a breakdown may have thousands. */
final class Adjoints {
    private final Ledger ledger;
    private final double[][] values;
    private final double[][] weights;

    private Adjoints(Ledger ledger, double[][] values) {
        this.ledger = ledger;
        this.values = values;
        weights = new double[values.length][];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = new double[values[i].length];
        }
    }

    /** Of the line's years, weighted by {@code seeds}. After the inputs' slopes comes that by the unknown. */
    static double[] of(Ledger ledger, double[] inputs, double trial, double[] seeds) {
        Adjoints pass = new Adjoints(ledger, ledger.columns(inputs, trial, seeds.length - 1));
        for (int k = 0; k < seeds.length; k++) {
            pass.add(ledger.roots[0], k, seeds[k]);
        }
        double[] slopes = new double[inputs.length + 1];
        for (int i = ledger.order.length - 1; i >= 0; i--) {
            if (ledger.order[i].kind() == Yearly.Kind.NODE) {
                int input = ledger.arguments[i][0];
                slopes[input == Ledger.TRIAL ? inputs.length : input] += pass.weights[i][0];
            }
            for (int k = pass.weights[i].length - 1; k >= 0; k--) {
                if (pass.weights[i][k] != 0) {
                    pass.handOn(i, k, pass.weights[i][k]);
                }
            }
        }
        return slopes;
    }

    /** The inputs that move a payment from one year to another, which no slope within the years can see. */
    static boolean[] times(Ledger ledger, int inputs) {
        boolean[] isYear = new boolean[ledger.order.length];
        for (int i = 0; i < isYear.length; i++) {
            Yearly value = ledger.order[i];
            isYear[i] =
                    value.kind() == Yearly.Kind.YEAR || (value.op() == Op.SUBTRACT && isYear[ledger.arguments[i][0]]);
        }
        boolean[] counted = new boolean[isYear.length];
        boolean[] times = new boolean[inputs];
        for (int i = counted.length - 1; i >= 0; i--) {
            Yearly value = ledger.order[i];
            int[] x = ledger.arguments[i];
            if (value.kind() == Yearly.Kind.NODE) {
                if (counted[i] && x[0] != Ledger.TRIAL) {
                    times[x[0]] = true;
                }
            } else if (counted[i] || value.op() == Op.FLOOR || (value.op() == Op.COMPARE && isYear[x[0]])) {
                for (int argument : x) {
                    counted[argument] = true;
                }
            }
        }
        return times;
    }

    private double at(int place, int year) {
        return values[place][values[place].length == 1 ? 0 : year];
    }

    private void add(int place, int year, double weight) {
        weights[place][weights[place].length == 1 ? 0 : year] += weight;
    }

    private void handOn(int place, int year, double weight) {
        Yearly value = ledger.order[place];
        int[] x = ledger.arguments[place];
        int before = Math.max(0, year - 1);
        double earlier = year == 0 ? 0 : weight;
        switch (value.kind()) {
            case NUMBER, NODE, YEAR -> {}
            case PREVIOUS -> add(x[0], before, earlier);
            case NEXT -> {
                if (year + 1 < values[place].length) {
                    add(x[0], year + 1, weight);
                }
            }
            case LISTED -> {
                if (year > 0 && year <= x.length) {
                    add(x[year - 1], year, weight);
                }
            }
            case CARRY -> {
                add(x[1], year, weight);
                add(x[0], year, earlier * at(place, before));
                add(place, before, year == 0 ? 0 : weight * at(x[0], year));
            }
            case POOL -> {
                if (at(place, year) > 0) {
                    add(x[0], year, weight);
                    add(place, before, earlier);
                }
            }
            case OP -> {
                for (int i = 0; i < x.length; i++) {
                    double slope = slope(value, x, i, year);
                    add(x[i], year, slope == 0 ? 0 : weight * slope);
                }
            }
        }
    }

    private double slope(Yearly value, int[] x, int index, int year) {
        double a = at(x[0], year);
        double b = at(x[Math.min(1, x.length - 1)], year);
        return switch (value.op()) {
            case SUM, POSITIVE -> 1;
            case NEGATE -> -1;
            case SUBTRACT -> index == 0 ? 1 : -1;
            case MULTIPLY -> index == 0 ? b : a;
            case DIVIDE -> index == 0 ? 1 / b : -a / b / b;
            case IF -> index == (a == 0 ? 2 : 1) ? 1 : 0;
            case COMPARE, FLOOR, CEIL, ROUND -> 0;
            case MIN, MAX -> a == b ? 0.5 : value.apply(a, b) == (index == 0 ? a : b) ? 1 : 0;
            default -> {
                double step = Formula.step(index == 0 ? a : b);
                double across = index == 0 ? step : 0;
                double up = step - across;
                yield (value.apply(a + across, b + up) - value.apply(a - across, b - up)) / (2 * step);
            }
        };
    }
}
