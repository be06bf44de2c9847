package org.lcoe.engine.query;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.graph.Arithmetic;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.View;

/** Works out the nodes that depend on views, each once. What a view gives is up to the subclass. */
abstract class ViewAnswers {
    final Plan plan;
    final ViewMap views;
    private final Map<Integer, Answer> known = new HashMap<>();

    ViewAnswers(Plan plan, ViewMap views) {
        this.plan = plan;
        this.views = views;
    }

    abstract Answer plain(int node);

    abstract Answer view(View view);

    /** A figure that needs no working out. */
    @Nullable
    Answer given(int node) {
        return views.dependsOnView(node) ? known.get(node) : plain(node);
    }

    /** Reports a formula of views that has no finite value, and returns the note for it. */
    abstract String fault(Node node, double[] arguments);

    public final Answer of(int root) {
        Answer ready = given(root);
        if (ready != null) {
            return ready;
        }
        Deque<Integer> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            int number = open.getFirst();
            int waiting = open.size();
            View view = views.viewAt(number);
            if (given(number) == null) {
                needs(plan.graph().node(number))
                        .filter(argument -> given(argument) == null)
                        .forEach(open::push);
                if (open.size() > waiting) {
                    continue;
                }
                known.put(number, view == null ? combine(plan.graph().node(number)) : view(view));
            }
            open.pop();
        }
        return requireNonNull(given(root));
    }

    /** Of an if, the condition and then only the branch that it takes. */
    private IntStream needs(Node node) {
        if (node.op() != Op.IF) {
            return Arrays.stream(node.arguments());
        }
        Answer condition = given(node.arguments()[0]);
        return IntStream.of(
                node.arguments()[condition == null || !condition.exists() ? 0 : condition.value() != 0 ? 1 : 2]);
    }

    private Answer combine(Node node) {
        List<Answer> figures = needs(node).mapToObj(this::of).toList();
        Answer missing =
                figures.stream().filter(figure -> !figure.exists()).findFirst().orElse(null);
        if (missing != null || node.op() == Op.IF || node.op() == Op.SLOT) {
            return missing == null ? figures.get(0) : missing;
        }
        double[] x = figures.stream().mapToDouble(Answer::value).toArray();
        double value = Arithmetic.apply(node, x);
        if (!Double.isFinite(value)) {
            return Answer.none(fault(node, x));
        }
        // The views share their samples, so their errors are added in full.
        double error = Double.NaN;
        for (int i = 0; i < x.length; i++) {
            if (figures.get(i).isSampled()) {
                x[i] += figures.get(i).error();
                double moved = Math.abs(Arithmetic.apply(node, x) - value);
                error = (Double.isNaN(error) ? 0 : error) + (Double.isFinite(moved) ? moved : 0);
                x[i] = figures.get(i).value();
            }
        }
        return new Answer(value, error, "");
    }
}
