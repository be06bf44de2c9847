package org.lcoe.engine.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.query.CurrentAnswers;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.sampling.SampleStatistics;
import org.lcoe.engine.steps.Bounds;
import org.lcoe.engine.steps.Steps;
import org.lcoe.engine.steps.Uncertainty;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.yearly.YearlyFigure;

/** Says where a figure is missing or would mislead. */
final class FigureWarnings {
    private static final int MOST_OF_A_KIND = 10;

    private final Steps steps;
    private final Plan plan;
    private final Diagnostics diagnostics;

    FigureWarnings(Steps steps) {
        this.steps = steps;
        plan = steps.plan();
        diagnostics = steps.diagnostics();
    }

    /** In the order of the graph, so that a cause comes before its effects. */
    private Stream<PlanItem> itemsWhere(Predicate<PlanItem> affected) {
        return plan.items().values().stream().filter(affected).sorted(Comparator.comparingInt(PlanItem::node));
    }

    void ofFirstOrder() {
        Uncertainty uncertainty = steps.uncertainty();
        // An unlikely event has a wide std by its nature.
        BitSet eventful = plan.graph().reachedFrom(Node::isEvent);
        itemsWhere(item -> ((item.kind() != ItemFigures.Kind.COMPUTED && !eventful.get(item.node()))
                                || item.path().equals(ComputedFigure.LCOE.path()))
                        && !item.subject().additive()
                        && uncertainty.std(item.node()) > 1
                        && steps.estimate().value(item.node()) != 0
                        && Double.isFinite(uncertainty.delta(item.node())))
                .limit(MOST_OF_A_KIND)
                .forEach(item -> diagnostics.warning(
                        Code.WIDE_UNCERTAINTY,
                        item.location(),
                        "the std of " + item.path() + " is " + Unit.PERCENT.format(uncertainty.std(item.node()))
                                + ": first-order bounds mean little above 100%",
                        "use percentile(" + item.path() + ", 90%) in place of upper, and 10% in place of lower"));
        itemsWhere(item -> !Double.isFinite(uncertainty.delta(item.node())))
                .limit(1)
                .forEach(item -> diagnostics.warning(
                        Code.FIRST_ORDER,
                        item.location(),
                        item.path() + " has no finite slope at its estimate, and so no std and no bounds",
                        "use percentile(" + item.path() + ", 90%)"));
    }

    void ofLearning() {
        if (plan.learns()) {
            double[] mature = steps.learning().values();
            itemsWhere(item -> Double.isNaN(mature[item.node()]))
                    .limit(1)
                    .forEach(
                            item -> diagnostics.error(
                                    Code.NOT_FINITE,
                                    item.location(),
                                    item.path() + " has no finite mature value",
                                    "step 3 starts from the pessimistic bounds: keep its inputs in range there with at least and at most, and a self-reference below 100%"));
        }
    }

    void ofOtherRates() {
        if (plan.find(ComputedFigure.IRR) == null) {
            return;
        }
        ofOtherRates(
                ComputedFigure.IRR, ComputedFigure.NPV, plan.item(Key.PRICE).location());
        // Without a loan the owners have the project's roots.
        PlanItem term = plan.find(Key.TERM);
        if (term != null) {
            ofOtherRates(ComputedFigure.EQUITY_IRR, ComputedFigure.EQUITY_NPV, term.location());
        }
    }

    private void ofOtherRates(ComputedFigure figure, ComputedFigure worth, Location location) {
        int slot = plan.item(figure).formulaSlot();
        Node node = plan.graph().node(plan.graph().node(slot).arguments()[0]);
        double irr = steps.estimate().value(slot);
        String others = ((YearlyFigure) node.formula())
                .rates(node.gather(steps.estimate().values())).stream()
                        .filter(rate -> Math.abs(rate - irr) > 1e-9 * Math.max(1, Math.abs(rate)))
                        .map(rate -> Unit.PERCENT.format(Math.rint(rate * 1e6) / 1e6))
                        .collect(Collectors.joining(" and "));
        if (!others.isEmpty()) {
            String lead = Double.isFinite(irr)
                    ? "the " + figure.word() + " is " + Unit.PERCENT.format(irr) + ", but the " + worth.word()
                            + " is also 0 at "
                    : "there is no " + figure.word() + ", though the " + worth.word()
                            + " turns from negative to positive at ";
            diagnostics.warning(
                    Code.SEVERAL_SOLUTIONS,
                    location,
                    lead + others,
                    "late costs give a cash flow several roots: judge this project by its " + worth.word());
        }
    }

    void ofSamples(Map<Integer, SampleStatistics> samples) {
        if (samples.isEmpty()) {
            return;
        }
        ToDoubleFunction<PlanItem> faults =
                item -> requireNonNull(samples.get(item.node())).faults();
        double explained = 0;
        for (PlanItem item : itemsWhere(item -> faults.applyAsDouble(item) > 0).toList()) {
            // An item with no more faults than an earlier one has most likely only inherited them.
            if (faults.applyAsDouble(item) > explained && diagnostics.errorCount() < MOST_OF_A_KIND) {
                explained = faults.applyAsDouble(item);
                diagnostics.add(CurrentAnswers.faultySamples(
                        item.location(), item.path(), (int) explained, steps.sampleCount()));
            }
        }
        if (plan.project() != null) {
            ofMedian(plan.item(ComputedFigure.LCOE), samples);
        }
        steps.uncertainty().blindSpots().stream()
                .filter(node -> spreads(samples.get(node)))
                .map(node -> plan.graph().node(node).location())
                .filter(location -> !location.equals(plan.location()))
                .limit(MOST_OF_A_KIND)
                .forEach(location -> diagnostics.warning(
                        Code.FIRST_ORDER,
                        location,
                        "first order sees no spread in " + location.excerpt()
                                + ", whose slope is 0 at the estimate, but its samples do spread",
                        "std, lower and upper leave this out: use percentile(x, 90%) for what depends on it"));
    }

    /** The bounds lose the skew of the parts, which in a long breakdown adds up to more than their width. */
    private void ofMedian(PlanItem lcoe, Map<Integer, SampleStatistics> samples) {
        SampleStatistics statistics = requireNonNull(samples.get(lcoe.node()));
        Bounds bounds = steps.uncertainty().bounds(lcoe.subject());
        if (statistics.faults() > 0 || steps.uncertainty().delta(lcoe.node()) == 0) {
            return;
        }
        double median = statistics.percentile(0.5);
        double doubt = 4 * statistics.percentileError(0.5) + 1e-3 * (bounds.upper() - bounds.lower());
        if (steps.sampleCount() >= 100 && (median < bounds.lower() - doubt || median > bounds.upper() + doubt)) {
            diagnostics.warning(
                    Code.FIRST_ORDER,
                    lcoe.location(),
                    "the sampled median of the LCOE, " + lcoe.scale().display().format(median)
                            + ", lies outside its first-order range, which leaves out the skew of the parts",
                    "go by the samples: percentile(lcoe, 10%) and percentile(lcoe, 90%)");
        }
    }

    private static boolean spreads(@Nullable SampleStatistics statistics) {
        if (statistics == null || statistics.faults() > 0) {
            return false;
        }
        double low = statistics.percentile(0.1);
        double high = statistics.percentile(0.9);
        return high - low > 0.005 * Math.max(Math.abs(low), Math.abs(high));
    }
}
