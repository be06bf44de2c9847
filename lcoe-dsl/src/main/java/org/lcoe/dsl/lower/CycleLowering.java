package org.lcoe.dsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.FixedPoint;
import org.lcoe.engine.graph.Node;
import org.lcoe.model.AttributeKind;

/** Lowers items that need one another, as the fixed point of their formulas. */
final class CycleLowering {
    private static final int MOST_LISTED = 12;

    private final LoweringContext context;
    private final Dependencies dependencies;
    private final Consumer<Symbol> lowering;
    private final Set<Symbol> members;
    private final List<Symbol> order = new ArrayList<>();
    private final Set<Symbol> feedback = new LinkedHashSet<>();
    private final List<Symbol> ring = new ArrayList<>();

    CycleLowering(LoweringContext context, Dependencies dependencies, List<Symbol> members, Consumer<Symbol> lowering) {
        this.context = context;
        this.dependencies = dependencies;
        this.members = new LinkedHashSet<>(members);
        this.lowering = lowering;
    }

    void lower() {
        cut();
        if (members.stream().anyMatch(symbol -> symbol.kind() == Symbol.Kind.RESULT)) {
            refuse(Code.CYCLE, "these results need one another: " + listing(), "write one of them without the others");
            return;
        }
        if (feedback.size() > FixedPoint.MAX_UNKNOWNS) {
            refuse(
                    Code.LIMIT,
                    "more than 30 items feed back in one self-reference: " + listing(),
                    "let them all refer to one total");
            return;
        }
        context.inYearlyCycle = members.stream().allMatch(Variation::followsYears);
        Map<Symbol, Term> dimensions = dimensions();
        int start = context.graph().size();
        int errors = context.parts.diagnostics.errorCount();
        int[] placeholders = lowerWith(dimensions);
        int[] results = feedback.stream()
                .mapToInt(symbol ->
                        requireNonNull(context.lowered.get(symbol)).term().node())
                .toArray();
        context.placeholders.clear();
        if (context.parts.diagnostics.errorCount() == errors
                && members.stream().noneMatch(symbol -> context.termOf(symbol).failed())) {
            close(new FixedPoint(context.builtIn(), start, placeholders, results));
            if (context.inYearlyCycle && context.parts.diagnostics.errorCount() == errors) {
                order.stream()
                        .filter(context.varying::contains)
                        .forEach(symbol -> context.lowered.put(
                                symbol,
                                TimingLowering.follow(context, symbol, requireNonNull(context.lowered.get(symbol)))));
            }
        }
        context.inYearlyCycle = false;
    }

    private void close(FixedPoint cycle) {
        Node nonlinear = cycle.nonlinearNode();
        if (nonlinear != null) {
            Location location = nonlinear.location().equals(context.origin()) ? culprit() : nonlinear.location();
            context.report(
                    Diagnostic.error(
                            Code.CYCLE,
                            location,
                            "this self-reference is not linear: " + listing(),
                            "an item may be a share of a total that holds it; for anything else, refer to the other members of that total"));
            return;
        }
        int[] room = cycle.solve(
                members.stream().anyMatch(symbol -> symbol.attributes().containsKey(AttributeKind.BASELINE)));
        Diagnostic runaway = Diagnostic.error(
                Code.CYCLE,
                culprit(),
                "this self-reference feeds back 100% or more, and has no fixed point: " + listing(),
                "keep the shares of a total together below 100%, and check that each has its %");
        context.parts.rules.add(values -> Arrays.stream(room).anyMatch(node -> values[node] <= 0) ? runaway : null);
    }

