package org.lcoe.engine.evaluation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.graph.Reading;
import org.lcoe.engine.plan.Learner;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.steps.Bounds;
import org.lcoe.engine.steps.Estimate;
import org.lcoe.engine.steps.Learning;
import org.lcoe.engine.steps.Steps;

/** What moves the LCOE most. Slopes pick the candidates in a large model, and each of those is then evaluated. */
final class Drivers {
    private static final int SHOWN = 30;
    private static final int NODE_BUDGET = 3_000_000;

    private final Steps steps;
    private final Plan plan;
    private final Estimate estimate;
    private final int lcoe;
    private final int candidates;
    private double @Nullable [] slopes;

    Drivers(Steps steps) {
        this.steps = steps;
        plan = steps.plan();
        estimate = steps.estimate();
        Plan.Project project = plan.project();
        lcoe = project == null ? -1 : project.lcoe();
        candidates =
                Math.max(SHOWN, Math.min(10 * SHOWN, NODE_BUDGET / plan.graph().size()));
    }

    private double slope(int slotNode) {
        if (slopes == null) {
            slopes = estimate.slopes().bySlot(estimate.slopes().adjoints(lcoe));
        }
        return slopes[plan.graph().node(slotNode).slot()];
    }

    private static <T> Stream<T> largest(Stream<T> all, ToDoubleFunction<T> size, int count) {
        return all.map(each -> Map.entry(each, Math.abs(size.applyAsDouble(each))))
                .sorted((a, b) -> Double.compare(b.getValue(), a.getValue()))
                .limit(count)
                .map(Map.Entry::getKey);
    }

    List<Outcome.VarianceShare> variance() {
        return steps.uncertainty().varianceShares().entrySet().stream()
                .map(share -> new Outcome.VarianceShare(share.getKey(), labelOf(share.getKey()), share.getValue()))
                .sorted(Comparator.comparingDouble(Outcome.VarianceShare::share).reversed())
                .toList();
    }

    private String labelOf(String path) {
        PlanItem item = plan.items().get(path);
        return item == null ? "" : item.label();
    }

    List<Outcome.Swing> swings() {
        if (lcoe < 0) {
            return List.of();
        }
        int[] order = plan.graph().needed(lcoe);
        BitSet needed = new BitSet();
        Arrays.stream(order).forEach(needed::set);
        Stream<PlanItem> inputs = plan.items().values().stream()
                .filter(item -> item.input() && needed.get(item.valueSlot()) && Double.isFinite(width(item)));
        Stream<Outcome.Swing> swings = largest(inputs, item -> slope(item.valueSlot()) * width(item), candidates)
                .map(item -> swing(item, order))
                .filter(swing -> reach(swing) > 1e-12 * Math.abs(estimate.value(lcoe)));
        return largest(swings, this::reach, SHOWN).toList();
    }

    private double reach(Outcome.Swing swing) {
        double centre = estimate.value(lcoe);
        return Math.abs(Objects.requireNonNullElse(swing.lcoeAtLow(), centre) - centre)
                + Math.abs(Objects.requireNonNullElse(swing.lcoeAtHigh(), centre) - centre);
    }

    private double width(PlanItem item) {
        Bounds range = range(item);
        return range.upper() - range.lower();
    }

    private boolean isBounded(PlanItem item) {
        return steps.uncertainty().delta(item.node()) > 0;
    }

    private Bounds range(PlanItem item) {
        if (isBounded(item)) {
            return steps.uncertainty().bounds(item.subject());
        }
        double value = estimate.value(item.node());
        return new Bounds(value - 0.1 * Math.abs(value), value + 0.1 * Math.abs(value))
                .capped(item.subject(), estimate.values());
    }

    private Outcome.Swing swing(PlanItem item, int[] order) {
        steps.options().monitor().checkCancelled();
        Bounds range = range(item);
        int slot = plan.graph().node(item.valueSlot()).slot();
        DoubleUnaryOperator lcoeAt = value -> new Reading(plan.graph(), Map.of(slot, value)).values(order)[lcoe];
        return new Outcome.Swing(
                item.path(),
                item.label(),
                item.scale().measure(),
                isBounded(item),
                item.scale().convert(range.lower()),
                item.scale().convert(range.upper()),
                ItemCollector.finite(lcoeAt.applyAsDouble(range.lower())),
                ItemCollector.finite(lcoeAt.applyAsDouble(range.upper())));
    }

    List<Outcome.Lever> levers() {
        if (lcoe < 0) {
            return List.of();
        }
        int[] order = plan.graph().needed(lcoe);
        Map<String, double[]> found = new LinkedHashMap<>();
        largest(steps.uncertainty().varianceShares().entrySet().stream(), Map.Entry::getValue, candidates)
                .map(Map.Entry::getKey)
                .forEach(path -> {
                    steps.options().monitor().checkCancelled();
                    found.computeIfAbsent(path, key -> new double[2])[0] = steps.pessimism()
                                    .valuesWith(source -> source.path().equals(path), order)[lcoe]
                            - estimate.value(lcoe);
                });
        Stream<Learner> learners = plan.learners().stream().filter(learner -> learner.rate() >= 0);
        largest(
                        learners,
                        learner -> slope(learner.slotNode())
                                * estimate.value(learner.slotNode())
                                * estimate.value(learner.rate()),
                        candidates)
                .forEach(learner -> {
                    steps.options().monitor().checkCancelled();
                    Learning learning = steps.learning();
                    found.computeIfAbsent(learner.path(), key -> new double[2])[1] = learning.valuesWithout(
                                            plan.graph()
                                                    .node(learner.slotNode())
                                                    .slot(),
                                            order)[lcoe]
                            - learning.values()[lcoe];
                });
        return found.entrySet().stream()
                .filter(entry -> Double.isFinite(entry.getValue()[0] + entry.getValue()[1]))
                .map(entry -> new Outcome.Lever(
                        entry.getKey(), labelOf(entry.getKey()), entry.getValue()[0], entry.getValue()[1]))
                .toList();
    }
}
