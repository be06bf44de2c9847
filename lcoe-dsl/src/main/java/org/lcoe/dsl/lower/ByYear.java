package org.lcoe.dsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.yearly.Yearly;

/**
 * Reads a formula's nodes again, year by year. A formula is lowered once; here the few nodes that stand for something
 * that changes, such as the energy or an escalation, are replaced by their years, and all that is made of them follows.
 */
final class ByYear {
    /** @param levelled whether the node's own value is already the levelised one */
    record Reread(Yearly yearly, boolean levelled) {}

    private final GraphBuilder graph;
    private final Map<Integer, Reread> known = new HashMap<>();
    private final Map<Integer, Supplier<Yearly>> promised = new HashMap<>();
    private final BitSet steady = new BitSet();
    private final BitSet withBaseline = new BitSet();

    private boolean holdsAll;

    ByYear(GraphBuilder graph) {
        this.graph = graph;
    }

    /** Nothing behind this node changes with the year. */
    void hold(int node) {
        steady.set(node);
    }

    /** For a trial, whose graph lacks the earlier nodes. */
    void holdAll() {
        holdsAll = true;
    }

    /** The node's value is the levelised one of these years. */
    void levelises(int node, Yearly yearly) {
        known.put(node, new Reread(yearly, true));
    }

    /** The node's value is that of the first year, or as written. The years are made when first needed. */
    void starts(int node, Supplier<Yearly> yearly) {
        promised.put(node, yearly);
    }

    void hasBaseline(int slot) {
        withBaseline.set(slot);
    }

    Reread of(int root) {
        if (holdsAll) {
            return new Reread(Yearly.node(root), true);
        }
        Deque<Integer> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            int number = open.element();
            int waiting = open.size();
            if (!known.containsKey(number)) {
                for (int argument : followed(number)) {
                    if (!known.containsKey(argument)) {
                        open.push(argument);
                    }
                }
            }
            if (open.size() == waiting && !known.containsKey(open.pop())) {
                known.put(number, reread(number));
            }
        }
        return requireNonNull(known.get(root));
    }

    private int[] followed(int number) {
        Node node = graph.node(number);
        if (steady.get(number) || promised.containsKey(number)) {
            return new int[0];
        }
        return switch (node.op()) {
            case APPLY, LEARN_SLOPE, CAP_SLOPE -> new int[0];
            case CAP, SETTLED -> new int[] {node.arguments()[0]};
            default -> node.arguments();
        };
    }

    private Reread reread(int number) {
        Node node = graph.node(number);
        Supplier<Yearly> years = promised.get(number);
        if (years != null) {
            return new Reread(years.get(), false);
        }
        List<Reread> parts = Arrays.stream(followed(number))
                .mapToObj(argument -> requireNonNull(known.get(argument)))
                .toList();
        List<Yearly> x = parts.stream().map(Reread::yearly).toList();
        if (x.stream().allMatch(Yearly::steady)) {
            // An input stays a node, for a workbook to change. A constant without a value may be a cycle's placeholder.
            boolean fixed = node.op() == Op.CONSTANT && node.literal() == null && Double.isFinite(node.constant());
            return new Reread(fixed ? Yearly.number(node.constant()) : Yearly.node(number), true);
        }
        return new Reread(yearly(number, node, x), parts.stream().allMatch(Reread::levelled) && isLinear(node, x));
    }

    private static boolean isLinear(Node node, List<Yearly> x) {
        return switch (node.op()) {
            case SUM, SUBTRACT, NEGATE, SLOT, LEARN, CAP, SETTLED -> true;
            case MULTIPLY -> x.get(0).steady() || x.get(1).steady();
            case DIVIDE -> x.get(1).steady();
            case IF -> x.get(0).steady();
            default -> false;
        };
    }

    private Yearly yearly(int number, Node node, List<Yearly> x) {
        Yearly first = x.get(0);
        return switch (node.op()) {
            case SUM -> Yearly.sum(x);
            case MIN, MAX ->
                x.stream().reduce((a, b) -> Yearly.of(node.op(), a, b)).orElseThrow();
            case COMPARE -> first.compare(node.relation(), x.get(1));
            case SETTLED -> first;
            case SLOT -> throughSlot(number, first);
            case LEARN ->
                withBaseline.get(node.slot())
                        ? scaled(first, number, Yearly.node(node.arguments()[0]))
                        : first.times(Yearly.node(graph.addWith(Op.LEARN_SLOPE, node.detail(), graph.constant(1))));
            case CAP -> scaled(first, number, Yearly.node(node.arguments()[0]));
            case DRAW, MIXTURE -> drawn(number, node, x);
            default -> Yearly.of(node.op(), x.toArray(Yearly[]::new));
        };
    }

    /** A pinned slot has its value in every year, and a shifted one is shifted in every year. */
    Yearly throughSlot(int slot, Yearly years) {
        Node node = graph.node(slot);
        Yearly value = Yearly.node(slot);
        return Yearly.node(graph.addWith(Op.SLOT_SLOPE, node.detail()))
                .choose(years.plus(value.minus(Yearly.node(node.arguments()[0]))), value);
    }

    /** What a cap, a baseline or a draw does to a node's own value, it does to each year in proportion. */
    private static Yearly scaled(Yearly years, int after, Yearly before) {
        Yearly isNothing = before.compare(Relation.EQUAL, Yearly.ZERO);
        Yearly value = Yearly.node(after);
        return years.times(isNothing.choose(Yearly.ONE, value.over(before))).plus(isNothing.choose(value, Yearly.ZERO));
    }

    private static Yearly drawn(int number, Node node, List<Yearly> x) {
        Distribution distribution = node.source().distribution();
        if (distribution == Distribution.FACTOR || distribution == Distribution.RANGE) {
            return Yearly.node(number);
        }
        List<Yearly> own =
                Arrays.stream(node.arguments()).mapToObj(Yearly::node).toList();
        return scaled(centre(distribution, x), number, centre(distribution, own));
    }

    private static Yearly centre(Distribution distribution, List<Yearly> parameters) {
        List<Yearly> parts = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            parts.add(parameters.get(i).times(Yearly.number(distribution.centreSlope(i, parameters.size()))));
        }
        return Yearly.sum(parts);
    }
}
