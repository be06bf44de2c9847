package org.lcoe.engine.steps;

import java.util.BitSet;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.graph.Arithmetic;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.graph.Reading;
import org.lcoe.engine.plan.Learner;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.Subject;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;

/** Step 3: from the pessimistic bound down the learning curve, as far as each baseline allows. */
public final class Learning {
    private final Estimate estimate;
    private final Uncertainty uncertainty;
    private final Pessimism pessimism;
    private final double doublings;
    private final double[] factors;
    private final double[] floors;
    private final double[] ceilings;
    private final double[] values;
    private final BitSet learning;

    public Learning(Estimate estimate, Uncertainty uncertainty, Pessimism pessimism, Diagnostics diagnostics) {
        this.estimate = estimate;
        this.uncertainty = uncertainty;
        this.pessimism = pessimism;
        Plan.Settings settings = estimate.plan().settings();
        doublings = (Math.log(estimate.value(settings.finalCapacity()))
                        - Math.log(estimate.value(settings.initialCapacity())))
                / Math.log(2);
        int slots = estimate.graph().slots();
        factors = new double[slots];
        floors = new double[slots];
        ceilings = new double[slots];
        estimate.plan().learners().forEach(learner -> prepare(learner, diagnostics));
        values = valuesWithout(-1, estimate.graph().order());
        BitSet rated = new BitSet();
        estimate.plan().learners().stream()
                .filter(learner -> learner.rate() >= 0)
                .forEach(learner ->
                        rated.set(estimate.graph().node(learner.slotNode()).slot()));
        learning = estimate.graph().reachedFrom(node -> node.op() == Op.LEARN && rated.get(node.slot()));
    }

    private void prepare(Learner learner, Diagnostics diagnostics) {
        int slot = estimate.graph().node(learner.slotNode()).slot();
        double value = estimate.value(learner.slotNode());
        double harm = pessimism.harm(slot);
        double rate = learner.rate() < 0 ? 0 : estimate.value(learner.rate());
        double helps = harm * Math.signum(value);
        if (learner.helpful() && helps < 0) {
            rate = -rate;
        } else if (rate * helps < 0) {
            diagnostics.warning(
                    Code.ADVERSE_LEARNING,
                    learner.rateLocation(),
                    "this rate makes " + learner.path() + " " + (rate > 0 ? "shrink" : "grow")
                            + ", which raises the LCOE",
                    "write learning " + Unit.PERCENT.format(-rate)
                            + ": costs learn at a positive rate, performance at a negative one");
        }
        boolean floor = harm == 0 ? rate * value >= 0 : harm > 0;
        double baseline = learner.baseline() < 0
                ? (floor ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
                : estimate.value(learner.baseline());
        if ((floor ? Relation.GREATER : Relation.LESS).holds(baseline, value)) {
            diagnostics.warning(
                    Code.ADVERSE_LEARNING,
                    learner.baselineLocation(),
                    "the baseline of " + learner.path() + " is worse than its estimate",
                    "a baseline is the best value reachable: write one that is not " + (floor ? "above" : "below")
                            + " the estimate");
        }
        factors[slot] = Math.pow(1 - rate, doublings);
        floors[slot] = floor ? baseline : Double.NEGATIVE_INFINITY;
        ceilings[slot] = floor ? Double.POSITIVE_INFINITY : baseline;
    }

    /** The mature values of some nodes, in order, had one slot not learnt. */
    public double[] valuesWithout(int idleSlot, int[] order) {
        return new Reading(estimate.graph(), estimate.pins()) {
            @Override
            protected double draw(Node node, double[] parameters) {
                return pessimism.drawMature(node, parameters);
            }

            @Override
            protected double learn(int slot, double value) {
                double learnt = Arithmetic.cap(value * factor(slot), floors[slot], ceilings[slot]);
                return Double.isFinite(learnt) || Double.isInfinite(value) ? learnt : Double.NaN;
            }

            @Override
            protected double learnSlope(int slot, double value) {
                return learn(slot, value) == value * factor(slot) ? factor(slot) : 0;
            }

            private double factor(int slot) {
                return slot == idleSlot ? 1 : factors[slot];
            }

            @Override
            protected boolean caps() {
                return true;
            }
        }.values(order);
    }

    /** Whether a node has a learning rate, or is made from one that has. */
    public boolean reaches(int node) {
        return learning.get(node);
    }

    public double doublings() {
        return doublings;
    }

    public double[] values() {
        return values;
    }

    public double pessimisticBound(Subject subject) {
        Bounds bounds = uncertainty.bounds(subject);
        return pessimism.upperIsWorse(subject.node()) ? bounds.upper() : bounds.lower();
    }

    /** The achieved rate; not finite where the value changes its sign on the way. */
    public double rate(Subject subject) {
        double start = pessimisticBound(subject);
        double end = values[subject.node()];
        return Numbers.same(start, end) ? 0 : end / start < 0 ? Double.NaN : 1 - Math.pow(end / start, 1 / doublings);
    }

    /** The faster the learning, the less sure its outcome. */
    public Bounds bounds(Subject subject) {
        double rate = Math.abs(rate(subject));
        double exponentError =
                !(rate < 0.2) ? 0.27 : rate > 0.1 ? 0.18 + (rate - 0.1) * 0.9 : 0.13 + Math.max(0, rate - 0.05);
        double std = Math.log(2) * exponentError;
        double value = values[subject.node()];
        return Bounds.around(value, std * Math.abs(value), Distribution.median(std), subject.additive())
                .capped(subject, values);
    }
}
