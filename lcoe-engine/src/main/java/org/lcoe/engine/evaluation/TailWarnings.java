package org.lcoe.engine.evaluation;

import java.util.List;
import java.util.Map;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.plan.Questions;
import org.lcoe.engine.plan.View;
import org.lcoe.engine.query.ViewMap;
import org.lcoe.engine.sampling.SampleStatistics;
import org.lcoe.engine.steps.Steps;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;

/** Warns of a target that reads the wrong tail of a distribution, or a tail that the samples hardly reach. */
final class TailWarnings {
    private static final int FEWEST_BEYOND = 5;
    private static final int ENOUGH_BEYOND = 100;

    private final Steps steps;
    private final ViewMap views;

    TailWarnings(Steps steps, ViewMap views) {
        this.steps = steps;
        this.views = views;
    }

    void ofFavourableTail(Questions.Target target) {
        List<View> read = views.reachedFrom(target.actual(), target.limit());
        if (read.size() != 1) {
            return;
        }
        View view = read.get(0);
        double wanted = (target.relation().wantsLess() ? -1 : 1) * (trend(target.actual()) - trend(target.limit()));
        double share = share(view);
        if (!(wanted * (share - 0.5) > 0)) {
            return;
        }
        String help = view.kind() == View.Kind.PERCENTILE
                ? "write " + Unit.PERCENT.format(1 - share) + " in place of " + Unit.PERCENT.format(share)
                        + (share > 0.5
                                ? ": the trade's P" + Numbers.format(100 * share, 1)
                                        + " is the value that is exceeded that often"
                                : "")
                : share > 0.5 ? "write lower in place of upper" : "write upper in place of lower";
        steps.diagnostics()
                .warning(
                        Code.FAVOURABLE_TAIL,
                        target.location(),
                        view.location().excerpt() + " is the favourable end of the range: this target is met even if "
                                + Unit.PERCENT.format(Math.max(share, 1 - share)) + " of the outcomes miss its limit",
                        help);
    }

    /** The share of the outcomes that lie below a view; NaN for one that is no quantile. */
    private double share(View view) {
        return switch (view.kind()) {
            case LOWER, MATURE_LOWER -> 0.1;
            case UPPER, MATURE_UPPER -> 0.9;
            case PERCENTILE ->
                views.dependsOnView(view.argument())
                        ? Double.NaN
                        : steps.estimate().value(view.argument());
            default -> Double.NaN;
        };
    }

    /** 1 where a side rises with the view in it, -1 where it falls, 0 where it has none or that is not plain. */
    private double trend(int side) {
        double sign = 1;
        int number = side;
        while (views.viewAt(number) == null) {
            Node node = steps.plan().graph().node(number);
            int[] x = node.arguments();
            int place = -1;
            for (int i = 0; i < x.length; i++) {
                if (views.dependsOnView(x[i])) {
                    if (place >= 0) {
                        return 0;
                    }
                    place = i;
                }
            }
            if (place < 0) {
                return 0;
            }
            sign *= switch (node.op()) {
                case SLOT, SUM, MIN, MAX -> 1;
                case NEGATE -> -1;
                case SUBTRACT -> place == 0 ? 1 : -1;
                case MULTIPLY -> Math.signum(steps.estimate().value(x[1 - place]));
                case DIVIDE ->
                    (place == 0 ? 1 : -1) * Math.signum(steps.estimate().value(x[1 - place]));
                default -> 0;
            };
            number = x[place];
        }
        return sign;
    }

    /** A standard error says little where hardly any sample lies beyond the figure. Returns whether it warned. */
    boolean ofThinTail(Questions.Target target, Map<Integer, SampleStatistics> samples) {
        for (View view : views.reachedFrom(target.actual(), target.limit())) {
            SampleStatistics statistics = samples.get(view.subject().node());
            double share = view.kind() == View.Kind.MEAN ? 0.5 : view.kind().isSampled() ? share(view) : Double.NaN;
            double tail = Math.min(share, 1 - share);
            if (statistics != null
                    && statistics.varies()
                    && tail > 0
                    && tail * steps.sampleCount() < FEWEST_BEYOND - 1e-9) {
                steps.diagnostics()
                        .warning(
                                Code.TOO_CLOSE,
                                target.location(),
                                view.location().excerpt() + " rests on fewer than " + FEWEST_BEYOND + " of the "
                                        + Numbers.format(steps.sampleCount(), 1)
                                        + " samples: another seed could judge this target the other way",
                                TargetJudge.moreSamples(Math.rint(ENOUGH_BEYOND / tail)));
                return true;
            }
        }
        return false;
    }
}
