package org.lcoe.engine.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.plan.Questions;
import org.lcoe.engine.plan.Scale;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.SweepTable;
import org.lcoe.engine.steps.Estimate;
import org.lcoe.engine.unit.Numbers;

/** Evaluates a sweep's grid on the one lowered graph. */
public final class Sweeper {
    private final CurrentAnswers answers;
    private final Questions.Sweep sweep;
    private final Diagnostics diagnostics;
    private final List<double[]> axes = new ArrayList<>();
    private final Set<Code> warned = EnumSet.noneOf(Code.class);
    private int gaps;
    private String firstGap = "";

    public Sweeper(CurrentAnswers answers, Questions.Sweep sweep) {
        this.answers = answers;
        this.sweep = sweep;
        diagnostics = answers.steps().diagnostics();
    }

    /** The number of points; 0, with an error, where the axes make no grid. */
    public int prepare() {
        double points = 1;
        for (Questions.Axis axis : sweep.axes()) {
            double[] given = Arrays.stream(axis.nodes())
                    .mapToDouble(node -> answers.of(node).value())
                    .toArray();
            if (!Arrays.stream(given).allMatch(Double::isFinite) || (axis.range() && given[2] == 0)) {
                diagnostics.error(
                        Code.OUT_OF_RANGE,
                        axis.location(),
                        "this line gives no values to sweep over",
                        "write finite values, and a step other than 0");
                return 0;
            }
            double count =
                    axis.range() ? Math.floor(Math.abs((given[1] - given[0]) / given[2]) + 1e-9) + 1 : given.length;
            points *= count;
            if (!(points <= sweep.maxPoints())) {
                diagnostics.error(
                        Code.LIMIT,
                        axis.location(),
                        "the sweep has more than " + Numbers.format(sweep.maxPoints(), 1) + " points",
                        "take a larger step, or fewer lines");
                return 0;
            }
            axes.add(axis.range() ? range(given[0], Math.copySign(given[2], given[1] - given[0]), (int) count) : given);
        }
        return (int) points;
    }

    private static double[] range(double from, double step, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> Numbers.same(from, -i * step) ? 0 : Numbers.tidy(from + i * step))
                .toArray();
    }

    public SweepTable run(int points) {
        int[] shown = sweep.shown().stream().mapToInt(Questions.Column::node).toArray();
        int[] slots = sweep.axes().stream()
                .mapToInt(axis -> answers.plan
                        .graph()
                        .node(answers.plan.item(axis.path()).formulaSlot())
                        .slot())
                .toArray();
        List<List<@Nullable Double>> rows = new ArrayList<>();
        for (int point = 0; point < points; point++) {
            double[] values = new double[axes.size()];
            int rest = point;
            Map<Integer, Double> pins = new HashMap<>();
            for (int i = values.length - 1; i >= 0; i--) {
                values[i] = axes.get(i)[rest % axes.get(i).length];
                rest /= axes.get(i).length;
                pins.put(slots[i], values[i]);
            }
            rows.add(row(values, Estimate.of(answers.plan, pins), shown));
        }
        if (gaps > 0) {
            diagnostics.warning(
                    Code.SWEEP_GAP,
                    sweep.location(),
                    "sweep " + sweep.name() + " has no figure at " + gaps + " of its " + points + " points, first "
                            + firstGap,
                    "those cells are empty: narrow the sweep to the values that can be");
        }
        List<String> columns = Stream.concat(
                        sweep.axes().stream().map(Questions.Axis::name),
                        sweep.shown().stream().map(Questions.Column::name))
                .toList();
        List<Measure> measures = Stream.concat(
                        sweep.axes().stream().map(Questions.Axis::scale),
                        sweep.shown().stream().map(Questions.Column::scale))
                .map(Scale::measure)
                .toList();
        return new SweepTable(sweep.name(), sweep.label(), sweep.location(), axes.size(), columns, measures, rows);
    }

    private List<@Nullable Double> row(double[] values, Estimate estimate, int[] shown) {
        List<@Nullable Double> row = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            row.add(sweep.axes().get(i).scale().figure(values[i]));
        }
        Diagnostic broken = estimate.firstError();
        String gap = broken == null ? "" : broken.message();
        CurrentAnswers there = answers.at(estimate, shown);
        Diagnostics found = there.steps().diagnostics();
        for (Questions.Column column : sweep.shown()) {
            Answer figure = broken == null ? there.of(column.node()) : Answer.none(gap);
            gap = gap.isEmpty() ? figure.note() : gap;
            row.add(found.hasErrors() ? null : column.scale().figure(figure.value()));
        }
        for (Diagnostic problem : found.isEmpty() ? List.<Diagnostic>of() : found.sorted()) {
            if (problem.isError()) {
                gap = problem.message();
            } else if (gap.isEmpty()
                    && problem.isWarning()
                    && problem.code() != Code.ADVERSE_LEARNING
                    && warned.add(problem.code())) {
                diagnostics.add(problem.withMessage(
                        "in sweep " + sweep.name() + ", " + place(values) + ": " + problem.message()));
            }
        }
        if (!gap.isEmpty() && gaps++ == 0) {
            firstGap = place(values) + ": " + gap;
        }
        return row;
    }

    private String place(double[] values) {
        return "at "
                + IntStream.range(0, values.length)
                        .mapToObj(i -> sweep.axes().get(i).name() + " = "
                                + sweep.axes().get(i).scale().display().format(values[i]))
                        .collect(Collectors.joining(", "));
    }
}
