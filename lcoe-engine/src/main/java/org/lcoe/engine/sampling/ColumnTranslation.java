package org.lcoe.engine.sampling;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.graph.Formula;
import org.lcoe.engine.graph.Graph;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.graph.Reading;

/**
 * Turns nodes into terms, and folds those that no source reaches. What a node becomes depends on the node and its
 * arguments alone, so its samples are the same whichever others are asked for.
 */
final class ColumnTranslation {
    private final SampleJob job;
    private final Reading reading;
    private final @Nullable SampleColumn[] terms;
    private final double[] constants;
    private final ScoreColumns scores;
    /** By the place of the mode between the ends. */
    private final Map<Double, Kernel> pertShapes = new HashMap<>();

    ColumnTranslation(SampleJob job, int[] wanted) {
        this.job = job;
        Graph graph = job.graph();
        reading = new Reading(graph, job.pins()) {
            @Override
            protected boolean caps() {
                return true;
            }
        };
        terms = new SampleColumn[graph.size()];
        constants = new double[graph.size()];
        scores = new ScoreColumns(job);
        for (int number : graph.needed(wanted)) {
            Node node = graph.node(number);
            if (isConstant(node)) {
                constants[number] = reading.value(node, node.gather(constants));
            } else {
                terms[number] = translate(node);
            }
        }
    }

    /** Null for a node that is the same in every sample. */
    @Nullable
    SampleColumn term(int node) {
        return terms[node];
    }

    double constant(int node) {
        return constants[node];
    }

    private boolean isConstant(Node node) {
        return switch (node.op()) {
            case SLOT_SLOPE, LEARN_SLOPE -> true;
            case SLOT -> job.pins().containsKey(node.slot()) || areConstant(node.arguments(), 0);
            case DRAW -> areConstant(node.arguments(), 0) && hasNoSpread(node);
            case MIXTURE -> false;
            default -> areConstant(node.arguments(), 0);
        };
    }

    private boolean hasNoSpread(Node draw) {
        return draw.source().distribution() == Distribution.FACTOR && constants[draw.arguments()[0]] == 0;
    }

    private boolean areConstant(int[] nodes, int from) {
        for (int i = from; i < nodes.length; i++) {
            if (terms[nodes[i]] != null) {
                return false;
            }
        }
        return true;
    }

    private SampleColumn translate(Node node) {
        int[] x = node.arguments();
        return switch (node.op()) {
            case SLOT, LEARN -> column(x[0]);
            case DRAW, MIXTURE -> draw(node);
            case SUM -> sum(node);
            case MULTIPLY -> product(node);
            case NEGATE -> mayBeAbsent(x[0]) ? scalar(node) : linear(column(x[0]), -1, 0, false);
            case SUBTRACT, DIVIDE, LOG1P, SERIES, POSITIVE, IF -> fast(node, columns(x));
            case CAP -> areConstant(x, 1) ? cap(x) : scalar(node);
            case COMPARE -> new SampleColumn(new Kernel.Compared(node.relation()), false, columns(x));
            case APPLY -> formula(node);
            default -> scalar(node);
        };
    }

    /** A chain of additions, so that a group of many members never needs all their columns at once. */
    private SampleColumn sum(Node node) {
        int[] parts = node.arguments();
        SampleColumn total = column(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            boolean plain = !total.mayBeAbsent && !mayBeAbsent(parts[i]);
            if (total.kernel instanceof Kernel.Constant sofar && terms[parts[i]] == null) {
                total = filled(reading.value(node, new double[] {sofar.value(), constants[parts[i]]}));
            } else if (plain && terms[parts[i]] == null) {
                total = constants[parts[i]] == 0 ? total : linear(total, 1, constants[parts[i]], true);
            } else if (plain && total.kernel instanceof Kernel.Constant sofar) {
                total = linear(column(parts[i]), 1, sofar.value(), true);
            } else {
                total = fast(node, total, column(parts[i]));
            }
        }
        return total;
    }

    private SampleColumn product(Node node) {
        int[] x = node.arguments();
        if (!mayBeAbsent(x[0]) && !mayBeAbsent(x[1])) {
            for (int side = 0; side < 2; side++) {
                if (terms[x[side]] == null) {
                    return scaled(column(x[1 - side]), constants[x[side]]);
                }
            }
        }
        return fast(node, columns(x));
    }

    /** The commonest item is a constant times its factor: one loop does both, where nothing can overflow. */
    private static SampleColumn scaled(SampleColumn x, double constant) {
        if (x.kernel instanceof Kernel.Lognormal factor
                && Math.abs(Math.getExponent(factor.median() * constant)) < 900) {
            return new SampleColumn(
                    new Kernel.Lognormal(factor.median() * constant, factor.sigma()), false, x.arguments);
        }
        return linear(x, constant, 0, false);
    }

    private static SampleColumn linear(SampleColumn x, double slope, double offset, boolean accumulates) {
        return slope == 1 && offset == 0
                ? x
                : new SampleColumn(new Kernel.Linear(slope, offset, accumulates), false, x);
    }

