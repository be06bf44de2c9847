package org.lcoe.engine.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.plan.ForecastPlan;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.Scale;
import org.lcoe.engine.query.CurrentAnswers;
import org.lcoe.engine.result.Forecast;
import org.lcoe.engine.sampling.SampleStatistics;
import org.lcoe.engine.steps.Estimate;
import org.lcoe.engine.steps.Steps;
import org.lcoe.engine.vocabulary.Key;

/** Adds the points of a forecast's curves to the graph, once the estimate has said how many there are. */
final class ForecastCurves {
    private static final int DOUBLINGS = 12;

    private record Point(@Nullable Integer year, int capacity, int cost) {}

    private final Plan plan;
    private final GraphBuilder graph;
    private final List<Point> byCapacity = new ArrayList<>();
    private final List<Point> byYear = new ArrayList<>();
    private final List<int[]> chances = new ArrayList<>();

    ForecastCurves(Estimate estimate, ForecastPlan keys) {
        plan = estimate.plan();
        graph = new GraphBuilder(plan.graph(), plan.location());
        for (int doubling = 0; doubling <= DOUBLINGS; doubling++) {
            int capacity = graph.constant(Math.scalb(estimate.value(keys.capacity()), doubling));
            byCapacity.add(new Point(null, capacity, keys.costAt(graph, capacity)));
        }
        if (keys.hasDates()) {
            for (int year = (int) Math.rint(estimate.value(keys.firstYear()));
                    year <= Math.rint(estimate.value(keys.lastYear()));
                    year++) {
                int capacity = keys.capacityIn(graph, graph.constant(year));
                byYear.add(new Point(year, capacity, keys.costAt(graph, capacity)));
            }
        }
        for (ForecastPlan.Goal goal : plan.goals()) {
            chances.add(byYear.stream()
                    .mapToInt(point -> graph.compare(point.cost(), goal.relation(), goal.limit()))
                    .toArray());
        }
    }

    Plan extendedPlan() {
        return plan.withGraph(graph.build());
    }

    IntStream nodes() {
        return IntStream.concat(
                Stream.concat(byCapacity.stream(), byYear.stream()).mapToInt(Point::cost),
                chances.stream().flatMapToInt(Arrays::stream));
    }

    @Nullable
    Forecast read(Steps steps, Map<Integer, SampleStatistics> samples) {
        Estimate estimate = steps.estimate();
        Scale scale = plan.item(Key.COST).scale();
        Location location = plan.item(Key.LEARNING_RATE).location();
        int faults = nodes().map(node -> samples.isEmpty()
                        ? 0
                        : requireNonNull(samples.get(node)).faults())
                .max()
                .orElse(0);
        if (Stream.concat(byCapacity.stream(), byYear.stream())
                .anyMatch(point -> !Double.isFinite(estimate.value(point.cost()) + estimate.value(point.capacity())))) {
            steps.diagnostics()
                    .error(
                            Code.NOT_FINITE,
                            location,
                            "the forecast grows beyond any number",
                            "check learning_rate, growth and last_year");
            return null;
        }
        if (faults > 0) {
            steps.diagnostics()
                    .add(CurrentAnswers.faultySamples(location, "the forecast", faults, steps.sampleCount()));
            return null;
        }
        Function<Point, Forecast.Point> read = point -> new Forecast.Point(
                point.year(),
                estimate.value(point.capacity()),
                scale.convert(estimate.value(point.cost())),
                ItemCollector.sampled(samples.get(point.cost()), scale, steps.sampleCount()),
                band(samples.get(point.cost()), scale));
        List<Forecast.Chance> found = new ArrayList<>();
        for (int i = 0; i < chances.size() && !samples.isEmpty() && !byYear.isEmpty(); i++) {
            ForecastPlan.Goal goal = plan.goals().get(i);
            Double limit = scale.figure(estimate.value(goal.limit()));
            if (limit != null) {
                found.add(new Forecast.Chance(
                        goal.target(),
                        goal.relation(),
                        limit,
                        Arrays.stream(chances.get(i))
                                .mapToObj(node ->
                                        requireNonNull(samples.get(node)).mean())
                                .toList()));
            }
        }
        return new Forecast(
                scale.measure(),
                byCapacity.stream().map(read).toList(),
                byYear.stream().map(read).toList(),
                found);
    }

    private static Forecast.@Nullable Band band(@Nullable SampleStatistics statistics, Scale scale) {
        Double low = statistics == null ? null : scale.figure(statistics.roughPercentile(0.025));
        Double high = statistics == null ? null : scale.figure(statistics.roughPercentile(0.975));
        return low == null || high == null ? null : new Forecast.Band(low, high);
    }
}
