package org.lcoe.engine.evaluation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.graph.Slopes;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.plan.Questions;
import org.lcoe.engine.plan.Scale;
import org.lcoe.engine.plan.View;
import org.lcoe.engine.query.Answer;
import org.lcoe.engine.query.CurrentAnswers;
import org.lcoe.engine.query.TargetReading;
import org.lcoe.engine.query.ViewMap;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.run.Options;
import org.lcoe.engine.sampling.SampleStatistics;
import org.lcoe.engine.steps.Steps;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;

/** Judges targets, and warns where another way of looking would judge one differently. */
final class TargetJudge {
    private static final int HEAVIEST = 3;

    private final Steps steps;
    private final Plan plan;
    private final ViewMap views;
    private final CurrentAnswers answers;
    private final TailWarnings tails;
    private final Map<Integer, List<String>> heaviest = new HashMap<>();
    private @Nullable TargetReading reading;

    TargetJudge(Steps steps, ViewMap views, CurrentAnswers answers) {
        this.steps = steps;
        this.views = views;
        this.answers = answers;
        plan = steps.plan();
        tails = new TailWarnings(steps, views);
    }

    private @Nullable View bound(int node) {
        View view = views.viewBehind(node);
        return view != null && (view.kind() == View.Kind.LOWER || view.kind() == View.Kind.UPPER) ? view : null;
    }

    /** The nodes whose first-order bounds a target is about. */
    IntStream boundSubjects() {
        return plan.questions().targets().stream()
                .map(target -> bound(target.actual()))
                .filter(Objects::nonNull)
                .mapToInt(view -> view.subject().node());
    }

    /** {@code lcoes} are the first samples of the LCOE. */
    Verdict judge(Questions.Target target, Map<Integer, SampleStatistics> samples, double[] lcoes) {
        Answer actual = answers.of(target.actual());
        Answer limit = answers.of(target.limit());
        String note = actual.exists() ? limit.note() : actual.note();
        boolean met = note.isEmpty() && target.relation().holds(actual.value(), limit.value());
        double error = actual.isSampled() && limit.isSampled()
                ? actual.error() + limit.error()
                : actual.isSampled() ? actual.error() : limit.error();
        if (note.isEmpty()) {
            if (!tails.ofThinTail(target, samples)) {
                warnIfTooClose(target, Math.abs(actual.value() - limit.value()), error);
            }
            warnIfSamplesDisagree(target, limit.value(), met, samples);
        }
        int subject = subjectOf(target.actual());
        Scale scale = target.scale();
        boolean onLcoe = isLcoe(target.actual(), scale);
        Double chance = null;
        if (onLcoe && limit.exists()) {
            chance = chance(target.actual(), target.relation(), limit.value(), samples, lcoes);
        } else if (isLcoe(target.limit(), scale) && actual.exists()) {
            chance = chance(target.limit(), target.relation().mirrored(), actual.value(), samples, lcoes);
        }
        List<String> heavy = met || !note.isEmpty() ? List.of() : heaviest.computeIfAbsent(subject, this::weigh);
        return new Verdict(
                target.label(),
                plan.name(),
                target.location().excerpt(),
                target.location(),
                scale.measure(),
                scale.figure(actual.value()),
                target.relation(),
                scale.figure(limit.value()),
                scale.figure(error),
                target.severity(),
                met,
                note,
                onLcoe,
                chance,
                heavy,
                reading().termsOf(target));
    }

    private TargetReading reading() {
        if (reading == null) {
            reading = new TargetReading(plan, steps.estimate(), views);
        }
        return reading;
    }

    private void warnIfTooClose(Questions.Target target, double margin, double error) {
        if (margin < 2 * error) {
            // Twice the bare need, since the margin is itself an estimate.
            double needed = 2.0 * steps.sampleCount() * Math.pow(2 * error / margin, 2);
            steps.diagnostics()
                    .warning(
                            Code.TOO_CLOSE,
                            target.location(),
                            "the margin of this target, "
                                    + target.scale().display().format(margin) + ", is within two standard errors of "
                                    + target.scale().display().format(error)
                                    + ": another seed could judge it the other way",
                            moreSamples(needed));
        }
    }

