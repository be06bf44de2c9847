package org.lcoe.engine.yearly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.graph.Op;

/**
 * Writes a ledger's years out as steps on columns of samples. What no sample changes is worked out here, once, and what
 * is linear stays a list of weights: twenty years of tax and debt on three uncertain figures become three products.
 */
final class Unrolling {
    /** A longer blend is worked out as a column of its own, so that what uses it does not repeat it. */
    private static final int MOST_TERMS = 8;

    /** A constant plus weighted columns, each given by the step that makes it, in rising order. */
    record Blend(double constant, int[] steps, double[] weights) {
        private static final int[] NO_STEPS = {};
        private static final double[] NO_WEIGHTS = {};
        static final Blend ZERO = of(0);

        static Blend of(double constant) {
            return new Blend(constant, NO_STEPS, NO_WEIGHTS);
        }

        boolean isConstant() {
            return steps.length == 0;
        }

        boolean isMultiple() {
            return constant == 0 && steps.length == 1;
        }

        Blend times(double factor) {
            double[] scaled = weights.clone();
            for (int i = 0; i < scaled.length; i++) {
                scaled[i] *= factor;
            }
            return factor == 0 ? of(constant * factor) : new Blend(constant * factor, steps, scaled);
        }
    }

    /** What makes one column: an input where there are no arguments and no blend, else a blend or an operation. */
    record Step(
            int input,
            int[] arguments,
            @Nullable Blend blend,
            @Nullable Yearly operation) {}

    private static final Yearly PRODUCT = Yearly.of(Op.MULTIPLY);
    private static final Yearly QUOTIENT = Yearly.of(Op.DIVIDE);
    private static final Yearly GREATER = Yearly.of(Op.MAX);

    private final List<Step> steps = new ArrayList<>();
    private final Map<List<Object>, Integer> known = new HashMap<>();

    List<Step> steps() {
        return steps;
    }

    Blend input(int column) {
        return whole(step(List.of(column), new Step(column, new int[0], null, null)));
    }

    /** The ledger's first line in each year. */
    Blend[] line(Ledger ledger, Blend[] inputs, Blend trial, int last) {
        Blend[][] columns = new Blend[ledger.order.length][];
        for (int i = 0; i < columns.length; i++) {
            Yearly value = ledger.order[i];
            int[] from = ledger.arguments[i];
            Blend[] out = new Blend[value.steady() ? 1 : last + 1];
            columns[i] = out;
            for (int k = 0; k < out.length; k++) {
                out[k] = switch (value.kind()) {
                    case NUMBER -> Blend.of(value.number());
                    case NODE -> from[0] == Ledger.TRIAL ? trial : inputs[from[0]];
                    case YEAR -> Blend.of(k);
                    case PREVIOUS -> k == 0 ? Blend.ZERO : at(columns[from[0]], k - 1);
                    case NEXT -> k == last ? Blend.ZERO : at(columns[from[0]], k + 1);
                    case LISTED -> k == 0 || k > from.length ? Blend.ZERO : at(columns[from[k - 1]], k);
                    case CARRY ->
                        sum(k == 0 ? Blend.ZERO : times(at(columns[from[0]], k), out[k - 1]), at(columns[from[1]], k));
                    case POOL ->
                        apply(GREATER, Blend.ZERO, sum(k == 0 ? Blend.ZERO : out[k - 1], at(columns[from[0]], k)));
                    case OP -> operation(value, gather(columns, from, k));
                };
            }
        }
        Blend[] line = new Blend[last + 1];
        Arrays.setAll(line, k -> at(columns[ledger.roots[0]], k));
        return line;
    }

    private static Blend at(Blend[] column, int year) {
        return column[column.length == 1 ? 0 : year];
    }

    private static Blend[] gather(Blend[][] columns, int[] from, int year) {
        Blend[] x = new Blend[from.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = at(columns[from[i]], year);
        }
        return x;
    }

