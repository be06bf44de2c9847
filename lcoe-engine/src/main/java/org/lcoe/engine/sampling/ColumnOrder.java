package org.lcoe.engine.sampling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * An order of terms in which few columns are alive at once: depth first, the larger argument before the smaller, and
 * each part added to its total as soon as it is there.
 */
final class ColumnOrder {
    static final Comparator<SampleColumn> BY_WORK = (a, b) -> Double.compare(a.work, b.work);

    private final List<SampleColumn> order = new ArrayList<>();
    private final IdentityHashMap<SampleColumn, List<SampleColumn>> additions = new IdentityHashMap<>();

    private ColumnOrder() {}

    /** Orders all that the roots need, and tells each term its place. */
    static List<SampleColumn> of(Collection<SampleColumn> roots) {
        ColumnOrder schedule = new ColumnOrder();
        for (SampleColumn term : needed(roots, Set.of())) {
            if (term.kernel.accumulates()) {
                for (SampleColumn argument : term.arguments) {
                    schedule.additions
                            .computeIfAbsent(argument, unused -> new ArrayList<>(1))
                            .add(term);
                }
            }
        }
        schedule.walk(roots);
        return schedule.order;
    }

    /** The roots and all that they need, short of what is behind the terms at hand. */
    static List<SampleColumn> needed(Collection<SampleColumn> roots, Set<SampleColumn> atHand) {
        Set<SampleColumn> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<SampleColumn> needed = new ArrayList<>();
        for (SampleColumn root : roots) {
            if (seen.add(root)) {
                needed.add(root);
            }
        }
        for (int next = 0; next < needed.size(); next++) {
            if (!atHand.contains(needed.get(next))) {
                for (SampleColumn argument : needed.get(next).arguments) {
                    if (seen.add(argument)) {
                        needed.add(argument);
                    }
                }
            }
        }
        return needed;
    }

    private void walk(Collection<SampleColumn> roots) {
        Deque<SampleColumn> stack = new ArrayDeque<>();
        pushLargestLast(roots.toArray(SampleColumn.NONE), stack);
        while (!stack.isEmpty()) {
            SampleColumn term = stack.element();
            if (term.position >= 0) {
                stack.pop();
            } else if (isReady(term)) {
                place(stack.pop());
                for (SampleColumn addition : additions.getOrDefault(term, List.of())) {
                    if (isReady(addition)) {
                        stack.push(addition);
                    }
                }
            } else {
                pushLargestLast(term.arguments.clone(), stack);
            }
        }
    }

    private static void pushLargestLast(SampleColumn[] terms, Deque<SampleColumn> stack) {
        Arrays.sort(terms, BY_WORK);
        for (SampleColumn term : terms) {
            stack.push(term);
        }
    }

    private static boolean isReady(SampleColumn term) {
        for (SampleColumn argument : term.arguments) {
            if (argument.position < 0) {
                return false;
            }
        }
        return true;
    }

    private void place(SampleColumn term) {
        term.position = order.size();
        order.add(term);
        for (SampleColumn argument : term.arguments) {
            argument.lastUse = term.position;
        }
    }
}