    static String moreSamples(double needed) {
        if (!(needed <= Options.MAX_SAMPLES)) {
            return "more than the limit of 100,000,000 samples would be needed to settle it: the design is at its limit";
        }
        String count = Numbers.format(roundUp(needed), 1);
        return "about " + count + " samples would settle it: write simulation { samples = " + count.replace(',', '_')
                + " }";
    }

    /** Whether a side is the LCOE, or a view of it. */
    private boolean isLcoe(int side, Scale scale) {
        Plan.Project project = plan.project();
        return project != null
                && subjectOf(side) == project.lcoe()
                && scale.standard()
                        .equals(plan.item(ComputedFigure.LCOE).scale().standard())
                && (side == project.lcoe() || views.viewBehind(side) != null);
    }

    /** The samples are of today's LCOE, and say nothing of a mature one. */
    private @Nullable Double chance(
            int side, Relation relation, double limit, Map<Integer, SampleStatistics> samples, double[] lcoes) {
        View view = views.viewBehind(side);
        SampleStatistics statistics = samples.get(subjectOf(side));
        if (statistics == null
                || (view != null && !view.kind().isSampled() && !view.kind().isFirstOrder())) {
            return null;
        }
        if (!statistics.varies()) {
            return statistics.share(relation, limit);
        }
        if (lcoes.length < steps.sampleCount()) {
            double below = statistics.roughShareBelow(limit);
            return relation.wantsLess() ? below : 1 - below;
        }
        return (double) SampleStatistics.holding(lcoes, lcoes.length, relation, limit) / lcoes.length;
    }

    private static double roundUp(double count) {
        return new BigDecimal(count, new MathContext(2, RoundingMode.UP)).doubleValue();
    }

    private void warnIfSamplesDisagree(
            Questions.Target target, double limit, boolean met, Map<Integer, SampleStatistics> samples) {
        View view = bound(target.actual());
        SampleStatistics statistics =
                view == null ? null : samples.get(view.subject().node());
        if (view == null || statistics == null || statistics.faults() > 0) {
            return;
        }
        int percent = view.kind() == View.Kind.UPPER ? 90 : 10;
        double percentile = statistics.percentile(percent / 100.0);
        boolean clear = !(Math.abs(percentile - limit) <= 2 * statistics.percentileError(percent / 100.0));
        if (clear && met != (Double.isFinite(percentile) && target.relation().holds(percentile, limit))) {
            String value =
                    Double.isFinite(percentile) ? target.scale().display().format(percentile) : "which does not exist";
            steps.diagnostics()
                    .warning(
                            Code.FIRST_ORDER,
                            target.location(),
                            "first order " + (met ? "meets" : "misses") + " this target, but the sampled P" + percent
                                    + ", " + value + ", would " + (met ? "miss" : "meet") + " it",
                            "write percentile(x, " + percent + "%) to judge by the samples");
        }
    }

    /** The formula that a side is about, beneath its views. */
    private int subjectOf(int side) {
        int node = side;
        while (views.dependsOnView(node)) {
            node = views.reachedFrom(node).get(0).subject().node();
        }
        Node formula = plan.graph().node(node);
        return formula.op() == Op.COMPARE ? formula.arguments()[0] : node;
    }

    /** Costs before other inputs: an LCOE is as elastic to every efficiency as to all its costs together. */
    private List<String> weigh(int subject) {
        Slopes slopes = steps.estimate().slopes();
        double[] bySlot = slopes.bySlot(slopes.adjoints(subject));
        ToDoubleFunction<PlanItem> weight =
                item -> Math.abs(bySlot[plan.graph().node(item.valueSlot()).slot()]
                        * steps.estimate().value(item.node()));
        List<PlanItem> weighty = plan.items().values().stream()
                .filter(item -> item.kind() != ItemFigures.Kind.GROUP
                        && item.kind() != ItemFigures.Kind.COMPUTED
                        && !item.path().equals(Key.FIRST_YEAR.path())
                        && weight.applyAsDouble(item) > 0)
                .toList();
        List<PlanItem> costs = weighty.stream()
                .filter(item -> item.kind() == ItemFigures.Kind.ITEM && Section.isCost(item.path()))
                .toList();
        return (costs.isEmpty() ? weighty : costs)
                .stream()
                        .sorted(Comparator.comparingDouble(weight).reversed())
                        .limit(HEAVIEST)
                        .map(PlanItem::path)
                        .toList();
    }
}
