package org.lcoe.engine.plan;

import org.jspecify.annotations.Nullable;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.table.GrowthPath;
import org.lcoe.engine.unit.Relation;

/**
 * The nodes of a forecast's keys. Those for dates are there all together or not at all.
 *
 * @param path what the capacity follows in place of {@code growth}, scaled to {@code installed} in the first year
 */
public record ForecastPlan(
        int cost,
        int capacity,
        int learningRate,
        int installed,
        int firstYear,
        int lastYear,
        int growth,
        @Nullable GrowthPath path) {
    /** A limit that a target sets on the forecast cost. */
    public record Goal(String target, Relation relation, int limit) {}

    public boolean hasDates() {
        return installed >= 0;
    }

    public int costAt(GraphBuilder graph, int cumulative) {
        int doublings = graph.add(Op.LOG2, graph.over(cumulative, capacity));
        return graph.times(
                cost,
                graph.add(Op.EXP, graph.times(doublings, graph.add(Op.LOG1P, graph.add(Op.NEGATE, learningRate)))));
    }

    public int capacityIn(GraphBuilder graph, int year) {
        if (path != null) {
            int scale = graph.over(installed, graph.addWith(Op.APPLY, path, firstYear));
            return graph.times(scale, graph.addWith(Op.APPLY, path, year));
        }
        return graph.times(
                installed, graph.add(Op.EXP, graph.times(graph.minus(year, firstYear), graph.add(Op.LOG1P, growth))));
    }
}
