package org.lcoe.dsl.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;

/** Finds the symbols whose value may differ from year to year. */
final class Variation {
    private Variation() {}

    /** Whether a name in its formula takes each year's value. */
    static boolean followsYears(Symbol symbol) {
        return symbol.kind() == Symbol.Kind.ITEM
                && (symbol.costs() == Section.OPEX
                        || TimingLowering.isTariff(symbol)
                        || symbol.total().isParam());
    }

    /** Also adds to {@code needs} what it takes to levelise the opex among them. */
    static Set<Symbol> find(LoweringContext context, Map<Symbol, List<Symbol>> needs) {
        List<Symbol> timed = new ArrayList<>();
        for (Symbol symbol : needs.keySet()) {
            if (TimingLowering.hasTiming(symbol)) {
                timed.add(symbol);
            }
        }
        Symbol energy = context.has(Key.DEGRADATION) ? context.find(Key.AEP) : null;
        if (timed.isEmpty() && energy == null) {
            return Set.of();
        }
        Map<Symbol, List<Symbol>> users = new HashMap<>();
        needs.forEach((user, needed) -> {
            if (followsYears(user)) {
                needed.forEach(each ->
                        users.computeIfAbsent(each, key -> new ArrayList<>()).add(user));
            }
        });
        Set<Symbol> degrading = reach(energy == null ? List.of() : List.of(energy), users);
        Set<Symbol> varying = reach(timed, users);
        varying.addAll(degrading);
        for (Symbol symbol : varying) {
            if (symbol.costs() == Section.OPEX) {
                Stream<Symbol> more = Stream.of(
                                context.find(Key.DISCOUNT_RATE),
                                context.find(Key.LIFETIME),
                                degrading.contains(symbol) ? context.find(Key.DEGRADATION) : null)
                        .filter(Objects::nonNull);
                needs.put(
                        symbol,
                        Stream.concat(needs.getOrDefault(symbol, List.of()).stream(), more)
                                .toList());
            }
        }
        return varying;
    }

    private static Set<Symbol> reach(Collection<Symbol> start, Map<Symbol, List<Symbol>> users) {
        Set<Symbol> reached = new HashSet<>(start);
        Deque<Symbol> open = new ArrayDeque<>(start);
        while (!open.isEmpty()) {
            users.getOrDefault(open.pop(), List.of()).stream()
                    .filter(reached::add)
                    .forEach(open::push);
        }
        return reached;
    }
}
