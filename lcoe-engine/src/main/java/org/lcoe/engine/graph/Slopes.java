package org.lcoe.engine.graph;

import java.util.Map;
import java.util.function.IntPredicate;
import org.lcoe.engine.unit.Relation;

/** The partial derivatives of the graph at the estimate. */
public final class Slopes {
    /** A formula of more arguments is not tried out for each: the time would grow with their square. */
    private static final int MOST_TRIED = 100;

    private final Graph graph;
    private final double[] values;
    private final Map<Integer, Double> pins;

    public Slopes(Graph graph, double[] values, Map<Integer, Double> pins) {
        this.graph = graph;
        this.values = values;
        this.pins = pins;
    }

    /** The slope of a node by each of its arguments; 0 for those that are not wanted. */
    public double[] of(int number, IntPredicate wanted) {
        Node node = graph.node(number);
        double[] x = node.gather(values);
        if (node.op() == Op.APPLY) {
            return node.formula().slopes(x, place -> wanted.test(node.arguments()[place]));
        }
        double[] slopes = new double[x.length];
        if (node.op() == Op.MIN || node.op() == Op.MAX) {
            slopes[Arithmetic.extreme(x, node.op() == Op.MIN ? -1 : 1)] = 1;
        } else if (node.op() != Op.SLOT || !pins.containsKey(node.slot())) {
            for (int i = 0; i < x.length; i++) {
                slopes[i] = wanted.test(node.arguments()[i]) ? slope(node, x, values[number], i) : 0;
            }
        }
        return slopes;
    }

    private static double slope(Node node, double[] x, double value, int i) {
        return switch (node.op()) {
            case SUM, SLOT, LEARN, POSITIVE -> 1;
            case CAP, SETTLED -> i == 0 ? 1 : 0;
            case SUBTRACT -> i == 0 ? 1 : -1;
            case MULTIPLY -> x[1 - i];
            case DIVIDE -> i == 0 ? 1 / x[1] : -value / x[1];
            case NEGATE -> -1;
            case POWER ->
                i == 0 ? (x[1] == 0 ? 0 : x[1] * Math.pow(x[0], x[1] - 1)) : value == 0 ? 0 : value * Math.log(x[0]);
            case ABS -> Math.signum(x[0]);
            case SQRT -> 0.5 / value;
            case LN -> 1 / x[0];
            case LOG2 -> 1 / (x[0] * Math.log(2));
            case LOG1P -> 1 / (1 + x[0]);
            case EXP -> value;
            case IF -> i == (x[0] != 0 ? 1 : 2) ? 1 : 0;
            case SERIES ->
                i == 0 ? seriesByRate(x[0], x[1]) : x[0] == 0 ? 1 : -Math.exp(x[0] * x[1]) * x[0] / Math.expm1(-x[0]);
            case APPLY -> node.formula().slope(x, i);
            case DRAW, MIXTURE -> node.source().distribution().centreSlope(i, x.length);
            case CONSTANT, MIN, MAX, CEIL, FLOOR, ROUND, COMPARE, SLOT_SLOPE, LEARN_SLOPE, CAP_SLOPE -> 0;
        };
    }

    private static double seriesByRate(double x, double n) {
        if (Math.abs(x) * Math.max(n, 1) < 1e-4) {
            return n * (n + 1) / 2 + x * n * (n + 1) * (2 * n + 1) / 6;
        }
        double below = Math.expm1(-x);
        return -(n * Math.exp(n * x) * below + Math.expm1(n * x) * Math.exp(-x)) / (below * below);
    }

    /** The slope of one node by every other. */
    public double[] adjoints(int root) {
        return backwards(root, false);
    }

    /** Like {@link #adjoints}, but looks through steps and branches not taken: only the signs have meaning. */
    public double[] trends(int root) {
        return backwards(root, true);
    }

    /** Sums adjoints by slot, since a self-reference holds several copies of one. */
    public double[] bySlot(double[] adjoints) {
        double[] sums = new double[graph.slots()];
        for (int number = 0; number < adjoints.length; number++) {
            if (graph.node(number).op() == Op.SLOT) {
                sums[graph.node(number).slot()] += adjoints[number];
            }
        }
        return sums;
    }

    private double[] backwards(int root, boolean trend) {
        double[] adjoints = new double[graph.size()];
        adjoints[root] = 1;
        for (int position = graph.size() - 1; position >= 0; position--) {
            int number = graph.order()[position];
            if (adjoints[number] != 0) {
                int[] arguments = graph.node(number).arguments();
                double[] slopes = of(number, argument -> graph.node(argument).op() != Op.CONSTANT);
                for (int i = 0; i < arguments.length; i++) {
                    double part =
                            adjoints[number] * (trend && slopes[i] == 0 ? trend(graph.node(number), i) : slopes[i]);
                    adjoints[arguments[i]] += Double.isFinite(part) ? part : 0;
                }
            }
        }
        return adjoints;
    }

    private double trend(Node node, int i) {
        return switch (node.op()) {
            case CEIL, FLOOR, ROUND, MIN, MAX -> 1;
            case IF -> i > 0 ? 1 : values[node.arguments()[1]] - values[node.arguments()[2]];
            case COMPARE ->
                node.relation() == Relation.EQUAL
                        ? 0
                        : (i == 0) == node.relation().wantsLess() ? -1 : 1;
            case APPLY -> {
                if (node.arguments().length > MOST_TRIED) {
                    yield 0;
                }
                double[] x = node.gather(values);
                double centre = x[i];
                x[i] = centre * 1.5;
                double above = node.formula().apply(x);
                x[i] = centre * 0.5;
                yield (above - node.formula().apply(x)) / centre;
            }
            default -> 0;
        };
    }
}
