package org.lcoe.engine.graph;

import java.util.Map;

/** One pass over the graph. As it stands it is step 1; other steps override what differs for them. */
public class Reading {
    private final Graph graph;
    private final Map<Integer, Double> pins;

    /** Pins replace the values of slots, as a sweep or solve does. */
    public Reading(Graph graph, Map<Integer, Double> pins) {
        this.graph = graph;
        this.pins = pins;
    }

    /** The value of every node. */
    public final double[] values() {
        return values(graph.order());
    }

    /** The values of some nodes, given in order and with all that they need. */
    public final double[] values(int[] order) {
        double[] values = new double[graph.size()];
        for (int number : order) {
            Node node = graph.node(number);
            values[number] = value(node, node.gather(values));
        }
        return values;
    }

    /** The value of one node, from those of its arguments. */
    public final double value(Node node, double[] x) {
        return switch (node.op()) {
            case DRAW, MIXTURE -> {
                double drawn = draw(node, x);
                yield Double.isFinite(drawn) ? drawn : Double.NaN;
            }
            case SLOT -> slot(node.slot(), x[0]);
            case SLOT_SLOPE -> pins.containsKey(node.slot()) ? 0 : 1;
            case LEARN -> learn(node.slot(), x[0]);
            case LEARN_SLOPE -> learnSlope(node.slot(), x[0]);
            case CAP -> caps() ? Arithmetic.cap(x[0], x[1], x[2]) : x[0];
            case CAP_SLOPE -> caps() && (x[0] < x[1] || x[0] > x[2]) ? 0 : 1;
            default -> Arithmetic.apply(node, x);
        };
    }

    protected double draw(Node node, double[] parameters) {
        return node.source().distribution().centre(parameters);
    }

    protected double slot(int slot, double value) {
        Double pinned = pins.isEmpty() ? null : pins.get(slot);
        return pinned == null ? value : pinned;
    }

    protected double learn(int slot, double value) {
        return value;
    }

    protected double learnSlope(int slot, double value) {
        return 1;
    }

    protected boolean caps() {
        return false;
    }
}
