package org.lcoe.engine.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.cash.CashFlow;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.plan.ForecastPlan;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.plan.Questions;
import org.lcoe.engine.plan.Scale;
import org.lcoe.engine.query.Answer;
import org.lcoe.engine.query.CurrentAnswers;
import org.lcoe.engine.query.Sweeper;
import org.lcoe.engine.query.ViewMap;
import org.lcoe.engine.result.AcceptedFigures;
import org.lcoe.engine.result.CashFlowYear;
import org.lcoe.engine.result.Forecast;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.result.Simulation;
import org.lcoe.engine.result.SweepTable;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.sampling.SampleStatistics;
import org.lcoe.engine.sampling.SobolIndices;
import org.lcoe.engine.steps.Estimate;
import org.lcoe.engine.steps.Steps;

/** The evaluation of the base or of one scenario. */
final class PlanRun {
    private final Steps steps;
    private final Plan plan;
    private final Diagnostics diagnostics;
    private final @Nullable ForecastCurves forecast;
    private final ViewMap views;
    private final CurrentAnswers answers;

    private PlanRun(Steps steps, @Nullable ForecastCurves forecast, @Nullable AcceptedFigures accepted) {
        this.steps = steps;
        this.forecast = forecast;
        plan = steps.plan();
        diagnostics = steps.diagnostics();
        views = new ViewMap(plan);
        Questions questions = plan.questions();
        IntStream sides =
                questions.targets().stream().flatMapToInt(target -> IntStream.of(target.actual(), target.limit()));
        answers = new CurrentAnswers(
                steps,
                views,
                accepted,
                IntStream.concat(questions.results().stream().mapToInt(Questions.Column::node), sides)
                        .toArray());
    }

    /** Step 1; null when it finds an error. */
    static @Nullable PlanRun start(
            Plan plan, @Nullable AcceptedFigures accepted, Options options, Diagnostics diagnostics) {
        options.monitor().checkCancelled();
        Estimate estimate = Estimate.of(plan, Map.of());
        estimate.problems().forEach(diagnostics::add);
        if (diagnostics.hasErrors()) {
            return null;
        }
        ForecastPlan keys = plan.forecast();
        ForecastCurves forecast = keys == null ? null : new ForecastCurves(estimate, keys);
        return new PlanRun(
                new Steps(
                        forecast == null ? estimate : Estimate.of(forecast.extendedPlan(), Map.of()),
                        options,
                        diagnostics),
                forecast,
                accepted);
    }

    Estimate estimate() {
        return steps.estimate();
    }

    /** Null when an error was found. */
    @Nullable
    Outcome outcome() {
        FigureWarnings warnings = new FigureWarnings(steps);
        warnings.ofFirstOrder();
        warnings.ofLearning();
        warnings.ofOtherRates();
        if (diagnostics.hasErrors()) {
            return null;
        }
        TargetJudge judge = new TargetJudge(steps, views, answers);
        boolean instant = steps.options().instant();
        Plan.Project project = plan.project();
        double[] lcoes =
                new double[instant || project == null ? 0 : Math.min(steps.sampleCount(), SobolIndices.MAX_SAMPLES)];
        Map<Integer, SampleStatistics> samples = instant
                ? Map.of()
                : answers.sample(
                        summarised(),
                        judge.boundSubjects(),
                        project == null ? Map.of() : Map.of(project.lcoe(), lcoes));
        warnings.ofSamples(samples);
        if (diagnostics.hasErrors()) {
            return null;
        }
        IntPredicate asked = node -> !instant || !views.needsSamples(node);
        List<ResultFigure> results = plan.questions().results().stream()
                .filter(result -> asked.test(result.node()))
                .map(this::result)
                .toList();
        List<Verdict> targets = new ArrayList<>();
        List<Questions.Target> met = new ArrayList<>();
        for (Questions.Target target : plan.questions().targets()) {
            new TailWarnings(steps, views).ofFavourableTail(target);
            if (asked.test(target.actual()) && asked.test(target.limit())) {
                Verdict verdict = judge.judge(target, samples, lcoes);
                targets.add(verdict);
                if (verdict.met()) {
                    met.add(target);
                }
            }
        }
        ItemCollector items = new ItemCollector(steps, samples);
        // Before the items' figures: it samples again, and a large model has no room for both.
        Simulation simulation = instant ? null : simulation(items, lcoes, met);
        Drivers drivers = new Drivers(steps);
        Forecast curves = forecast == null ? null : forecast.read(steps, samples);
        Outcome outcome = new Outcome(
                plan.name(),
                plan.label(),
                plan.premises(),
                items.figures(),
                results,
                List.copyOf(targets),
                items.weights(),
                items.maturity(),
                simulation,
                drivers.variance(),
                instant ? List.of() : drivers.swings(),
                instant ? List.of() : drivers.levers(),
                cashFlow(),
                curves);
        return diagnostics.hasErrors() ? null : outcome;
    }

    private Simulation simulation(ItemCollector items, double[] lcoes, List<Questions.Target> met) {
        Plan.Project project = plan.project();
        return new Simulation(
                steps.sampleCount(),
                steps.seed(),
                items.histogram(),
                project == null ? List.of() : VarianceSources.of(steps, project.lcoe(), lcoes),
                new Independence(steps, views).tryCorrelated(met));
    }

    private IntStream summarised() {
        IntStream more = IntStream.concat(
                steps.uncertainty().blindSpots().stream().mapToInt(i -> i),
                forecast == null ? IntStream.empty() : forecast.nodes());
        return IntStream.concat(plan.items().values().stream().mapToInt(PlanItem::node), more);
    }

    private ResultFigure result(Questions.Column result) {
        Answer figure = answers.of(result.node());
        Scale scale = result.scale();
        return new ResultFigure(
                result.name(),
                result.label(),
                result.location(),
                scale.measure(),
                scale.figure(figure.value()),
                scale.figure(figure.error()),
                figure.note(),
                result.formula());
    }

    private List<CashFlowYear> cashFlow() {
        Plan.Project project = plan.project();
        CashFlow flow = project == null ? null : project.cashFlow();
        return flow == null ? List.of() : flow.years(estimate().values());
    }

    /** Every sweep is checked before any is run, so that a refusal comes at once. */
    List<SweepTable> sweeps() {
        List<Sweeper> sweepers = plan.questions().sweeps().stream()
                .map(sweep -> new Sweeper(answers, sweep))
                .toList();
        int[] points = sweepers.stream().mapToInt(Sweeper::prepare).toArray();
        if (steps.options().instant() || diagnostics.hasErrors()) {
            return List.of();
        }
        return IntStream.range(0, points.length)
                .mapToObj(i -> sweepers.get(i).run(points[i]))
                .toList();
    }
}
