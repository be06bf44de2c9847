package org.lcoe.engine.steps;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.graph.Reading;
import org.lcoe.engine.graph.Slopes;
import org.lcoe.engine.graph.Source;
import org.lcoe.engine.plan.ForecastPlan;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.result.ItemFigures;

/** Which way is the bad one for each source and item, and the model with its sources that way. */
public final class Pessimism {
    private final Estimate estimate;
    private final double[] byNode;
    private final double[] bySlot;
    private final double[] values;

    /** The LCOE decides. For what has no slope on it, its trend does, then the npv, then the forecast. */
    public Pessimism(Estimate estimate) {
        this.estimate = estimate;
        byNode = new double[estimate.graph().size()];
        bySlot = new double[estimate.graph().slots()];
        Slopes slopes = estimate.slopes();
        Plan.Project project = estimate.plan().project();
        ForecastPlan forecast = estimate.plan().forecast();
        if (project != null) {
            fillGaps(slopes, slopes.adjoints(project.lcoe()), 1);
            fillGaps(slopes, slopes.trends(project.lcoe()), 1);
            if (project.npv() >= 0) {
                fillGaps(slopes, slopes.trends(project.npv()), -1);
                Stream.of("irr", "profitability_index")
                        .map(estimate.plan().items()::get)
                        .filter(item -> item != null && item.kind() == ItemFigures.Kind.COMPUTED)
                        .forEach(item -> fillGaps(slopes, only(item), -1));
            }
        }
        if (forecast != null) {
            fillGaps(slopes, slopes.trends(forecast.cost()), 1);
            fillGaps(slopes, slopes.trends(forecast.learningRate()), -1);
            if (forecast.hasDates()) {
                fillGaps(slopes, slopes.trends(forecast.growth()), -1);
            }
        }
        values = valuesWith(source -> true);
    }

    private double[] only(PlanItem item) {
        double[] adjoints = new double[byNode.length];
        adjoints[item.valueSlot()] = 1;
        return adjoints;
    }

    private void fillGaps(Slopes slopes, double[] adjoints, int sign) {
        double[] slots = slopes.bySlot(adjoints);
        for (int i = 0; i < byNode.length; i++) {
            byNode[i] = byNode[i] == 0 ? sign * Math.signum(adjoints[i]) : byNode[i];
        }
        for (int i = 0; i < bySlot.length; i++) {
            bySlot[i] = bySlot[i] == 0 ? sign * Math.signum(slots[i]) : bySlot[i];
        }
    }

    /** 1 where more of a slot's item is worse, -1 where it is better, 0 where it makes no difference. */
    double harm(int slot) {
        return bySlot[slot];
    }

    /** Whether the pessimistic bound of a node is its upper one. */
    boolean upperIsWorse(int node) {
        return byNode[node] != 0 ? byNode[node] > 0 : values[node] >= estimate.value(node);
    }

    /** Every node's value with some sources at their pessimistic bounds, and no learning. */
    public double[] valuesWith(Predicate<Source> pessimistic) {
        return new Reading(estimate.graph(), estimate.pins()) {
            @Override
            protected double draw(Node node, double[] parameters) {
                return pessimistic.test(node.source()) ? drawWorst(node, parameters) : super.draw(node, parameters);
            }

            @Override
            protected boolean caps() {
                return true;
            }
        }.values();
    }

    private double drawWorst(Node node, double[] parameters) {
        double score = byNode[estimate.graph().sourceNodes()[node.source().index()]] < 0
                ? -Distribution.Z90
                : Distribution.Z90;
        return node.op() == Op.MIXTURE
                ? Mixtures.at(score, node, parameters, estimate)
                : node.source().distribution().at(score, parameters);
    }

    /** A source in step 3. A mixture learns as the mean of its parts does. */
    double drawMature(Node node, double[] parameters) {
        if (node.op() != Op.MIXTURE) {
            return drawWorst(node, parameters);
        }
        double before = Distribution.MIXTURE.centre(node.gather(values));
        return values[estimate.graph().sourceNodes()[node.source().index()]]
                * (before == 0 ? 1 : Distribution.MIXTURE.centre(parameters) / before);
    }
}
