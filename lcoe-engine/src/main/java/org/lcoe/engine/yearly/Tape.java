package org.lcoe.engine.yearly;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.lcoe.engine.yearly.Unrolling.Blend;
import org.lcoe.engine.yearly.Unrolling.Step;

/** The steps that some columns need, run on a few samples at a time. Several threads may run it at once. */
final class Tape {
    /** The samples of one run: their years fit the processor's cache. */
    static final int WIDTH = 256;

    private record Placed(Step step, int[] from, int to) {}

    private final Placed[] steps;
    private final int[] outputs;
    private final Queue<double[][]> idle = new ConcurrentLinkedQueue<>();
    private int registers;

    Tape(Unrolling unrolling, Blend... wanted) {
        int[] roots = new int[wanted.length];
        for (int i = 0; i < roots.length; i++) {
            roots[i] = unrolling.column(wanted[i]);
        }
        List<Step> all = unrolling.steps();
        int[] readers = new int[all.size()];
        for (int root : roots) {
            readers[root]++;
        }
        for (int i = all.size() - 1; i >= 0; i--) {
            for (int argument : all.get(i).arguments()) {
                readers[argument] += readers[i] > 0 ? 1 : 0;
            }
        }
        int[] places = new int[all.size()];
        Deque<Integer> free = new ArrayDeque<>();
        List<Placed> placed = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (readers[i] > 0) {
                places[i] = free.isEmpty() ? registers++ : free.pop();
                int[] from = all.get(i).arguments().clone();
                for (int j = 0; j < from.length; j++) {
                    if (--readers[from[j]] == 0) {
                        free.push(places[from[j]]);
                    }
                    from[j] = places[from[j]];
                }
                placed.add(new Placed(all.get(i), from, places[i]));
            }
        }
        steps = placed.toArray(new Placed[0]);
        outputs = roots;
        Arrays.setAll(outputs, i -> places[roots[i]]);
    }

    boolean reads(int input) {
        return Arrays.stream(steps).anyMatch(placed -> placed.step().input() == input);
    }

    /** Room for one thread's runs, to be given back. */
    double[][] borrow() {
        double[][] room = idle.poll();
        return room == null ? new double[registers][WIDTH] : room;
    }

    void giveBack(double[][] room) {
        idle.add(room);
    }

    /** The wanted columns, which lie in {@code room}. The input after the last of {@code x} is {@code trial}. */
    double[][] run(double[][] x, int first, int count, double[] trial, double[][] room) {
        for (Placed placed : steps) {
            Step step = placed.step();
            double[] out = room[placed.to()];
            if (step.input() == x.length) {
                System.arraycopy(trial, 0, out, 0, count);
            } else if (step.input() >= 0) {
                System.arraycopy(x[step.input()], first, out, 0, count);
            } else if (step.blend() != null) {
                blend(step.blend(), placed.from(), room, out, count);
            } else {
                operate(requireNonNull(step.operation()), placed.from(), room, out, count);
            }
        }
        double[][] wanted = new double[outputs.length][];
        for (int i = 0; i < wanted.length; i++) {
            wanted[i] = room[outputs[i]];
        }
        return wanted;
    }

    // Each loop has a method of its own and is plain, so that the JIT compiles it early and vectorises it.

    private static void blend(Blend blend, int[] from, double[][] room, double[] out, int count) {
        double[] w = blend.weights();
        int done = from.length % 2 == 0 || from.length == 1 ? Math.min(2, from.length) : 3;
        switch (done) {
            case 0 -> Arrays.fill(out, 0, count, blend.constant());
            case 1 -> one(blend.constant(), w[0], room[from[0]], out, count);
            case 2 -> two(blend.constant(), w[0], room[from[0]], w[1], room[from[1]], out, count);
            default -> three(blend.constant(), w, room[from[0]], room[from[1]], room[from[2]], out, count);
        }
        for (; done < from.length; done += 2) {
            twoMore(w[done], room[from[done]], w[done + 1], room[from[done + 1]], out, count);
        }
    }

    private static void one(double constant, double p, double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = constant + p * a[i];
        }
    }

    private static void two(double constant, double p, double[] a, double q, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = constant + p * a[i] + q * b[i];
        }
    }

    private static void three(
            double constant, double[] weights, double[] a, double[] b, double[] c, double[] out, int count) {
        double p = weights[0];
        double q = weights[1];
        double r = weights[2];
        for (int i = 0; i < count; i++) {
            out[i] = constant + p * a[i] + q * b[i] + r * c[i];
        }
    }

    private static void twoMore(double p, double[] a, double q, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = out[i] + p * a[i] + q * b[i];
        }
    }

    private static void operate(Yearly operation, int[] from, double[][] room, double[] out, int count) {
        double[] a = room[from[0]];
        double[] b = room[from[1]];
        switch (operation.op()) {
            case MULTIPLY -> multiply(a, b, out, count);
            case DIVIDE -> divide(a, b, out, count);
            case MIN -> least(a, b, out, count);
            case MAX -> greatest(a, b, out, count);
            case IF -> choose(a, b, room[from[2]], out, count);
            case COMPARE -> operation.relation().compare(a, b, out, count);
            default -> apply(operation, a, b, out, count);
        }
    }

    private static void multiply(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * b[i];
        }
    }

    /** An infinity becomes NaN, with no branch. */
    @SuppressWarnings("IdentityBinaryExpression")
    private static void divide(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            double quotient = a[i] / b[i];
            out[i] = quotient - (quotient - quotient);
        }
    }

    static void least(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.min(a[i], b[i]);
        }
    }

    private static void greatest(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.max(a[i], b[i]);
        }
    }

    private static void choose(double[] condition, double[] then, double[] otherwise, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Yearly.choose(condition[i], then[i], otherwise[i]);
        }
    }

    private static void apply(Yearly operation, double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = operation.apply(a[i], b[i]);
        }
    }
}