    private Blend operation(Yearly value, Blend[] x) {
        Blend a = x[0];
        Blend b = x[Math.min(1, x.length - 1)];
        return switch (value.op()) {
            case SUM -> sum(x);
            case SUBTRACT -> sum(a, b.times(-1));
            case NEGATE -> a.times(-1);
            case MULTIPLY -> times(a, b);
            case DIVIDE -> b.isConstant() ? a.times(value.apply(1, b.constant())) : scaled(QUOTIENT, a, b);
            case IF ->
                !a.isConstant() ? apply(value, x) : Double.isNaN(a.constant()) ? a : x[a.constant() == 0 ? 2 : 1];
            case POWER ->
                !a.isConstant() && b.isConstant() && b.constant() == (short) b.constant()
                        ? power(whole(column(a)), (int) b.constant())
                        : apply(value, a, b);
            case COMPARE ->
                // A positive multiple has the sign of its column, which many years then share.
                a.isMultiple() && a.weights()[0] > 0 && b.isConstant() && b.constant() == 0
                        ? apply(value, whole(a.steps()[0]), b)
                        : apply(value, a, b);
            default -> apply(value, a, b);
        };
    }

    Blend sum(Blend... parts) {
        double constant = 0;
        Map<Integer, Double> weights = new TreeMap<>();
        for (Blend part : parts) {
            constant += part.constant();
            for (int i = 0; i < part.steps().length; i++) {
                weights.merge(part.steps()[i], part.weights()[i], Double::sum);
            }
        }
        weights.values().removeIf(weight -> weight == 0);
        Blend sum = new Blend(constant, new int[weights.size()], new double[weights.size()]);
        int next = 0;
        for (Map.Entry<Integer, Double> term : weights.entrySet()) {
            sum.steps()[next] = term.getKey();
            sum.weights()[next++] = term.getValue();
        }
        return next > MOST_TERMS ? whole(column(sum)) : sum;
    }

    private Blend times(Blend a, Blend b) {
        return a.isConstant() ? b.times(a.constant()) : b.isConstant() ? a.times(b.constant()) : scaled(PRODUCT, a, b);
    }

    /** A product or a quotient with the weights taken out, so that the years share it. */
    private Blend scaled(Yearly operation, Blend a, Blend b) {
        double weight = operation.apply(a.isMultiple() ? a.weights()[0] : 1, b.isMultiple() ? b.weights()[0] : 1);
        return apply(operation, a.isMultiple() ? whole(a.steps()[0]) : a, b.isMultiple() ? whole(b.steps()[0]) : b)
                .times(weight);
    }

    private Blend power(Blend base, int exponent) {
        if (exponent < 0) {
            return power(apply(QUOTIENT, Blend.of(1), base), -exponent);
        }
        if (exponent < 2) {
            return exponent == 0 ? Blend.of(1) : base;
        }
        Blend half = power(base, exponent / 2);
        return exponent % 2 == 0 ? times(half, half) : times(times(half, half), base);
    }

    private Blend apply(Yearly operation, Blend... x) {
        if (x.length == 2 && x[0].isConstant() && x[1].isConstant()) {
            return Blend.of(operation.apply(x[0].constant(), x[1].constant()));
        }
        List<Object> key = new ArrayList<>(List.of(operation.op(), operation.relation()));
        int[] arguments = new int[x.length];
        for (int i = 0; i < x.length; i++) {
            arguments[i] = column(x[i]);
            key.add(arguments[i]);
        }
        return whole(step(key, new Step(-1, arguments, null, operation)));
    }

    /** The step whose column holds a blend. */
    int column(Blend blend) {
        if (blend.isMultiple() && blend.weights()[0] == 1) {
            return blend.steps()[0];
        }
        List<Object> key = new ArrayList<>(List.of(blend.constant()));
        for (int i = 0; i < blend.steps().length; i++) {
            key.add(blend.steps()[i]);
            key.add(blend.weights()[i]);
        }
        return step(key, new Step(-1, blend.steps(), blend, null));
    }

    private int step(List<Object> key, Step step) {
        Integer earlier = known.putIfAbsent(key, steps.size());
        if (earlier != null) {
            return earlier;
        }
        steps.add(step);
        return steps.size() - 1;
    }

    private static Blend whole(int step) {
        return new Blend(0, new int[] {step}, new double[] {1});
    }
}
