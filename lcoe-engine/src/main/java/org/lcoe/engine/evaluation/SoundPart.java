package org.lcoe.engine.evaluation;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.plan.Questions;
import org.lcoe.engine.plan.View;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.steps.Estimate;
import org.lcoe.engine.vocabulary.Section;

/**
 * The figures of a model with errors that do not depend on those errors, for an editor. What is in doubt is given no
 * value, the graph passes that on, and what still has a value is evaluated as a model of its own.
 */
public final class SoundPart {
    /** They set how the figures are read, and are no input of the LCOE. */
    private static final Set<Section> READINGS = EnumSet.of(Section.DEPLOYMENT, Section.SIMULATION, Section.FORECAST);

    /** What the errors of a text leave in doubt. */
    public interface Doubts {
        boolean ofItem(PlanItem item);

        /** Of the target, result or sweep at a place. */
        boolean ofQuestion(Location location);

        boolean ofScenario(String name);

        /** Of the correlations, and so of every range. */
        boolean ofRanges();
    }

    private final Plan plan;
    private final Doubts doubts;
    private final Map<Integer, Double> pins = new HashMap<>();
    private final Map<String, PlanItem> items = new LinkedHashMap<>();
    private final boolean hasProject;
    private final boolean hasAllButParams;
    private double[] values;

    private SoundPart(Plan plan, Doubts doubts) {
        this.plan = plan;
        this.doubts = doubts;
        for (PlanItem item : plan.items().values()) {
            if (doubts.ofItem(item)) {
                withhold(item.formulaSlot());
                withhold(item.valueSlot());
            }
        }
        values = Estimate.of(plan, pins).values();
        boolean project = true;
        boolean readings = true;
        for (PlanItem item : plan.items().values()) {
            if (has(item.node()) && !doubts.ofItem(item)) {
                items.put(item.path(), item);
            } else if (!isInParam(item)) {
                readings = false;
                project &= READINGS.contains(Section.ofPath(item.path()));
            }
        }
        hasProject = project;
        hasAllButParams = readings;
    }

    /** Null where not even the base has anything to show. */
    public static @Nullable Evaluation of(ModelEvaluator.Model model, Doubts doubts, Options options) {
        Evaluation base = new SoundPart(model.base(), doubts).evaluate(model, options);
        if (base == null) {
            return null;
        }
        List<Outcome> scenarios = model.scenarios().stream()
                .filter(plan -> !doubts.ofScenario(plan.name()))
                .map(plan -> new SoundPart(plan, doubts).evaluate(model, options))
                .filter(Objects::nonNull)
                .map(evaluation -> shown(evaluation.base(), doubts))
                .toList();
        return new Evaluation(
                        model.name(),
                        model.label(),
                        model.currency(),
                        base.location(),
                        shown(base.base(), doubts),
                        scenarios,
                        base.sweeps(),
                        model.tables(),
                        null)
                .withSeries(model.series().stream().map(SeriesPlan::summary).toList());
    }

    private static Outcome shown(Outcome outcome, Doubts doubts) {
        if (!doubts.ofRanges()) {
            return outcome;
        }
        Map<String, ItemFigures> plain = new LinkedHashMap<>();
        outcome.items()
                .forEach((path, item) -> plain.put(
                        path,
                        new ItemFigures(
                                path,
                                item.parent(),
                                item.label(),
                                item.kind(),
                                item.location(),
                                item.source(),
                                item.measure(),
                                item.value(),
                                null,
                                null,
                                null,
                                item.share(),
                                null,
                                null,
                                item.derivation())));
        return new Outcome(
                outcome.name(),
                outcome.label(),
                outcome.premises(),
                plain,
                outcome.results(),
                outcome.targets(),
                outcome.weights(),
                null,
                null,
                List.of(),
                List.of(),
                List.of(),
                outcome.cashFlow(),
                null);
    }

    private @Nullable Evaluation evaluate(ModelEvaluator.Model model, Options options) {
        Plan.Settings settings = plan.settings();
        boolean canLearn = !plan.learns() || (settings.initialCapacity() >= 0 && settings.finalCapacity() >= 0);
        // Learning and the samples lean by the LCOE, so they need all of it.
        Evaluation whole = hasAllButParams && plan.project() != null && canLearn && !doubts.ofRanges()
                ? run(model, pruned(true), options)
                : null;
        return whole != null ? whole : run(model, pruned(false), Options.instant(options.monitor()));
    }

    private static @Nullable Evaluation run(ModelEvaluator.Model model, Plan pruned, Options options) {
        return ModelEvaluator.evaluate(
                new ModelEvaluator.Model(
                        model.name(),
                        model.label(),
                        model.currency(),
                        pruned,
                        List.of(),
                        model.tables(),
                        List.of(),
                        model.rates(),
                        List.of()),
                null,
                options,
                new Diagnostics());
    }

    private Plan pruned(boolean whole) {
        Questions all = plan.questions();
        // A view may be of a result that holds another.
        for (int before = -1; before != pins.size(); ) {
            before = pins.size();
            all.views().forEach((node, view) -> withhold(canAnswer(view, whole) ? -1 : node));
            values = before == pins.size() ? values : Estimate.of(plan, pins).values();
        }
        Questions asked = new Questions(
                all.views(),
                all.results().stream()
                        .filter(result -> has(result.node()) && !doubts.ofQuestion(result.location()))
                        .toList(),
                all.targets().stream()
                        .filter(target ->
                                has(target.actual()) && has(target.limit()) && !doubts.ofQuestion(target.location()))
                        .toList(),
                all.sweeps().stream().filter(sweep -> whole && canRun(sweep)).toList());
        return new Plan(
                plan.name(),
                plan.label(),
                plan.premises(),
                plan.location(),
                plan.graph(),
                items,
                plan.learners().stream()
                        .filter(learner -> whole && items.containsKey(learner.path()))
                        .toList(),
                doubts.ofRanges() ? List.of() : plan.correlations(),
                List.of(),
                plan.settings(),
                hasProject ? plan.project() : null,
                null,
                List.of(),
                asked);
    }

    private boolean canAnswer(View view, boolean whole) {
        boolean known = has(view.subject().node())
                && (view.argument() < 0 || has(view.argument()))
                && (view.varied().isEmpty() || items.containsKey(view.varied()))
                && !doubts.ofQuestion(view.location());
        return known
                && view.kind() != View.Kind.CHANGE
                && (whole || (view.kind().isFirstOrder() && !doubts.ofRanges()));
    }

    private boolean canRun(Questions.Sweep sweep) {
        return !doubts.ofQuestion(sweep.location())
                && sweep.shown().stream().allMatch(column -> has(column.node()))
                && sweep.axes().stream()
                        .allMatch(axis -> items.containsKey(axis.path())
                                && IntStream.of(axis.nodes()).allMatch(this::has));
    }

    private boolean isInParam(PlanItem item) {
        PlanItem outer = item;
        while (outer != null && outer.kind() != ItemFigures.Kind.PARAM) {
            outer = plan.items().get(outer.parent());
        }
        return outer != null;
    }

    private boolean has(int node) {
        return !Double.isNaN(values[node]);
    }

    private void withhold(int node) {
        if (node >= 0 && plan.graph().node(node).op() == Op.SLOT) {
            pins.put(plan.graph().node(node).slot(), Double.NaN);
        }
    }
}
