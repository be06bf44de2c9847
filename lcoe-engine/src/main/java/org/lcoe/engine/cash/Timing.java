package org.lcoe.engine.cash;

import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.unit.Relation;

/** When an opex item is paid: nodes for its growth, the years between payments and their number. */
public record Timing(int growth, int interval, int count) {
    public static Timing yearly(GraphBuilder graph, int growth, int lifetime) {
        return new Timing(growth, graph.constant(1), lifetime);
    }

    /** At each multiple of the interval below the lifetime. */
    public static Timing every(GraphBuilder graph, int growth, int interval, int lifetime) {
        int multiples = graph.add(Op.CEIL, graph.over(lifetime, graph.add(Op.POSITIVE, interval)));
        return new Timing(growth, interval, graph.minus(multiples, graph.constant(1)));
    }

    /** Once, unless the life is over by then. */
    public static Timing after(GraphBuilder graph, int growth, int years, int lifetime) {
        return new Timing(growth, graph.add(Op.POSITIVE, years), graph.compare(years, Relation.AT_MOST, lifetime));
    }

    /** The node for what a first-year amount of 1 is worth as a level yearly payment. */
    public int levelising(GraphBuilder graph, int discountRate, int lifetime) {
        int rate = graph.add(Op.LOG1P, discountRate);
        int payments = graph.add(Op.SERIES, graph.times(interval, graph.minus(growth, rate)), count);
        return graph.over(graph.over(payments, graph.add(Op.EXP, growth)), Appraisal.annuity(graph, rate, lifetime));
    }
}
