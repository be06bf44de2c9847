package org.lcoe.engine.evaluation;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.plan.Learner;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.plan.Scale;
import org.lcoe.engine.plan.Subject;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Maturity;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.result.Simulation;
import org.lcoe.engine.sampling.SampleStatistics;
import org.lcoe.engine.steps.Bounds;
import org.lcoe.engine.steps.Estimate;
import org.lcoe.engine.steps.Learning;
import org.lcoe.engine.steps.Steps;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Section;

/** Gathers each item's figures from the steps. */
final class ItemCollector {
    private static final int BINS = 60;
    private static final int PATH_POINTS = 25;

    private final Steps steps;
    private final Plan plan;
    private final Estimate estimate;
    private final Map<Integer, SampleStatistics> samples;
    private final boolean learns;

    ItemCollector(Steps steps, Map<Integer, SampleStatistics> samples) {
        this.steps = steps;
        this.samples = samples;
        plan = steps.plan();
        estimate = steps.estimate();
        learns = plan.learns();
    }

    static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value + 0.0 : null;
    }

    Map<String, ItemFigures> figures() {
        Map<String, Double> sharePerUnit = sectionWeights();
        Derivations derivations = new Derivations(steps);
        Map<String, ItemFigures> figures = new LinkedHashMap<>();

        for (PlanItem item : plan.items().values()) {
            Double weight = sharePerUnit.get(item.summed() ? item.parent() : item.path());
            if (weight != null && item.kind() == ItemFigures.Kind.GROUP) {
                sharePerUnit.put(item.path(), weight);
            }
            Scale scale = item.scale();
            double value = estimate.value(item.node());
            Bounds bounds = steps.uncertainty().bounds(item.subject());
            figures.put(
                    item.path(),
                    new ItemFigures(
                            item.path(),
                            item.parent(),
                            item.label(),
                            item.kind(),
                            item.location(),
                            item.source(),
                            scale.measure(),
                            scale.figure(value),
                            finite(steps.uncertainty().std(item.node())),
                            scale.figure(bounds.lower()),
                            scale.figure(bounds.upper()),
                            weight == null ? null : finite(weight * value),
                            mature(item),
                            sampled(samples.get(item.node()), scale, steps.sampleCount()),
                            derivations.of(item)));
        }
        return Collections.unmodifiableMap(figures);
    }

    private Map<String, Double> sectionWeights() {
        Outcome.Weights weights = weights();
        if (weights == null) {
            return new HashMap<>();
        }
        double yearlyCost = estimate.value(plan.item(ComputedFigure.LCOE).node()) * weights.levelisedAep();
        Map<String, Double> byPath = new HashMap<>();
        for (Section costs : Section.COSTS) {
            byPath.put(costs.path(), weights.of(costs) / yearlyCost);
        }
        return byPath;
    }

    Outcome.@Nullable Weights weights() {
        Plan.Project project = plan.project();
        return project == null
                ? null
                : new Outcome.Weights(
                        estimate.value(project.fcr()),
                        project.construction() < 0 ? 1 : estimate.value(project.construction()),
                        project.sinkingFund() < 0 ? 0 : estimate.value(project.sinkingFund()),
                        estimate.value(project.levelisedAep()));
    }

    private ItemFigures.@Nullable Mature mature(PlanItem item) {
        if (!learns) {
            return null;
        }
        Learning learning = steps.learning();
        Bounds bounds = learning.bounds(item.subject());
        Double value = item.scale().figure(learning.values()[item.node()]);
        Double lower = item.scale().figure(bounds.lower());
        Double upper = item.scale().figure(bounds.upper());
        return value == null || lower == null || upper == null
                ? null
                : new ItemFigures.Mature(
                        value, lower, upper, finite(learning.rate(item.subject())), learning.reaches(item.node()));
    }

    static @Nullable Sampled sampled(@Nullable SampleStatistics statistics, Scale scale, int count) {
        if (statistics == null) {
            return null;
        }
        DoubleFunction<Sampled.@Nullable Statistic> percentile =
                p -> statistic(scale, statistics.percentile(p), statistics.percentileError(p));
        return new Sampled(
                statistic(scale, statistics.mean(), statistics.meanError()),
                percentile.apply(0.1),
                percentile.apply(0.5),
                percentile.apply(0.9),
                (double) statistics.absent() / count);
    }

    /** Next to samples without a value the error has no bound, and the figure's own size stands for it. */
    private static Sampled.@Nullable Statistic statistic(Scale scale, double value, double error) {
        Double figure = scale.figure(value);
        return figure == null
                ? null
                : new Sampled.Statistic(figure, Objects.requireNonNullElse(scale.figure(error), Math.abs(figure)));
    }

    Simulation.@Nullable Histogram histogram() {
        Plan.Project project = plan.project();
        SampleStatistics lcoe = project == null ? null : samples.get(project.lcoe());
        return lcoe == null ? null : histogram(lcoe);
    }

    private static Simulation.@Nullable Histogram histogram(SampleStatistics lcoe) {
        double low = lcoe.roughPercentile(0.001);
        double high = lcoe.roughPercentile(0.995);
        if (!(high - low > 1e-9 * Math.abs(high)) || !Double.isFinite(high - low)) {
            return null;
        }
        double width = (high - low) / BINS;
        double[] below = IntStream.rangeClosed(0, BINS)
                .mapToDouble(i -> lcoe.roughShareBelow(low + (i == 0 ? -1e-6 : i == BINS ? i + 1e-6 : i) * width))
                .toArray();
        return new Simulation.Histogram(
                low,
                width,
                IntStream.range(0, BINS).mapToObj(i -> below[i + 1] - below[i]).toList());
    }

    @Nullable
    Maturity maturity() {
        if (!learns || plan.project() == null) {
            return null;
        }
        Subject lcoe = plan.item(ComputedFigure.LCOE).subject();
        Learning learning = steps.learning();
        double today = estimate.value(lcoe.node());
        double mature = learning.values()[lcoe.node()];
        double initial = estimate.value(plan.settings().initialCapacity());
        double last = estimate.value(plan.settings().finalCapacity());
        Bounds start = steps.uncertainty().bounds(lcoe);
        Bounds end = learning.bounds(lcoe);
        List<Maturity.Point> path = IntStream.range(0, PATH_POINTS)
                .mapToDouble(i -> i / (PATH_POINTS - 1.0))
                .mapToObj(t -> new Maturity.Point(
                        along(initial, last, t),
                        along(start.upper(), mature, t),
                        along(start.lower(), end.lower(), t),
                        along(start.upper(), end.upper(), t)))
                .filter(point -> Double.isFinite(point.capacity() + point.value() + point.lower() + point.upper()))
                .toList();
        double margin = 0.1 * Math.abs(today);
        String trajectory = mature > today + margin
                ? "uncertainty dominates"
                : mature < today - margin ? "learning dominates" : "balanced";
        return new Maturity(
                initial,
                last,
                learning.doublings(),
                trajectory,
                path,
                steps.pessimism().values()[lcoe.node()],
                unlearned());
    }

    /** An item is covered by its own rate, or by that of a group that holds it. */
    private List<String> unlearned() {
        Set<String> rated = plan.learners().stream()
                .filter(learner -> learner.rate() >= 0)
                .map(Learner::path)
                .collect(Collectors.toSet());
        return steps.uncertainty().varianceShares().entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .filter(path -> !isCovered(path, rated))
                .toList();
    }

    private boolean isCovered(String path, Set<String> rated) {
        PlanItem item = plan.items().get(path);
        while (item != null && !rated.contains(item.path())) {
            item = item.summed() ? plan.items().get(item.parent()) : null;
        }
        return item != null;
    }

    /** A learning curve is a straight line between logarithms. */
    private static double along(double from, double to, double part) {
        return part == 1 ? to : from * to > 0 ? from * Math.pow(to / from, part) : from + (to - from) * part;
    }
}
