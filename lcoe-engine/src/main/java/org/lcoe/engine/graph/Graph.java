package org.lcoe.engine.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;

/**
 * A model's formulas. It has no cycle: self-reference is solved by further nodes.
 *
 * @param nodes by number
 * @param order the node numbers, each after its arguments
 * @param sourceNodes the node that draws each source
 */
public record Graph(Node[] nodes, int[] order, int[] sourceNodes, int slots) {
    public int size() {
        return nodes.length;
    }

    public Node node(int number) {
        return nodes[number];
    }

    public Source source(int index) {
        return nodes[sourceNodes[index]].source();
    }

    /** The nodes that some nodes need, themselves included, in order. */
    public int[] needed(int... roots) {
        boolean[] needed = new boolean[nodes.length];
        for (int root : roots) {
            needed[root] = true;
        }
        for (int i = order.length - 1; i >= 0; i--) {
            if (needed[order[i]]) {
                for (int argument : nodes[order[i]].arguments()) {
                    needed[argument] = true;
                }
            }
        }
        return Arrays.stream(order).filter(node -> needed[node]).toArray();
    }

    /** The nodes of some kind, and all that need one. */
    public BitSet reachedFrom(Predicate<Node> kind) {
        BitSet reached = new BitSet();
        for (int number : order) {
            boolean found = kind.test(nodes[number]);
            for (int argument : nodes[number].arguments()) {
                found |= reached.get(argument);
            }
            reached.set(number, found);
        }
        return reached;
    }
}
