package org.lcoe.engine.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.graph.Node;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.PlanItem;
import org.lcoe.engine.plan.Questions;
import org.lcoe.engine.plan.Scale;
import org.lcoe.engine.plan.View;
import org.lcoe.engine.result.ConditionText;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.TargetTerms;
import org.lcoe.engine.steps.Estimate;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.vocabulary.Section;

/**
 * Reads what a target demands from its nodes, so that neither a spelling nor a name between it and its limit matters.
 * The design's figures stay names, since they are free to move. Everything else is worked out to a number.
 */
public final class TargetReading {
    /** Of one target: names that use each other twice would otherwise double its shape at each step. */
    private static final int MOST_NODES = 400;

    private record Part(String shape, List<Double> numbers, List<Integer> strictness) {
        static Part word(String shape) {
            return new Part(shape, List.of(), List.of());
        }

        static Part number(double value, int strictness) {
            return Double.isFinite(value) ? new Part("#", List.of(value), List.of(strictness)) : word("none");
        }

        static Part call(Enum<?> name, List<Part> parts) {
            return call(name.name().toLowerCase(Locale.ROOT), parts);
        }

        static Part call(String name, List<Part> parts) {
            return new Part(
                    parts.stream().map(Part::shape).collect(Collectors.joining(",", name + "(", ")")),
                    parts.stream().flatMap(part -> part.numbers().stream()).toList(),
                    parts.stream().flatMap(part -> part.strictness().stream()).toList());
        }
    }

    /** The paths of the nodes that count as the design, and all nodes that move with those. */
    private record Design(Map<Integer, String> paths, BitSet moves) {}

    private record Name(String path, Scale scale) {}

    private final Plan plan;
    private final Estimate estimate;
    private final ViewMap views;
    private final Map<Integer, Name> names = new HashMap<>();
    private final Design figures;
    private final Design ofSubject;
    private final Design ofLimit;
    private final Map<String, Double> settings = new TreeMap<>();
    private boolean direct;
    private int visited;

    public TargetReading(Plan plan, Estimate estimate, ViewMap views) {
        this.plan = plan;
        this.estimate = estimate;
        this.views = views;
        plan.questions().results().forEach(result -> names.put(result.node(), new Name(result.name(), result.scale())));
        plan.items().values().forEach(item -> names.put(item.node(), new Name(item.path(), item.scale())));
        BitSet inputs = behind(item -> item.kind() != ItemFigures.Kind.PARAM);
        BitSet ofPlant = behind(item -> item.kind() != ItemFigures.Kind.PARAM && isOfPlant(item));
        figures = design(TargetReading::isFigure);
        ofSubject = design(item -> inputs.get(item.node()));
        // A limit may scale with the plant. A price or a rate in it is the limit itself.
        ofLimit = design(item -> isFigure(item) || ofPlant.get(item.node()));
    }

    private static boolean isFigure(PlanItem item) {
        return item.kind() == ItemFigures.Kind.COMPUTED
                || (item.summed() && Section.isCost(item.path()))
                || (item.parent().isEmpty() && Section.isCost(item.path()));
    }

    private static boolean isOfPlant(PlanItem item) {
        Section section = Section.ofPath(item.path());
        return item.kind() != ItemFigures.Kind.COMPUTED && (section == Section.CAPEX || section == Section.ENERGY);
    }

    private BitSet behind(Predicate<PlanItem> kind) {
        BitSet found = new BitSet();
        Arrays.stream(plan.graph()
                        .needed(plan.items().values().stream()
                                .filter(kind)
                                .mapToInt(PlanItem::node)
                                .toArray()))
                .forEach(found::set);
        return found;
    }

    private Design design(Predicate<PlanItem> kind) {
        Map<Integer, String> paths = new HashMap<>();
        plan.items().values().stream().filter(kind).forEach(item -> paths.putIfAbsent(item.node(), item.path()));
        BitSet moves = new BitSet();
        for (int node : plan.graph().order()) {
            boolean found = paths.containsKey(node) || views.dependsOnView(node);
            for (int argument : plan.graph().node(node).arguments()) {
                found |= moves.get(argument);
            }
            moves.set(node, found);
        }
        return new Design(paths, moves);
    }

    public TargetTerms termsOf(Questions.Target target) {
        settings.clear();
        direct = true;
        visited = 0;
        ConditionText text = ConditionText.parse(target.location().text());
        if (text == null) {
            text = new ConditionText(target.location().excerpt(), target.relation(), "");
        } else if (text.relation() != target.relation()) {
            text = text.mirrored();
        }
        boolean limitFirst = rank(target.limit()) > rank(target.actual());
        text = limitFirst ? text.mirrored() : text;
        int limit = limitFirst ? target.actual() : target.limit();
        Part form = comparison(target.actual(), target.relation(), target.limit(), 1);
        return new TargetTerms(
                target.label(),
                plan.name(),
                text.left(),
                text.relation(),
                text.right(),
                isFixedLimit(limit) ? target.scale().figure(estimate.value(limit)) : null,
                target.scale().measure().unit(),
                target.severity() == Severity.WARNING,
                new TreeMap<>(settings),
                new TargetTerms.Form(form.shape(), form.numbers(), form.strictness(), direct));
    }

    /** Of two sides, the subject is the one that says more about the design. */
    private int rank(int node) {
        return figures.moves().get(node)
                ? 3
                : ofSubject.moves().get(node) ? 2 : plan.graph().node(node).op() == Op.CONSTANT ? 0 : 1;
    }

    /** An input that stands alone as a limit is one, whatever else it is used for. */
    private boolean isFixedLimit(int node) {
        return !ofLimit.moves().get(node)
                || (ofLimit.paths().containsKey(node) && !figures.moves().get(node));
    }