    private SampleColumn cap(int[] x) {
        double floor = constants[x[1]];
        double ceiling = constants[x[2]];
        boolean absent = mayBeAbsent(x[0]) || floor == Double.POSITIVE_INFINITY || ceiling == Double.NEGATIVE_INFINITY;
        return new SampleColumn(new Kernel.Cap(floor, ceiling), absent, column(x[0]));
    }

    private SampleColumn fast(Node node, SampleColumn... arguments) {
        boolean absent = anyAbsent(arguments);
        Kernel kernel = new Kernel.Fast(node.op());
        if (absent || node.op() == Op.LOG1P || node.op() == Op.SERIES) {
            kernel = new Kernel.Mended(kernel, new Kernel.Scalar(reading, node));
        }
        return new SampleColumn(kernel, absent, arguments);
    }

    private SampleColumn scalar(Node node) {
        SampleColumn[] arguments = columns(node.arguments());
        return new SampleColumn(
                new Kernel.Scalar(reading, node), node.op() == Op.APPLY || anyAbsent(arguments), arguments);
    }

    /** Only the arguments that vary get a column, and those that are the same share one. */
    private SampleColumn formula(Node node) {
        List<SampleColumn> varying = new ArrayList<>();
        IdentityHashMap<SampleColumn, Integer> places = new IdentityHashMap<>();
        int[] columnOf = new int[node.arguments().length];
        for (int i = 0; i < columnOf.length; i++) {
            SampleColumn term = terms[node.arguments()[i]];
            if (term != null && places.putIfAbsent(term, varying.size()) == null) {
                varying.add(term);
            }
            columnOf[i] = term == null ? -1 : requireNonNull(places.get(term));
        }
        double[] fixed = node.gather(constants);
        Formula.Columns fast = node.formula().columns(fixed, columnOf);
        return fast == null
                ? scalar(node)
                : new SampleColumn(
                        new Kernel.Applied(node.formula(), fast, fixed, columnOf),
                        node.formula().mayNotExist(),
                        varying.toArray(SampleColumn.NONE));
    }

    private SampleColumn draw(Node node) {
        SampleColumn score = scores.of(node.source().index());
        boolean helpful = job.helpful().get(node.source().index());
        Distribution distribution = node.source().distribution();
        double[] p = node.gather(constants);
        if (areConstant(node.arguments(), 0) && distribution.accepts(p)) {
            if (distribution == Distribution.NORMAL) {
                return linear(score, p[1], p[0], false);
            }
            if (distribution == Distribution.SPLIT_NORMAL && Double.isFinite(p[2] - p[0])) {
                return new SampleColumn(new Kernel.SplitNormal(p[0], p[1], p[2]), false, score);
            }
            if (distribution == Distribution.PERT && p[2] > p[0] && Double.isFinite(p[2] - p[0])) {
                Kernel shape = pertShapes.computeIfAbsent((p[1] - p[0]) / (p[2] - p[0]), ColumnTranslation::pertShape);
                return linear(new SampleColumn(shape, false, score), p[2] - p[0], p[0], false);
            }
            if (distribution == Distribution.EVENT && p[0] > 0 && p[0] < 1) {
                return new SampleColumn(Kernel.Mixture.either(p[0]), false, filled(0), filled(1), score);
            }
            boolean lognormal = distribution == Distribution.FACTOR || distribution == Distribution.RANGE;
            if (lognormal && distribution.sigma(p) <= Exponentials.MAX_SIGMA && distribution.at(0, p) < 1e100) {
                double median = helpful ? 1 / distribution.at(0, p) : distribution.at(0, p);
                return new SampleColumn(new Kernel.Lognormal(median, distribution.sigma(p)), false, score);
            }
        }
        SampleColumn[] arguments = Arrays.copyOf(columns(node.arguments()), p.length + 1);
        arguments[p.length] = score;
        return new SampleColumn(
                node.op() == Op.MIXTURE ? Kernel.Mixture.of(p.length) : new Kernel.Draw(node, helpful),
                false,
                arguments);
    }

    private static Kernel pertShape(double mode) {
        return new QuantileTable(score -> Distribution.PERT.at(score, new double[] {0, mode, 1}));
    }

    /** A constant gets a column for each use, which is freed at once. */
    private SampleColumn column(int node) {
        return terms[node] == null ? filled(constants[node]) : requireNonNull(terms[node]);
    }

    private static SampleColumn filled(double value) {
        return new SampleColumn(new Kernel.Constant(value), Double.isInfinite(value));
    }

    private SampleColumn[] columns(int[] nodes) {
        SampleColumn[] columns = new SampleColumn[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            columns[i] = column(nodes[i]);
        }
        return columns;
    }

    private boolean mayBeAbsent(int node) {
        SampleColumn term = terms[node];
        return term == null ? Double.isInfinite(constants[node]) : term.mayBeAbsent;
    }

    private static boolean anyAbsent(SampleColumn[] arguments) {
        for (SampleColumn argument : arguments) {
            if (argument.mayBeAbsent) {
                return true;
            }
        }
        return false;
    }
}
