package org.lcoe.engine.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.unit.Relation;

/** Adds nodes to a graph. Each node remembers the location that was set when it was added. */
public final class GraphBuilder {
    private static final int[] NO_ARGUMENTS = {};

    private final List<Node> nodes = new ArrayList<>();
    private final List<Integer> order = new ArrayList<>();
    private final List<Integer> sourceNodes = new ArrayList<>();
    private int slots;
    private Location location;

    public GraphBuilder(Location location) {
        this.location = location;
    }

    /** Goes on from a finished graph, which stays as it is. */
    public GraphBuilder(Graph graph, Location location) {
        this(location);
        nodes.addAll(Arrays.asList(graph.nodes()));
        Arrays.stream(graph.order()).forEach(order::add);
        Arrays.stream(graph.sourceNodes()).forEach(sourceNodes::add);
        slots = graph.slots();
    }

    public GraphBuilder at(Location text) {
        location = text;
        return this;
    }

    public int size() {
        return nodes.size();
    }

    public Node node(int number) {
        return nodes.get(number);
    }

    public int constant(double value) {
        return addWith(Op.CONSTANT, value, NO_ARGUMENTS);
    }

    public int literal(Literal stated) {
        return addWith(Op.CONSTANT, stated, NO_ARGUMENTS);
    }

    public int add(Op op, int... arguments) {
        return addWith(op, null, arguments);
    }

    public int addWith(Op op, @Nullable Object detail, int... arguments) {
        nodes.add(new Node(op, arguments, detail, location));
        order.add(nodes.size() - 1);
        return nodes.size() - 1;
    }

    public int times(int left, int right) {
        return add(Op.MULTIPLY, left, right);
    }

    public int over(int left, int right) {
        return add(Op.DIVIDE, left, right);
    }

    public int minus(int left, int right) {
        return add(Op.SUBTRACT, left, right);
    }

    public int compare(int left, Relation relation, int right) {
        return addWith(Op.COMPARE, relation, left, right);
    }

    /** A new source, and the node that draws it. */
    public int draw(String path, int place, Distribution distribution, int... parameters) {
        Source source = new Source(sourceNodes.size(), path, place, distribution);
        sourceNodes.add(nodes.size());
        return addWith(distribution == Distribution.MIXTURE ? Op.MIXTURE : Op.DRAW, source, parameters);
    }

    /** A node whose value can be pinned. */
    public int slot(int value) {
        return addWith(Op.SLOT, slots++, value);
    }

    /** Makes a placeholder stand for a node that was added later. */
    void bind(int placeholder, int target) {
        nodes.set(
                placeholder,
                new Node(Op.SUM, new int[] {target}, null, node(placeholder).location()));
    }

    /** Moves some of the nodes added since {@code start} to the end of the order. */
    void defer(int start, IntPredicate deferred) {
        List<Integer> tail = order.subList(start, order.size());
        tail.sort(Comparator.comparing(deferred::test));
    }

    public Graph build() {
        return new Graph(
                nodes.toArray(Node[]::new),
                order.stream().mapToInt(i -> i).toArray(),
                sourceNodes.stream().mapToInt(i -> i).toArray(),
                slots);
    }
}