    /** {@code wanted} is 1 where the comparison should hold, -1 where it should not, and 0 where that is not known. */
    private Part comparison(int left, Relation relation, int right, int wanted) {
        if (rank(right) > rank(left)) {
            return comparison(right, relation.mirrored(), left, wanted);
        }
        int harder = relation == Relation.EQUAL ? 0 : relation.wantsLess() ? wanted : -wanted;
        Part subject = subject(left, harder);
        Part limit = isFixedLimit(right) ? fixed(right, -harder) : part(right, -harder, ofLimit);
        return Part.call(
                relation == Relation.EQUAL ? relation : relation.wantsLess() ? Relation.LESS : Relation.GREATER,
                List.of(subject, limit, Part.number(relation.holds(0, 0) ? 0 : 1, 2 * wanted)));
    }

    /** A figure's lower bound, estimate and upper bound are the steps -1, 0 and 1 of one subject. */
    private Part subject(int node, int strictness) {
        View view = views.viewBehind(node);
        int step = view == null ? 0 : view.kind() == View.Kind.UPPER ? 1 : view.kind() == View.Kind.LOWER ? -1 : 0;
        direct &= step == 0 || !names.containsKey(node);
        int figure = view == null || step == 0 ? node : view.subject().node();
        Part named = ofSubject.moves().get(figure) ? part(figure, strictness, ofSubject) : aside(figure);
        return Part.call("step", List.of(named, Part.number(step, strictness)));
    }

    /** A subject that no cost or key uses, such as a draught, is the design all the same. */
    private Part aside(int node) {
        Name name = names.get(node);
        return Part.word(
                name != null
                        ? name.path()
                        : plan.graph().node(node).location().text().replaceAll("\\s", ""));
    }

    private Part fixed(int node, int strictness) {
        noteSettings(node);
        return Part.number(estimate.value(node), strictness);
    }

    private void noteSettings(int node) {
        Name name = names.get(node);
        if (name != null) {
            direct = false;
            Double value = name.scale().figure(estimate.value(node));
            if (value != null) {
                settings.put(name.path(), value);
            }
        } else if (visited++ < MOST_NODES) {
            Arrays.stream(plan.graph().node(node).arguments()).forEach(this::noteSettings);
        }
    }

    /** {@code strictness} is that of a rise of the node. */
    private Part part(int number, int strictness, Design design) {
        if (!design.moves().get(number)) {
            return fixed(number, strictness);
        }
        String path = design.paths().get(number);
        if (path != null || visited++ >= MOST_NODES) {
            return Part.word(Objects.requireNonNullElse(path, "more"));
        }
        direct &= !names.containsKey(number);
        View view = views.viewAt(number);
        if (view != null) {
            return view(view, strictness);
        }
        Node node = plan.graph().node(number);
        int[] arguments = node.arguments();
        if (node.op() == Op.SLOT) {
            return part(arguments[0], strictness, design);
        }
        if (node.op() == Op.COMPARE) {
            return comparison(arguments[0], node.relation(), arguments[1], -strictness);
        }
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < arguments.length; i++) {
            parts.add(part(arguments[i], strictness * slope(node, i), design));
        }
        if (node.op() == Op.SUM || node.op() == Op.MULTIPLY || node.op() == Op.MIN || node.op() == Op.MAX) {
            parts.sort(Comparator.comparing(Part::shape));
        }
        return Part.call(node.op(), parts);
    }

    private Part view(View view, int strictness) {
        int subject = view.subject().node();
        if (view.kind() == View.Kind.PROBABILITY && view.argument() >= 0) {
            return Part.call(view.kind(), List.of(comparison(subject, view.relation(), view.argument(), -strictness)));
        }
        int passed =
                switch (view.kind()) {
                    case STD, LEARNING_RATE, SOLVE, CHANGE -> 0;
                    default -> strictness;
                };
        List<Part> parts = new ArrayList<>();
        parts.add(
                ofSubject.moves().get(subject) || view.kind() == View.Kind.PROBABILITY
                        ? viewed(subject, passed)
                        : aside(subject));
        if (view.kind() == View.Kind.PERCENTILE) {
            parts.add(part(view.argument(), strictness, ofSubject));
        } else if (view.kind() == View.Kind.SOLVE) {
            parts.add(Part.word(view.varied()));
        }
        return Part.call(view.kind(), parts);
    }

    private Part viewed(int number, int strictness) {
        Node node = plan.graph().node(number);
        return node.op() == Op.COMPARE
                ? comparison(node.arguments()[0], node.relation(), node.arguments()[1], -strictness)
                : part(number, strictness, ofSubject);
    }

    /** The sign of a node's slope in one argument; 0 where it is not known. */
    private int slope(Node node, int index) {
        int[] arguments = node.arguments();
        return switch (node.op()) {
            case SUM, MIN, MAX, SQRT, LN, LOG2, EXP, CEIL, FLOOR, ROUND -> 1;
            case NEGATE -> -1;
            case SUBTRACT -> index == 0 ? 1 : -1;
            case MULTIPLY -> arguments.length == 2 ? sign(arguments[1 - index]) : 0;
            case DIVIDE -> index == 0 ? sign(arguments[1]) : -sign(arguments[0]);
            case IF -> index == 0 ? 0 : 1;
            default -> 0;
        };
    }

    private int sign(int node) {
        View view = views.viewBehind(node);
        if (view == null) {
            return views.dependsOnView(node) ? 0 : (int) Math.signum(estimate.value(node));
        }
        return switch (view.kind()) {
            case PROBABILITY, STD -> 1;
            case LEARNING_RATE, SOLVE, CHANGE -> 0;
            default -> sign(view.subject().node());
        };
    }
}
