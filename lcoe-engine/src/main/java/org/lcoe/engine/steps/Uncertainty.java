package org.lcoe.engine.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.graph.Dependence;
import org.lcoe.engine.graph.Dependence.Cause;
import org.lcoe.engine.graph.Distribution;
import org.lcoe.engine.graph.Graph;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.graph.Slopes;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.plan.Subject;
import org.lcoe.engine.run.Monitor;

/** Step 2: first-order uncertainty, propagated over the sources so that a cause used twice counts once. */
public final class Uncertainty {
    /** Of a gradient: its length, the length of its part from classes, and its pull towards the ranges' medians. */
    private record Sizes(double all, double classes, double shift) {}

    private final Estimate estimate;
    private final Graph graph;
    private final Dependence dependence;
    private final double[] byCause;
    private final double[] medianShift;
    private final double[] delta;
    private final double[] classDelta;
    private final double[] shift;
    private final List<Integer> blindSpots = new ArrayList<>();
    private final double[] scratch;
    private @Nullable Gradient ofLcoe;

    public Uncertainty(Estimate estimate, Dependence dependence, Monitor monitor) {
        this.estimate = estimate;
        graph = estimate.graph();
        int sources = graph.sourceNodes().length;
        this.dependence = dependence;
        byCause = new double[dependence.causes()];
        medianShift = new double[sources];
        scratch = new double[sources];
        delta = new double[graph.size()];
        classDelta = new double[graph.size()];
        shift = new double[graph.size()];
        propagate(monitor);
    }

    private void propagate(Monitor monitor) {
        int[] uses = new int[graph.size()];
        for (Node node : graph.nodes()) {
            for (int argument : node.arguments()) {
                uses[argument]++;
            }
        }
        @Nullable Gradient[] gradients = new Gradient[graph.size()];
        Gradient.Adder adder = new Gradient.Adder(scratch.length);
        Slopes slopes = estimate.slopes();
        Plan.Project project = estimate.plan().project();
        for (int number : graph.order()) {
            monitor.checkCancelled();
            Gradient gradient = gradient(number, gradients, slopes, adder);
            if (project != null && number == project.lcoe()) {
                ofLcoe = gradient;
            }
            gradients[number] = uses[number] == 0 ? null : gradient;
            for (int argument : graph.node(number).arguments()) {
                if (--uses[argument] == 0) {
                    gradients[argument] = null;
                }
            }
        }
    }

    private @Nullable Gradient gradient(
            int number, @Nullable Gradient[] gradients, Slopes slopes, Gradient.Adder adder) {
        Node node = graph.node(number);
        if (node.op() == Op.CONSTANT || !Double.isFinite(estimate.value(number))) {
            return null;
        }
        double[] slope = slopes.of(number, argument -> gradients[argument] != null);
        List<Gradient> terms = new ArrayList<>();
        int uncertain = 0;
        int last = 0;
        for (int i = 0; i < slope.length; i++) {
            Gradient term = gradients[node.arguments()[i]];
            uncertain += term == null ? 0 : 1;
            if (term != null && slope[i] != 0) {
                terms.add(term.times(slope[i]));
                last = i;
            }
        }
        boolean draws = node.op() == Op.DRAW || node.op() == Op.MIXTURE;
        if (terms.size() == 1 && !draws) {
            int argument = node.arguments()[last];
            delta[number] = Math.abs(slope[last]) * delta[argument];
            classDelta[number] = Math.abs(slope[last]) * classDelta[argument];
            shift[number] = slope[last] * shift[argument];
            return terms.get(0);
        }
        if (terms.isEmpty() && hidesSpread(node.op(), uncertain)) {
            blindSpots.add(number);
        }
        double own = draws ? sigma(node, adder.sum(terms)) : 0;
        if (own != 0) {
            terms.add(Gradient.of(node.source().index(), own));
        }
        Gradient sum = adder.sum(terms);
        if (sum != null) {
            Sizes sizes = measure(sum);
            delta[number] = sizes.all();
            classDelta[number] = sizes.classes();
            shift[number] = sizes.shift();
        }
        return sum;
    }

    private static boolean hidesSpread(Op op, int uncertainArguments) {
        return switch (op) {
            case POWER, ABS, CEIL, FLOOR, ROUND, MIN, MAX, COMPARE, APPLY -> uncertainArguments > 0;
            case MULTIPLY -> uncertainArguments > 1;
            default -> false;
        };
    }