    /** Starts from the item that most others need, so that few feed back, and orders the rest after what they need. */
    private void cut() {
        Map<Symbol, Integer> users = new HashMap<>();
        members.forEach(symbol -> dependencies.of(symbol).forEach(needed -> users.merge(needed, 1, Integer::sum)));
        Symbol first = Collections.max(
                members,
                Comparator.comparing(this::cutsNoYears)
                        .thenComparing(symbol -> users.getOrDefault(symbol, 0) * 2 + (symbol.isGroup() ? 1 : 0)));
        Set<Symbol> seen = new HashSet<>(List.of(first));
        Set<Symbol> open = new HashSet<>(seen);
        List<Symbol> path = new ArrayList<>(seen);
        Deque<Iterator<Symbol>> rest =
                new ArrayDeque<>(List.of(dependencies.of(first).iterator()));
        while (!rest.isEmpty()) {
            if (!rest.getFirst().hasNext()) {
                rest.pop();
                order.add(path.remove(path.size() - 1));
                open.remove(order.get(order.size() - 1));
                continue;
            }
            Symbol needed = rest.getFirst().next();
            if (open.contains(needed)) {
                feedback.add(needed);
                if (ring.isEmpty()) {
                    ring.addAll(path.subList(path.indexOf(needed), path.size()));
                }
            } else if (members.contains(needed) && seen.add(needed)) {
                open.add(needed);
                path.add(needed);
                rest.push(dependencies.of(needed).iterator());
            }
        }
    }

    /** A placeholder has one value for all years, which suits a symbol that has no others. */
    private boolean cutsNoYears(Symbol symbol) {
        return !context.varying.contains(symbol);
    }

    /** A param's dimension is found by trial runs, in which it first fits any. */
    private Map<Symbol, Term> dimensions() {
        Map<Symbol, Term> known = new HashMap<>();
        feedback.forEach(symbol ->
                known.put(symbol, Term.of(-1, new ExpectedDimension(context, symbol).ofValue(), null)));
        PlanParts real = context.parts;
        for (int trial = 0;
                trial < feedback.size() && known.values().stream().anyMatch(term -> term.dimension() == null);
                trial++) {
            context.parts = new PlanParts(context.origin(), new Diagnostics());
            context.parts.byYear.holdAll();
            lowerWith(known);
            known.replaceAll((symbol, term) -> term.dimension() == null
                    ? term.in(requireNonNull(context.lowered.get(symbol)).term().dimension(), null)
                    : term);
            members.forEach(context.lowered::remove);
        }
        context.parts = real;
        return known;
    }

    private int[] lowerWith(Map<Symbol, Term> dimensions) {
        int[] nodes = new int[feedback.size()];
        int next = 0;
        for (Symbol symbol : feedback) {
            nodes[next] = context.builtIn().constant(Double.NaN);
            if (!context.inYearlyCycle) {
                TimingLowering.announce(context, symbol, nodes[next]);
            }
            context.placeholders.put(
                    symbol, requireNonNull(dimensions.get(symbol)).at(nodes[next++]));
        }
        order.forEach(lowering);
        return nodes;
    }

    private void refuse(Code code, String message, String help) {
        Term failed = context.fail(code, culprit(), message, help);
        members.forEach(symbol -> context.lowered.put(symbol, LoweredItem.plain(failed)));
    }

    /** The last written formula on the way round. */
    private Location culprit() {
        return ring.stream()
                .map(Symbol::currentFormula)
                .filter(Objects::nonNull)
                .reduce((earlier, later) -> later)
                .map(Clause::location)
                .orElse(ring.get(0).location());
    }

    private String listing() {
        String names = ring.stream().limit(MOST_LISTED).map(Symbol::path).collect(Collectors.joining(" -> "));
        Set<Symbol> listed = new HashSet<>(ring);
        String others = order.stream()
                .filter(symbol -> !listed.contains(symbol))
                .limit(MOST_LISTED)
                .map(Symbol::path)
                .collect(Collectors.joining(", "));
        return names + (ring.size() > MOST_LISTED ? " -> ..." : "") + " -> "
                + ring.get(0).path() + (others.isEmpty() ? "" : ", and also through " + others);
    }
}
