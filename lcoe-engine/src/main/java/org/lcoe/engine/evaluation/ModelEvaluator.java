package org.lcoe.engine.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.plan.BenchmarkPlan;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.Plans;
import org.lcoe.engine.query.Attribution;
import org.lcoe.engine.result.AcceptedFigures;
import org.lcoe.engine.result.Change;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.NamedSeries;
import org.lcoe.engine.result.NamedTable;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.Standing;
import org.lcoe.engine.result.SweepTable;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.steps.Estimate;

/** Evaluates a model's base and scenarios. */
public final class ModelEvaluator {
    /** A lowered model. */
    public record Model(
            String name,
            String label,
            String currency,
            Plan base,
            List<Plan> scenarios,
            List<NamedTable> tables,
            List<SeriesPlan> series,
            Map<String, Double> rates,
            List<BenchmarkPlan> benchmarks) {}

    private ModelEvaluator() {}

    /** Adds what step 1 can find in a model that will not be evaluated. */
    public static void check(Model model, Diagnostics diagnostics) {
        Estimate.of(model.base(), Map.of()).problems().forEach(diagnostics::add);
        for (Plan plan : model.scenarios()) {
            Diagnostics found = new Diagnostics();
            Estimate.of(plan, Map.of()).problems().forEach(found::add);
            diagnostics.addFromScenario(plan.name(), found);
        }
    }

    /** Null when an error was found. */
    public static @Nullable Evaluation evaluate(
            Model model, @Nullable AcceptedFigures accepted, Options options, Diagnostics diagnostics) {
        PlanRun base = PlanRun.start(model.base(), accepted, options, diagnostics);
        Outcome outcome = base == null ? null : base.outcome();
        List<Outcome> scenarios = new ArrayList<>();
        for (Plan plan : model.scenarios()) {
            Diagnostics found = new Diagnostics();
            PlanRun run = PlanRun.start(plan, accepted, options, found);
            Outcome scenario = run == null || outcome == null ? null : run.outcome();
            if (scenario != null) {
                scenarios.add(scenario);
            }
            diagnostics.addFromScenario(plan.name(), found);
        }
        if (base == null || outcome == null || diagnostics.hasErrors()) {
            return null;
        }
        List<SweepTable> sweeps = base.sweeps();
        Change change = accepted == null ? null : Attribution.of(base.estimate(), accepted);
        if (diagnostics.hasErrors()) {
            return null;
        }
        List<NamedSeries> series = model.series().stream()
                .map(plan -> options.instant() ? plan.summary() : plan.at(base.estimate()))
                .toList();
        List<Standing> benchmarks = model.benchmarks().stream()
                .map(line -> IeaOes.compare(line, outcome, diagnostics))
                .toList();
        Evaluation evaluation = new Evaluation(
                model.name(),
                model.label(),
                model.currency(),
                model.base().location(),
                outcome,
                scenarios,
                sweeps,
                model.tables(),
                series,
                model.rates(),
                benchmarks,
                change,
                null,
                options.instant() ? null : Plans.of(model.base(), model.scenarios()));
        return Hindsight.compare(evaluation, base.estimate(), accepted, options, diagnostics);
    }
}