    /** A mixture's own σ is what its whole variance has beyond that of the mean of its parts. */
    private double sigma(Node node, @Nullable Gradient fromArguments) {
        Distribution distribution = node.source().distribution();
        double[] parameters = node.gather(estimate.values());
        if (distribution == Distribution.RANGE && parameters[0] != parameters[1]) {
            medianShift[node.source().index()] =
                    Math.log(distribution.at(0, parameters)) / distribution.sigma(parameters);
        }
        if (distribution != Distribution.MIXTURE) {
            return distribution.sigma(parameters);
        }
        double variance =
                fromArguments == null ? 0 : -Math.pow(measure(fromArguments).all(), 2);
        for (int i = 0; i < parameters.length; i++) {
            variance += Math.pow(delta[node.arguments()[i]], 2) / parameters.length;
            Node part = Mixtures.distributionBehind(estimate, node.arguments()[i]);
            parameters[i] += part == null ? 0 : part.source().distribution().skew(part.gather(estimate.values()));
        }
        return Math.sqrt(Math.max(0, variance + Math.pow(distribution.sigma(parameters), 2)));
    }

    private Sizes measure(Gradient gradient) {
        double all = sum(covariances(gradient, false));
        double pull = 0;
        for (int i = 0; i < gradient.sources().length; i++) {
            pull += gradient.entry(i) * medianShift[gradient.sources()[i]];
        }
        return new Sizes(Math.sqrt(Math.max(0, all)), Math.sqrt(Math.max(0, sum(covariances(gradient, true)))), pull);
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** Each source's term of gᵀΣg. */
    private double[] covariances(Gradient gradient, boolean classesOnly) {
        int[] sources = gradient.sources();
        for (int i = 0; i < sources.length; i++) {
            scratch[sources[i]] = classesOnly && graph.source(sources[i]).distribution() != Distribution.FACTOR
                    ? 0
                    : gradient.entry(i);
            for (Cause cause = dependence.cause(sources[i]); cause != null; cause = cause.outer()) {
                byCause[cause.index()] += scratch[sources[i]];
            }
        }
        double[] terms = new double[sources.length];
        for (int i = 0; i < sources.length; i++) {
            double row = dependence.restCovariance(sources[i], scratch);
            for (Cause cause = dependence.cause(sources[i]); cause != null; cause = cause.outer()) {
                row += cause.variance() * byCause[cause.index()];
            }
            terms[i] = scratch[sources[i]] * row;
        }
        for (int source : sources) {
            scratch[source] = 0;
            for (Cause cause = dependence.cause(source); cause != null; cause = cause.outer()) {
                byCause[cause.index()] = 0;
            }
        }
        return terms;
    }

    /** The absolute uncertainty δ. */
    public double delta(int node) {
        return delta[node];
    }

    /** Not finite for a value of 0 that is uncertain, or for one that does not exist. */
    public double std(int node) {
        double value = estimate.value(node);
        return !Double.isFinite(value) ? Double.NaN : delta[node] == 0 ? 0 : delta[node] / Math.abs(value);
    }

    public Bounds bounds(Subject subject) {
        int node = subject.node();
        double value = estimate.value(node);
        if (!Double.isFinite(value) || !Double.isFinite(delta[node])) {
            return new Bounds(Double.NaN, Double.NaN);
        }
        double centre = Distribution.median(classDelta[node] / Math.abs(value)) * Math.exp(shift[node] / value);
        Bounds bounds = Bounds.around(value, delta[node], centre, subject.additive());
        return withinEvent(bounds, node).capped(subject, estimate.values());
    }

    /** An event with a certain amount lies between 0 and that amount, however wide its std. */
    private Bounds withinEvent(Bounds bounds, int number) {
        Node node = graph.node(number);
        while (node.op() == Op.LEARN
                || (node.op() == Op.SLOT && !estimate.pins().containsKey(node.slot()))) {
            node = graph.node(node.arguments()[0]);
        }
        if (node.op() != Op.MULTIPLY || !graph.node(node.arguments()[0]).isEvent() || delta[node.arguments()[1]] != 0) {
            return bounds;
        }
        double amount = estimate.value(node.arguments()[1]);
        return bounds.within(Math.min(0, amount), Math.max(0, amount));
    }

    /** The nodes behind a first-order figure whose slope is 0 although what they take in is uncertain. */
    public List<Integer> blindSpots() {
        if (blindSpots.isEmpty()) {
            return blindSpots;
        }
        Plan plan = estimate.plan();
        IntStream viewed = plan.questions().views().values().stream()
                .filter(view -> view.kind().isFirstOrder())
                .mapToInt(view -> view.subject().node());
        BitSet needed = new BitSet();
        Arrays.stream(graph.needed(
                        IntStream.concat(plan.items().values().stream().mapToInt(PlanItem::node), viewed)
                                .toArray()))
                .forEach(needed::set);
        return blindSpots.stream().filter(needed::get).toList();
    }

    /** The shares of the LCOE's variance, by the path of each source's item. */
    public Map<String, Double> varianceShares() {
        Map<String, Double> shares = new TreeMap<>();
        if (ofLcoe != null) {
            double[] terms = covariances(ofLcoe, false);
            double total = sum(terms);
            for (int i = 0; i < terms.length && total > 0 && Double.isFinite(total); i++) {
                shares.merge(graph.source(ofLcoe.sources()[i]).path(), terms[i] / total, Double::sum);
            }
        }
        return shares;
    }
}
