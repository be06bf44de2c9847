package org.lcoe.engine.query;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.plan.Subject;
import org.lcoe.engine.plan.View;
import org.lcoe.engine.result.AcceptedFigures;
import org.lcoe.engine.sampling.SampleStatistics;
import org.lcoe.engine.steps.Estimate;
import org.lcoe.engine.steps.Faults;
import org.lcoe.engine.steps.Steps;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;

/** Answers from the model as it is now. */
public final class CurrentAnswers extends ViewAnswers {
    private final Steps steps;
    private final @Nullable AcceptedFigures accepted;
    private final int[] roots;
    private final Faults faults;
    private @Nullable Map<Integer, SampleStatistics> samples;
    private @Nullable AcceptedAnswers before;

    /** All that the roots need of samples is drawn in one pass. */
    public CurrentAnswers(Steps steps, ViewMap views, @Nullable AcceptedFigures accepted, int... roots) {
        super(steps.plan(), views);
        this.steps = steps;
        this.accepted = accepted;
        this.roots = roots;
        faults = new Faults(plan, steps.estimate().values());
    }

    /** Answers for the same model with other pins, and with diagnostics of their own. */
    CurrentAnswers at(Estimate estimate, int... otherRoots) {
        steps.options().monitor().checkCancelled();
        return new CurrentAnswers(new Steps(estimate, steps.options(), new Diagnostics()), views, accepted, otherRoots);
    }

    Steps steps() {
        return steps;
    }

    /** Draws the samples, for some more nodes than the roots need. */
    public Map<Integer, SampleStatistics> sample(IntStream summarised, IntStream exact, Map<Integer, double[]> heads) {
        List<View> sampled = views.reachedFrom(roots).stream()
                .filter(view -> view.kind().isSampled())
                .toList();
        IntStream means = sampled.stream()
                .filter(view -> view.argument() < 0)
                .mapToInt(view -> view.subject().node());
        IntStream ranks = sampled.stream()
                .filter(view -> view.argument() >= 0)
                .mapToInt(view -> view.subject().node());
        samples = steps.sample(
                IntStream.concat(summarised, means).distinct().toArray(),
                IntStream.concat(exact, ranks).distinct().toArray(),
                heads);
        return samples;
    }

    @Override
    Answer plain(int node) {
        double value = steps.estimate().value(node);
        if (Double.isNaN(value)) {
            return failed(faults.behind(node));
        }
        return Answer.of(value, value < 0 ? "there is no irr or profitability index" : "the project never pays back");
    }

    private Answer failed(@Nullable Diagnostic fault) {
        if (fault != null) {
            steps.diagnostics().add(fault);
        }
        return Answer.none(fault == null ? "it has no finite value" : fault.message());
    }

    @Override
    String fault(Node node, double[] arguments) {
        return failed(faults.explain(node, arguments)).note();
    }

    @Override
    Answer view(View view) {
        Subject subject = view.subject();
        if (view.kind().isSampled()) {
            return sampled(view);
        }
        if (view.kind() == View.Kind.SOLVE) {
            return new Solver(this, view).solve();
        }
        Answer value = of(subject.node());
        if (!value.exists() && view.kind() != View.Kind.MATURE) {
            return value;
        }
        String missing = view.location().excerpt() + " does not exist";
        return switch (view.kind()) {
            case LOWER -> Answer.of(steps.uncertainty().bounds(subject).lower(), missing);
            case UPPER -> Answer.of(steps.uncertainty().bounds(subject).upper(), missing);
            case STD -> Answer.of(steps.uncertainty().std(subject.node()), missing + ", as the value is 0");
            case MATURE -> Answer.of(steps.learning().values()[subject.node()], missing);
            case MATURE_LOWER -> Answer.of(steps.learning().bounds(subject).lower(), missing);
            case MATURE_UPPER -> Answer.of(steps.learning().bounds(subject).upper(), missing);
            case LEARNING_RATE ->
                Answer.of(steps.learning().rate(subject), missing + ", as the value changes its sign");
            default -> change(view, value);
        };
    }

    private Answer sampled(View view) {
        Map<Integer, SampleStatistics> drawn =
                samples == null ? sample(IntStream.empty(), IntStream.empty(), Map.of()) : samples;
        SampleStatistics statistics = requireNonNull(drawn.get(view.subject().node()));
        int count = steps.sampleCount();
        if (statistics.faults() > 0) {
            return failed(faultySamples(view.location(), view.location().excerpt(), statistics.faults(), count));
        }
        Answer argument = view.argument() < 0 ? Answer.of(0, "") : of(view.argument());
        if (!argument.exists()) {
            return argument;
        }
        double value;
        double error;
        if (view.kind() == View.Kind.PERCENTILE) {
            value = statistics.percentile(argument.value());
            error = statistics.percentileError(argument.value());
        } else if (view.kind() == View.Kind.MEAN) {
            value = statistics.mean();
            error = statistics.meanError();
        } else {
            value = view.argument() < 0 ? statistics.mean() : statistics.share(view.relation(), argument.value());
            error = statistics.varies() ? shareError(value, count) : 0;
        }
        if (!Double.isFinite(value)) {
            return Answer.none(Unit.PERCENT.format((double) statistics.absent() / count)
                    + " of the samples have no irr or payback");
        }
        return new Answer(value, Double.isFinite(error) ? error : Math.abs(value), "");
    }

    /** With few samples on one side the plain formula gives too little, and 0 with none: then Agresti and Coull's. */
    private static double shareError(double share, int count) {
        double plain = Math.sqrt(Math.max(0, share * (1 - share)) / count);
        double adjusted = (share * count + 2) / (count + 4.0);
        return Math.min(share, 1 - share) * count >= 10
                ? plain
                : Math.max(plain, Math.sqrt(adjusted * (1 - adjusted) / (count + 4.0)));
    }

    /** The error for samples that have no finite result. */
    public static Diagnostic faultySamples(Location location, String what, int faults, int count) {
        return Diagnostic.error(
                Code.NOT_FINITE,
                location,
                what + " has no finite value in " + Numbers.format(faults, 1) + " of " + Numbers.format(count, 1)
                        + " samples",
                "keep its inputs in range with at least and at most: divisors, roots, the energy and the lifetime above 0, and a self-reference below 100%");
    }

    private Answer change(View view, Answer now) {
        if (accepted == null) {
            return Answer.none(
                    "there are no accepted figures to compare with: run mvn lcoe:accept, and commit the file that it writes");
        }
        if (accepted.method() < AcceptedFigures.METHOD
                && readsCorrectedSamples(view.subject().node())) {
            return Answer.none("its accepted figure comes from an earlier release, whose samples have since been "
                    + "corrected: review the new figure, and run mvn lcoe:accept to accept it again");
        }
        if (before == null) {
            before = new AcceptedAnswers(plan, views, accepted);
        }
        Answer then = before.of(view.subject().node());
        if (!then.exists()) {
            return then;
        }
        double change =
                Numbers.same(now.value(), then.value()) ? 0 : (now.value() - then.value()) / Math.abs(then.value());
        return Answer.of(change, "the accepted value is 0, so there is no relative change: run mvn lcoe:accept");
    }

    private boolean readsCorrectedSamples(int node) {
        if (!views.needsSamples(node)) {
            return false;
        }
        BitSet corrected = steps.sampledOtherwiseAtFirst();
        return views.reachedFrom(node).stream()
                .anyMatch(view -> view.kind().isSampled()
                        ? corrected.get(view.subject().node())
                        : readsCorrectedSamples(view.subject().node()));
    }
}
