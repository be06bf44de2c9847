package org.lcoe.engine.query;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.graph.Reading;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.plan.Questions;
import org.lcoe.engine.plan.Scale;
import org.lcoe.engine.plan.View;
import org.lcoe.engine.result.AcceptedFigures;
import org.lcoe.engine.unit.Numbers;

/** Answers from the accepted figures. */
final class AcceptedAnswers extends ViewAnswers {
    private final AcceptedFigures accepted;
    private final Map<Integer, PlanItem> items = new HashMap<>();
    private final Map<Integer, Questions.Column> results = new HashMap<>();
    private final double[] values;

    AcceptedAnswers(Plan plan, ViewMap views, AcceptedFigures accepted) {
        super(plan, views);
        this.accepted = accepted;
        Map<Integer, Double> pins = new HashMap<>();
        for (PlanItem item : plan.items().values()) {
            items.put(item.node(), item);
            pins.put(
                    plan.graph().node(item.valueSlot()).slot(),
                    stored(accepted.items().get(item.path()), "value", item.scale()));
        }
        plan.questions().results().stream()
                .filter(result -> !items.containsKey(result.node()))
                .forEach(result -> results.put(result.node(), result));
        values = new Reading(plan.graph(), pins).values();
    }

    /** In node values; NaN where it is missing or in another unit. */
    static double stored(AcceptedFigures.@Nullable Entry entry, String figure, Scale scale) {
        if (entry == null || !entry.unit().equals(scale.standard().symbol())) {
            return Double.NaN;
        }
        boolean ratio = figure.equals("std") || figure.equals("learningRate");
        return entry.figures().getOrDefault(figure, Double.NaN)
                * (ratio ? 1 : scale.standard().size());
    }

    @Override
    @Nullable
    Answer given(int node) {
        Questions.Column result = results.get(node);
        double stored =
                result == null ? Double.NaN : stored(accepted.results().get(result.name()), "value", result.scale());
        return Double.isNaN(stored) ? super.given(node) : Answer.of(stored, "it has no accepted value");
    }

    @Override
    Answer plain(int node) {
        return Answer.of(
                values[node], "the accepted figures do not hold it, or hold it in another unit: run mvn lcoe:accept");
    }

    @Override
    Answer view(View view) {
        String figure =
                switch (view.kind()) {
                    case LOWER, UPPER, STD, MATURE, MEAN -> view.kind().name().toLowerCase(Locale.ROOT);
                    case LEARNING_RATE -> "learningRate";
                    case PERCENTILE -> "p" + Numbers.format(of(view.argument()).value() * 100, 10);
                    default -> "";
                };
        PlanItem item = items.get(view.subject().node());
        double value = item == null ? Double.NaN : stored(accepted.items().get(item.path()), figure, item.scale());
        return Answer.of(
                value,
                "the accepted figures do not hold " + view.location().excerpt()
                        + ": make it a result, and run mvn lcoe:accept");
    }

    @Override
    String fault(Node node, double[] arguments) {
        return node.location().excerpt() + " has no finite value with the accepted figures";
    }
}
