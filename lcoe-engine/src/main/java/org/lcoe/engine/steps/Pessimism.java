package org.lcoe.engine.steps;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.lcoe.engine.graph.Arithmetic;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.graph.Reading;
import org.lcoe.engine.graph.Slopes;
import org.lcoe.engine.graph.Source;
import org.lcoe.engine.plan.ForecastPlan;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.vocabulary.ComputedFigure;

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
            fillGaps(project.lcoe(), slopes::adjoints, 1);
            fillGaps(project.lcoe(), slopes::trends, 1);
            if (project.npv() >= 0) {
                fillGaps(project.npv(), slopes::trends, -1);
                for (ComputedFigure ratio : List.of(ComputedFigure.IRR, ComputedFigure.PROFITABILITY_INDEX)) {
                    byNode[estimate.plan().item(ratio).node()] = -1;
                }
            }
        }
        if (forecast != null) {
            fillGaps(forecast.cost(), slopes::trends, 1);
            fillGaps(forecast.learningRate(), slopes::trends, -1);
            for (int sooner : new int[] {forecast.growth(), forecast.installed()}) {
                if (sooner >= 0) {
                    fillGaps(sooner, slopes::trends, -1);
                }
            }
        }
        values = valuesWith(source -> true, estimate.graph().order());
    }

    private void fillGaps(int root, IntFunction<double[]> slopesOf, int sign) {
        double[] adjoints = slopesOf.apply(root);
        double[] slots = estimate.slopes().bySlot(adjoints);
        double noise = 1e-11 * Math.abs(estimate.value(root));
        for (int number = 0; number < byNode.length; number++) {
            if (byNode[number] == 0) {
                byNode[number] = sign * direction(adjoints[number], estimate.value(number), noise);
            }
        }
        for (PlanItem item : estimate.plan().items().values()) {
            Node node = estimate.graph().node(item.formulaSlot());
            if (bySlot[node.slot()] == 0) {
                bySlot[node.slot()] = sign * direction(slots[node.slot()], estimate.value(item.formulaSlot()), noise);
            }
        }
    }

    /** A slope that is what rounding leaves of two that cancel, as for the number of devices, has no direction. */
    private static double direction(double slope, double value, double noise) {
        return value != 0 && Math.abs(slope * value) < noise ? 0 : Math.signum(slope);
    }

    /** 1 where more of a slot's item is worse, -1 where it is better, 0 where it makes no difference. */
    double harm(int slot) {
        return bySlot[slot];
    }

    /** Whether the pessimistic bound of a node is its upper one. */
    boolean upperIsWorse(int node) {
        return byNode[node] != 0 ? byNode[node] > 0 : values[node] >= estimate.value(node);
    }

    /** The factors of classes and percentages whose rise helps, by source. */
    public BitSet helpfulFactors() {
        BitSet helpful = new BitSet();
        for (int number : estimate.graph().sourceNodes()) {
            Source source = estimate.graph().node(number).source();
            helpful.set(source.index(), source.distribution() == Distribution.FACTOR && byNode[number] < 0);
        }
        return helpful;
    }

    /** Every node's value with all sources at their pessimistic bounds, and no learning. */
    public double[] values() {
        return values;
    }

    /** The values of some nodes, in order, with some sources at their pessimistic bounds, and no learning. */
    public double[] valuesWith(Predicate<Source> pessimistic, int[] order) {
        return new Reading(estimate.graph(), estimate.pins()) {
            @Override
            protected double draw(Node node, double[] parameters) {
                return pessimistic.test(node.source()) ? drawWorst(node, parameters) : super.draw(node, parameters);
            }

            @Override
            protected boolean caps() {
                return true;
            }
        }.values(order);
    }

    /** An event's bound would be all or nothing, so it keeps its chance. */
    private double drawWorst(Node node, double[] parameters) {
        if (node.isEvent()) {
            return Arithmetic.cap(parameters[0], 0, 1);
        }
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
