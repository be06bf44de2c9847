package org.lcoe.engine.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Adds nodes for the slope of a linear stretch of the graph, so that every step can read that slope. */
public final class Tangents {
    /** Stands for a slope that is 0, or for one that is not constant. */
    public static final int NONE = -1;

    private Tangents() {}

    /** The slope of one node by an earlier one; NONE unless the nodes between are linear in it. */
    public static int between(GraphBuilder graph, int from, int to) {
        Map<Integer, Integer> tangents = new HashMap<>(Map.of(from, graph.constant(1)));
        for (int number = from + 1; number <= to; number++) {
            Node node = graph.node(number);
            if (Arrays.stream(node.arguments()).anyMatch(tangents::containsKey)) {
                if (!isLinear(node, tangents::containsKey)) {
                    return NONE;
                }
                tangents.put(
                        number, of(graph, node, node.arguments(), argument -> tangents.getOrDefault(argument, NONE)));
            }
        }
        return tangents.getOrDefault(to, NONE);
    }

    /** Whether a node is linear in the arguments that vary, but for caps and baselines. */
    static boolean isLinear(Node node, IntPredicate varies) {
        int[] x = node.arguments();
        return switch (node.op()) {
            case SUM, SUBTRACT, NEGATE, SLOT, LEARN -> true;
            case MULTIPLY -> !(varies.test(x[0]) && varies.test(x[1]));
            case DIVIDE -> !varies.test(x[1]);
            case IF -> !varies.test(x[0]);
            case CAP -> !varies.test(x[1]) && !varies.test(x[2]);
            default -> false;
        };
    }

    /** The tangent of a linear node, where its arguments have the nodes {@code at} for their values. */
    static int of(GraphBuilder graph, Node node, int[] at, IntUnaryOperator tangentOf) {
        int[] t = Arrays.stream(node.arguments()).map(tangentOf).toArray();
        if (Arrays.stream(t).allMatch(tangent -> tangent == NONE)) {
            return NONE;
        }
        IntUnaryOperator orZero = i -> t[i] == NONE ? graph.constant(0) : t[i];
        return switch (node.op()) {
            case SUM ->
                graph.add(
                        Op.SUM,
                        Arrays.stream(t).filter(tangent -> tangent != NONE).toArray());
            case SUBTRACT -> graph.minus(orZero.applyAsInt(0), orZero.applyAsInt(1));
            case NEGATE -> graph.add(Op.NEGATE, t[0]);
            case MULTIPLY -> t[0] == NONE ? graph.times(at[0], t[1]) : graph.times(t[0], at[1]);
            case DIVIDE -> graph.over(t[0], at[1]);
            case IF -> graph.add(Op.IF, at[0], orZero.applyAsInt(1), orZero.applyAsInt(2));
            case SLOT -> graph.times(t[0], graph.addWith(Op.SLOT_SLOPE, node.detail()));
            case LEARN -> graph.times(t[0], graph.addWith(Op.LEARN_SLOPE, node.detail(), at));
            case CAP -> graph.times(t[0], graph.add(Op.CAP_SLOPE, at));
            default -> throw new IllegalArgumentException(node.op() + " is not linear");
        };
    }
}
