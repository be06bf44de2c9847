package org.lcoe.engine.yearly;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.graph.Arithmetic;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.vocabulary.ValidRange;

/** Some lines and all that they need, each after its arguments, to be filled in for one set of inputs. */
public final class Ledger {
    /** A sample may outlive the longest estimate. */
    private static final int MOST_YEARS = 10 * ValidRange.MAX_YEARS;

    /** Stands for the input of the value that is solved for. */
    static final int TRIAL = -1;

    final Yearly[] order;
    /** The places of each value's arguments; for a NODE, the place of its input. */
    final int[][] arguments;

    final int[] roots;

    /** Adds the nodes that it reads to {@code inputs}, which gives each its place. */
    Ledger(List<Yearly> lines, @Nullable Yearly unknown, Map<Integer, Integer> inputs) {
        IdentityHashMap<Yearly, Integer> places = new IdentityHashMap<>();
        List<Yearly> sorted = new ArrayList<>();
        Deque<Yearly> open = new ArrayDeque<>(lines);
        while (!open.isEmpty()) {
            Yearly value = open.element();
            int waiting = open.size();
            for (Yearly argument : value.arguments()) {
                if (!places.containsKey(argument)) {
                    open.push(argument);
                }
            }
            if (open.size() == waiting && places.putIfAbsent(open.pop(), sorted.size()) == null) {
                sorted.add(value);
            }
        }
        order = sorted.toArray(new Yearly[0]);
        arguments = new int[order.length][];
        for (int i = 0; i < order.length; i++) {
            if (order[i].equals(unknown)) {
                arguments[i] = new int[] {TRIAL};
            } else if (order[i].kind() == Yearly.Kind.NODE) {
                inputs.putIfAbsent(order[i].node(), inputs.size());
                arguments[i] = new int[] {requireNonNull(inputs.get(order[i].node()))};
            } else {
                arguments[i] = placesOf(order[i].arguments(), places);
            }
        }
        roots = placesOf(lines, places);
    }

    private static int[] placesOf(List<Yearly> values, Map<Yearly, Integer> places) {
        int[] found = new int[values.size()];
        for (int i = 0; i < found.length; i++) {
            found[i] = requireNonNull(places.get(values.get(i)));
        }
        return found;
    }

    /** Each line by year, from the values of the graph's nodes; no years for a lifetime that is none. */
    public static double[][] read(List<Yearly> lines, int lifetime, double[] values) {
        Map<Integer, Integer> inputs = new LinkedHashMap<>();
        Ledger ledger = new Ledger(lines, null, inputs);
        double[] x = new double[inputs.size()];
        inputs.forEach((node, place) -> x[place] = values[node]);
        int last = lastYear(values[lifetime]);
        return last < 0 ? new double[lines.size()][0] : ledger.fill(x, Double.NaN, last);
    }

    /** Below 0 for a lifetime that is none. */
    static int lastYear(double lifetime) {
        return lifetime > 0 && lifetime <= MOST_YEARS ? (int) Arithmetic.plain(Op.CEIL, new double[] {lifetime}) : -1;
    }

    /** Every value in its order. A steady one has only one year, and so has one that no branch takes. */
    double[][] columns(double[] inputs, double trial, int last) {
        double[][] columns = new double[order.length][];
        for (int i = 0; i < order.length; i++) {
            columns[i] = new double[1];
            if (order[i].kind() == Yearly.Kind.NODE) {
                columns[i][0] = arguments[i][0] == TRIAL ? trial : inputs[arguments[i][0]];
            } else if (order[i].steady()) {
                fill(order[i], arguments[i], columns, columns[i]);
            }
        }
        boolean[] taken = taken(columns);
        for (int i = 0; i < order.length; i++) {
            if (taken[i] && !order[i].steady()) {
                columns[i] = new double[last + 1];
                fill(order[i], arguments[i], columns, columns[i]);
            }
        }
        return columns;
    }

    /** What the lines need, once the steady conditions are known. */
    private boolean[] taken(double[][] steady) {
        boolean[] taken = new boolean[order.length];
        for (int root : roots) {
            taken[root] = true;
        }
        for (int i = order.length - 1; i >= 0; i--) {
            int[] x = arguments[i];
            if (!taken[i] || order[i].steady()) {
                continue;
            }
            if (order[i].op() == Op.IF && order[x[0]].steady()) {
                taken[x[steady[x[0]][0] == 0 ? 2 : 1]] = true;
            } else {
                for (int argument : x) {
                    taken[argument] = true;
                }
            }
        }
        return taken;
    }

    /** Each line in the years from 0 to {@code last}. */
    double[][] fill(double[] inputs, double trial, int last) {
        double[][] columns = columns(inputs, trial, last);
        double[][] lines = new double[roots.length][];
        for (int i = 0; i < lines.length; i++) {
            lines[i] = columns[roots[i]];
            if (lines[i].length == 1) {
                lines[i] = new double[last + 1];
                Arrays.fill(lines[i], columns[roots[i]][0]);
            }
        }
        return lines;
    }

    private static void fill(Yearly value, int[] from, double[][] columns, double[] out) {
        double[] a = from.length == 0 ? out : columns[from[0]];
        double[] b = from.length < 2 ? a : columns[from[1]];
        for (int k = 0; k < out.length; k++) {
            double before = k == 0 ? 0 : out[k - 1];
            out[k] = switch (value.kind()) {
                case NUMBER, NODE -> value.number();
                case YEAR -> k;
                case PREVIOUS -> k == 0 ? 0 : at(a, k - 1);
                case NEXT -> k + 1 == out.length ? 0 : at(a, k + 1);
                case LISTED -> k == 0 || k > from.length ? 0 : at(columns[from[k - 1]], k);
                case CARRY -> k == 0 ? at(b, k) : at(a, k) * before + at(b, k);
                case POOL -> Math.max(0, before + at(a, k));
                case OP ->
                    value.op() == Op.IF
                            ? Yearly.choose(at(a, k), at(b, k), at(columns[from[2]], k))
                            : value.op() == Op.SUM ? sum(from, columns, k) : value.apply(at(a, k), at(b, k));
            };
        }
    }

    private static double sum(int[] parts, double[][] columns, int year) {
        double sum = 0;
        for (int part : parts) {
            sum += at(columns[part], year);
        }
        return sum;
    }

    private static double at(double[] column, int year) {
        return column[column.length == 1 ? 0 : year];
    }

    /** Whether every line is linear in the inputs that vary. */
    boolean isLinear(IntPredicate inputVaries) {
        boolean[] varies = new boolean[order.length];
        for (int i = 0; i < order.length; i++) {
            int[] x = arguments[i];
            if (order[i].kind() == Yearly.Kind.NODE) {
                varies[i] = x[0] != TRIAL && inputVaries.test(x[0]);
                continue;
            }
            for (int argument : x) {
                varies[i] |= varies[argument];
            }
            if (varies[i] && !isLinear(order[i], varies[x[0]], x.length > 1 && varies[x[1]])) {
                return false;
            }
        }
        return true;
    }

    private static boolean isLinear(Yearly value, boolean first, boolean second) {
        return switch (value.kind()) {
            case NUMBER, NODE, YEAR, PREVIOUS, NEXT, LISTED -> true;
            case CARRY -> !first;
            case POOL -> false;
            case OP ->
                switch (value.op()) {
                    case SUM, SUBTRACT, NEGATE -> true;
                    case MULTIPLY -> !(first && second);
                    case DIVIDE -> !second;
                    case IF -> !first;
                    default -> false;
                };
        };
    }
}
