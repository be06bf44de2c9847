package org.lcoe.dsl.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.lcoe.dsl.names.Symbol;

/** Sorts symbols into sets that need one another, each after all that it needs: Tarjan's method, with loops. */
final class LoweringOrder {
    /** A symbol on the search's own stack. */
    private static final class Visit {
        private final Symbol symbol;
        private final int number;
        private int lowest;
        private int next;
        private boolean placed;

        Visit(Symbol symbol, int number) {
            this.symbol = symbol;
            this.number = number;
            lowest = number;
        }
    }

    private LoweringOrder() {}

    static List<List<Symbol>> of(Dependencies dependencies) {
        List<List<Symbol>> components = new ArrayList<>();
        Map<Symbol, Visit> visits = new HashMap<>();
        Deque<Visit> path = new ArrayDeque<>();
        Deque<Visit> waiting = new ArrayDeque<>();
        Consumer<Symbol> enter = symbol -> {
            Visit visit = new Visit(symbol, visits.size());
            visits.put(symbol, visit);
            path.push(visit);
            waiting.push(visit);
        };
        for (Symbol root : dependencies.symbols()) {
            if (!visits.containsKey(root)) {
                enter.accept(root);
            }
            while (!path.isEmpty()) {
                Visit visit = path.getFirst();
                List<Symbol> needs = dependencies.of(visit.symbol);
                if (visit.next < needs.size()) {
                    Symbol needed = needs.get(visit.next++);
                    Visit seen = visits.get(needed);
                    if (seen == null) {
                        enter.accept(needed);
                    } else if (!seen.placed) {
                        visit.lowest = Math.min(visit.lowest, seen.number);
                    }
                    continue;
                }
                path.pop();
                if (visit.lowest == visit.number) {
                    components.add(takeUpTo(visit, waiting));
                } else {
                    path.getFirst().lowest = Math.min(path.getFirst().lowest, visit.lowest);
                }
            }
        }
        return components;
    }

    private static List<Symbol> takeUpTo(Visit first, Deque<Visit> waiting) {
        List<Symbol> component = new ArrayList<>(1);
        while (!first.placed) {
            Visit member = waiting.pop();
            member.placed = true;
            component.add(member.symbol);
        }
        Collections.reverse(component);
        return component;
    }
}
