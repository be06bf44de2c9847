package org.lcoe.engine.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.plan.Questions;
import org.lcoe.engine.plan.View;
import org.lcoe.engine.query.Answer;
import org.lcoe.engine.query.CurrentAnswers;
import org.lcoe.engine.query.ViewMap;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Simulation;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.sampling.SampleStatistics;
import org.lcoe.engine.steps.Bounds;
import org.lcoe.engine.steps.Estimate;
import org.lcoe.engine.steps.Steps;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Section;

/** Shows what rests on the assumption that the costs under no correlate line are independent. */
final class Independence {
    private static final int FEWEST_COSTS = 5;
    private static final double CORRELATION = 0.3;

    private final Steps steps;
    private final Plan plan;
    private final ViewMap views;
    private final List<String> costs;
    private final String sections;

    Independence(Steps steps, ViewMap views) {
        this.steps = steps;
        this.views = views;
        plan = steps.plan();
        Set<String> correlated = new HashSet<>();
        plan.correlations().forEach(line -> correlated.addAll(line.items()));
        costs = plan.items().values().stream()
                .filter(item -> item.kind() != ItemFigures.Kind.PARAM && Section.isCost(item.path()))
                .map(PlanItem::path)
                .filter(path -> steps.sources().has(path) && !correlated.contains(path))
                .toList();
        sections = Section.COSTS.stream()
                .filter(section -> costs.stream().anyMatch(path -> Section.ofPath(path) == section))
                .map(Section::path)
                .collect(Collectors.joining(", "));
    }

    /** Null where there are few such costs. Each of the targets that are met and would then be missed gets a note. */
    Simulation.@Nullable IfCorrelated tryCorrelated(List<Questions.Target> met) {
        if (plan.project() == null || costs.size() < FEWEST_COSTS) {
            return null;
        }
        List<Questions.Target> targets = met.stream().filter(this::mayMove).toList();
        Steps assumed = assumed();
        CurrentAnswers answers = new CurrentAnswers(
                assumed,
                views,
                null,
                targets.stream()
                        .flatMapToInt(target -> IntStream.of(target.actual(), target.limit()))
                        .toArray());
        PlanItem lcoe = plan.item(ComputedFigure.LCOE);
        SampleStatistics samples = requireNonNull(answers.sample(IntStream.of(lcoe.node()), IntStream.empty(), Map.of())
                .get(lcoe.node()));
        targets.forEach(target -> noteIfMissed(target, answers.of(target.actual()), answers.of(target.limit())));
        Bounds bounds = assumed.uncertainty().bounds(lcoe.subject());
        return samples.faults() > 0 || samples.absent() > 0
                ? null
                : new Simulation.IfCorrelated(
                        costs.size(),
                        CORRELATION,
                        lcoe.scale().convert(samples.percentile(0.1)),
                        lcoe.scale().convert(samples.percentile(0.5)),
                        lcoe.scale().convert(samples.percentile(0.9)),
                        lcoe.scale().figure(bounds.lower()),
                        lcoe.scale().figure(bounds.upper()));
    }

    /** A change would compare correlated figures with independent ones. */
    private boolean mayMove(Questions.Target target) {
        List<View> read = views.reachedFrom(target.actual(), target.limit());
        return !read.isEmpty() && read.stream().noneMatch(view -> view.kind() == View.Kind.CHANGE);
    }

    private Steps assumed() {
        GraphBuilder graph = new GraphBuilder(plan.graph(), plan.location());
        List<Plan.Correlated> lines = new ArrayList<>(plan.correlations());
        lines.add(new Plan.Correlated(costs, sections, graph.constant(CORRELATION), plan.location()));
        Options options = steps.options();
        return new Steps(
                Estimate.of(plan.with(graph.build(), lines), Map.of()),
                new Options(false, steps.sideSampleCount(), steps.seed(), options.threads(), options.monitor()),
                new Diagnostics());
    }

    private void noteIfMissed(Questions.Target target, Answer actual, Answer limit) {
        if (actual.exists() && limit.exists() && !target.relation().holds(actual.value(), limit.value())) {
            Answer moved = views.dependsOnView(target.actual()) ? actual : limit;
            steps.diagnostics()
                    .note(
                            Code.INDEPENDENCE,
                            target.location(),
                            "this target is met only because " + costs.size()
                                    + " uncertain costs are taken to be independent: correlated at " + CORRELATION
                                    + " they give " + target.scale().display().format(moved.value())
                                    + ", which misses it",
                            "costs tend to overrun together: write correlate within " + sections + " = " + CORRELATION
                                    + ", or = 0 if they are independent");
        }
    }
}
