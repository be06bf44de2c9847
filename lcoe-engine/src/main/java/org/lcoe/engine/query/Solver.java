package org.lcoe.engine.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.graph.Roots;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.plan.View;
import org.lcoe.engine.steps.Estimate;
import org.lcoe.engine.unit.Unit;

/**
 * Finds the values of one item that make two sides equal. It scans twelve orders of magnitude either way from the
 * item's value, on both sides of 0, and steps round the values at which the model is broken or a side does not exist.
 */
final class Solver {
    private final CurrentAnswers answers;
    private final View view;
    private final PlanItem item;
    private final double start;
    private final boolean sampled;
    private final Map<Double, Answer> tried = new HashMap<>();

    Solver(CurrentAnswers answers, View view) {
        this.answers = answers;
        this.view = view;
        item = answers.plan.item(view.varied());
        start = answers.steps().estimate().value(item.formulaSlot());
        sampled = answers.views.needsSamples(view.subject().node());
    }

    Answer solve() {
        double[] grid = withEdges(grid());
        List<Double> roots = new ArrayList<>();
        for (double[] bracket : Roots.brackets(this::gap, grid)) {
            add(roots, root(bracket[0], bracket[1]));
        }
        // A side may only touch the other, or stay equal to it.
        Arrays.stream(grid).filter(x -> gap(x) == 0).forEach(x -> add(roots, x));
        String text = view.location().excerpt();
        if (roots.isEmpty()) {
            String note = text + " has no solution";
            warn(
                    Code.NO_SOLUTION,
                    note,
                    "no value of " + item.path() + " makes the two sides equal: vary another item, or ask for less");
            return Answer.none(note);
        }
        roots.sort(Comparator.comparingDouble(root -> Math.abs(root - start)));
        double best = roots.get(0);
        Unit unit = item.formulaSlot() == item.valueSlot() ? item.scale().display() : Unit.NONE;
        if (roots.size() > 1) {
            String listed = roots.stream().limit(4).map(unit::format).collect(Collectors.joining(", "));
            warn(
                    Code.SEVERAL_SOLUTIONS,
                    text + " has more than one solution: " + listed + (roots.size() > 4 ? " and more" : ""),
                    "the one nearest to the item's value is reported: bound the item with at least or at most to choose");
        } else if (best * start < 0) {
            warn(
                    Code.NO_SOLUTION,
                    text + " has no solution unless " + item.path() + " changes its sign, to " + unit.format(best),
                    "check that such a value can be: if not, vary another item or ask for less");
        }
        return new Answer(best, sampled ? error(best) : Double.NaN, "");
    }

    private void warn(Code code, String message, String help) {
        answers.steps().diagnostics().warning(code, view.location(), message, help);
    }

    private void add(List<Double> roots, double root) {
        double near = sampled ? 1e-3 : 1e-7;
        if (!Double.isNaN(root)
                && roots.stream()
                        .noneMatch(other -> Math.abs(other - root) <= near * Math.max(Math.abs(root), 1e-3 * size()))) {
            roots.add(root);
        }
    }

    /** NaN where the sign changes at a pole or a jump. Samples always move in small jumps. */
    private double root(double low, double high) {
        double root = Roots.between(this::gap, low, high);
        double swing = Math.abs(gap(low)) + Math.abs(gap(high));
        double allowed = sampled ? Math.max(1e-3 * swing, 2 * difference(root).error()) : 1e-7 * swing;
        return Math.abs(gap(root)) <= allowed ? root : Double.NaN;
    }

    private double error(double root) {
        double step = 0.05 * (root == 0 ? size() : Math.abs(root));
        double error = difference(root).error() * 2 * step / Math.abs(gap(root + step) - gap(root - step));
        return Double.isFinite(error) ? error : step;
    }

    private double size() {
        return start == 0 || !Double.isFinite(start) ? item.scale().display().size() : Math.abs(start);
    }

    private double[] grid() {
        TreeSet<Double> points = new TreeSet<>(List.of(0.0));
        for (double octave = 0;
                octave <= 40;
                octave += (sampled ? 4 : 1) * (octave < 4 ? 0.25 : octave < 12 ? 1 : 3.5)) {
            for (double point : new double[] {size() * Math.pow(2, octave), size() * Math.pow(2, -octave)}) {
                points.addAll(Double.isFinite(point) ? List.of(point, -point) : List.of());
            }
        }
        return points.stream().mapToDouble(x -> x).toArray();
    }

    /** Adds the last usable value before each stretch without one, since a root may lie just there. */
    private double[] withEdges(double[] grid) {
        DoubleStream.Builder edges = DoubleStream.builder();
        for (int i = 1; i < grid.length; i++) {
            boolean usable = Double.isFinite(gap(grid[i]));
            if (usable != Double.isFinite(gap(grid[i - 1]))) {
                double inside = grid[usable ? i : i - 1];
                double outside = grid[usable ? i - 1 : i];
                for (int halving = 0; halving < (sampled ? 8 : 40); halving++) {
                    double middle = inside / 2 + outside / 2;
                    if (Double.isFinite(gap(middle))) {
                        inside = middle;
                    } else {
                        outside = middle;
                    }
                }
                edges.add(inside);
            }
        }
        return DoubleStream.concat(Arrays.stream(grid), edges.build())
                .sorted()
                .distinct()
                .toArray();
    }

    private double gap(double x) {
        return difference(x).value();
    }

    private Answer difference(double x) {
        return tried.computeIfAbsent(x, value -> {
            Estimate estimate = answers.steps().estimate().with(item.formulaSlot(), value);
            if (estimate.firstError() != null) {
                return Answer.none("the model is broken there");
            }
            CurrentAnswers there = answers.at(estimate, view.subject().node());
            Answer difference = there.of(view.subject().node());
            double right = there.of(view.argument()).value();
            boolean equal = Math.abs(difference.value()) <= 1e-14 * Math.abs(right);
            return there.steps().diagnostics().hasErrors()
                    ? Answer.none("the model is broken there")
                    : equal ? new Answer(0, difference.error(), "") : difference;
        });
    }
}
