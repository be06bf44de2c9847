package org.lcoe.engine.evaluation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.graph.Source;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.result.Derivation;
import org.lcoe.engine.steps.Estimate;
import org.lcoe.engine.steps.Steps;
import org.lcoe.engine.unit.Numbers;

/** Puts figures to what the text says of each item. */
final class Derivations {
    private final Estimate estimate;
    private final Map<String, Derivation.Factor> factors = new HashMap<>();

    Derivations(Steps steps) {
        estimate = steps.estimate();
        int[] draws = estimate.graph().sourceNodes();
        BitSet helpful = draws.length == 0 ? new BitSet() : steps.pessimism().helpfulFactors();
        for (int number : draws) {
            Node node = estimate.graph().node(number);
            Source source = node.source();
            if (source.place() == 0) {
                double[] parameters = node.gather(estimate.values());
                double low = source.distribution().at(-Distribution.Z90, parameters);
                double high = source.distribution().at(Distribution.Z90, parameters);
                if (low < high) {
                    factors.put(
                            source.path(),
                            helpful.get(source.index())
                                    ? new Derivation.Factor(1 / high, 1 / low)
                                    : new Derivation.Factor(low, high));
                }
            }
        }
    }

    Derivation of(PlanItem item) {
        double repricing = item.repricing() < 0 ? 1 : estimate.value(item.repricing());
        double amount = estimate.value(item.formulaSlot()) * repricing;
        Double figure = item.formulaScale().figure(amount);
        boolean spread = !Numbers.same(amount, estimate.value(item.node()))
                || !item.formulaScale().standard().equals(item.scale().standard());
        return new Derivation(
                item.definition(),
                factors.get(item.path()),
                figure != null && spread
                        ? new Derivation.Payment(item.formulaScale().measure(), figure)
                        : null,
                repricing);
    }
}
