package org.lcoe.engine.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Numbers;

/**
 * Solves a self-reference by adding nodes, so that no step has to know of cycles.
 *
 * <p>The items of a cycle are first added with a placeholder for each one that feeds back. A linear cycle is then
 * solved exactly by one Newton step. Caps and baselines make it linear in pieces, and take a step more each.
 */
public final class FixedPoint {
    /** The most items that may feed back in one cycle; the nodes grow with the cube of it. */
    public static final int MAX_UNKNOWNS = 30;

    private static final int MAX_EXTRA_STEPS = 6;

    private final GraphBuilder graph;
    private final int start;
    private final int[] placeholders;
    private final int[] results;
    private final Set<Integer> varying = new LinkedHashSet<>();
    private final List<Integer> body = new ArrayList<>();
    private final List<Integer> pivots = new ArrayList<>();

    /** The cycle's nodes are those from {@code start} on, and each placeholder stands for the result in its place. */
    public FixedPoint(GraphBuilder graph, int start, int[] placeholders, int[] results) {
        this.graph = graph;
        this.start = start;
        this.placeholders = placeholders;
        this.results = results;
        Arrays.stream(placeholders).forEach(varying::add);
        for (int number = start; number < graph.size(); number++) {
            if (Arrays.stream(graph.node(number).arguments()).anyMatch(varying::contains)) {
                varying.add(number);
                body.add(number);
            }
        }
    }

    /** The first node that is not linear in what feeds back; null when all are. */
    public @Nullable Node nonlinearNode() {
        return body.stream()
                .map(graph::node)
                .filter(node -> !Tangents.isLinear(node, varying::contains))
                .findFirst()
                .orElse(null);
    }

    /** Returns nodes that are all above 0 unless the cycle feeds back 100% or more. */
    public int[] solve(boolean hasBaselines) {
        long pieces = body.stream()
                .map(graph::node)
                .filter(node -> node.op() == Op.CAP || (hasBaselines && node.op() == Op.LEARN))
                .count();
        int[] x = new int[placeholders.length];
        Arrays.fill(x, graph.constant(0));
        x = step(x, false);
        int[] gains = pivots.stream().mapToInt(i -> i).toArray();

        for (long i = 0; i < Math.min(pieces, MAX_EXTRA_STEPS) + (pieces > 0 ? 1 : 0); i++) {
            x = step(x, true);
        }
        Map<Integer, Integer> proof = pieces > 0 ? copy(x, true) : Map.of();
        for (int i = 0; i < x.length; i++) {
            Integer check = proof.get(results[i]);
            graph.bind(placeholders[i], check == null ? x[i] : graph.add(Op.SETTLED, x[i], check));
        }
        graph.defer(start, varying::contains);
        return gains;
    }

    /** The cycle's nodes again, at other values of what feeds back; without caps and learning unless {@code whole}. */
    private Map<Integer, Integer> copy(int[] x, boolean whole) {
        Map<Integer, Integer> copies = new HashMap<>();
        for (int i = 0; i < x.length; i++) {
            copies.put(placeholders[i], x[i]);
        }
        for (int number : body) {
            Node node = graph.node(number);
            int[] arguments = mapped(node, copies);
            copies.put(
                    number, isSkipped(node, whole) ? arguments[0] : graph.addWith(node.op(), node.detail(), arguments));
        }
        return copies;
    }

    private static boolean isSkipped(Node node, boolean whole) {
        return !whole && node.op() == Op.CAP;
    }

    private static int[] mapped(Node node, Map<Integer, Integer> copies) {
        return Arrays.stream(node.arguments())
                .map(argument -> copies.getOrDefault(argument, argument))
                .toArray();
    }

    /** Solves (I − J)·dx = f(x) − x, and returns x + dx. */
    private int[] step(int[] x, boolean whole) {
        int size = x.length;
        Map<Integer, Integer> copies = copy(x, whole);
        int[][] system = new int[size][size + 1];
        for (int column = 0; column < size; column++) {
            Map<Integer, Integer> tangents = new HashMap<>(Map.of(placeholders[column], graph.constant(1)));
            IntUnaryOperator tangentOf = number -> tangents.getOrDefault(number, Tangents.NONE);
            for (int number : body) {
                Node node = graph.node(number);
                tangents.put(
                        number,
                        isSkipped(node, whole)
                                ? tangentOf.applyAsInt(node.arguments()[0])
                                : Tangents.of(graph, node, mapped(node, copies), tangentOf));
            }
            for (int row = 0; row < size; row++) {
                int slope = tangentOf.applyAsInt(results[row]);
                int identity = graph.constant(row == column ? 1 : 0);
                system[row][column] = slope == Tangents.NONE ? identity : graph.minus(identity, slope);
            }
            system[column][size] = graph.minus(copies.getOrDefault(results[column], results[column]), x[column]);
        }
        int[] change = eliminate(system);
        return IntStream.range(0, size)
                .map(i -> graph.add(Op.SUM, x[i], change[i]))
                .toArray();
    }

    /** Gauss-Jordan without exchanging rows: every pivot is positive exactly when less than 100% feeds back. */
    private int[] eliminate(int[][] system) {
        int size = system.length;
        for (int k = 0; k < size; k++) {
            int room = graph.minus(system[k][k], graph.constant(Numbers.TOLERANCE));
            pivots.add(room);
            int pivot = graph.add(Op.SUM, graph.add(Op.POSITIVE, room), graph.constant(Numbers.TOLERANCE));
            for (int column = k + 1; column <= size; column++) {
                system[k][column] = graph.over(system[k][column], pivot);
                for (int row = 0; row < size; row++) {
                    if (row != k) {
                        system[row][column] =
                                graph.minus(system[row][column], graph.times(system[row][k], system[k][column]));
                    }
                }
            }
        }
        return Arrays.stream(system).mapToInt(row -> row[size]).toArray();
    }
}
