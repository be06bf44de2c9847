package org.lcoe.engine.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Adds nodes for the slope of a linear stretch of the graph, so that every step can read that slope. */
final class Tangents {
    /** Stands for a slope that is 0, or for one that is not constant. */
    static final int NONE = -1;
    /** A formula's slope is a difference. Over so long a way, its other terms round nothing away. */
    private static final double FAR = 0x1p30;

    private Tangents() {}

    /** Whether a node is linear in the arguments that vary, but for caps and baselines. */
    static boolean isLinear(Node node, IntPredicate varies) {
        int[] x = node.arguments();
        return switch (node.op()) {
            case SUM, SUBTRACT, NEGATE, SLOT, LEARN -> true;
            case MULTIPLY -> !(varies.test(x[0]) && varies.test(x[1]));
            case DIVIDE -> !varies.test(x[1]);
            case IF -> !varies.test(x[0]);
            case CAP -> !varies.test(x[1]) && !varies.test(x[2]);
            case APPLY -> node.formula().isLinear(place -> varies.test(x[place]));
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
            case APPLY -> {
                int far = graph.constant(FAR);
                int[] moved = at.clone();
                Arrays.setAll(moved, i -> t[i] == NONE ? at[i] : graph.add(Op.SUM, at[i], graph.times(far, t[i])));
                int there = graph.addWith(Op.APPLY, node.detail(), moved);
                yield graph.over(graph.minus(there, graph.addWith(Op.APPLY, node.detail(), at)), far);
            }
            default -> throw new IllegalArgumentException(node.op() + " is not linear");
        };
    }
}
