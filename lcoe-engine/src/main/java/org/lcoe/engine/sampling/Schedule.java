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
final class Schedule {
    static final Comparator<Term> BY_WORK = (a, b) -> Double.compare(a.work, b.work);

    private final List<Term> order = new ArrayList<>();
    private final IdentityHashMap<Term, List<Term>> additions = new IdentityHashMap<>();

    private Schedule() {}

    /** Orders all that the roots need, and tells each term its place. */
    static List<Term> of(Collection<Term> roots) {
        Schedule schedule = new Schedule();
        for (Term term : needed(roots, Set.of())) {
            if (term.kernel.accumulates()) {
                for (Term argument : term.arguments) {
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
    static List<Term> needed(Collection<Term> roots, Set<Term> atHand) {
        Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Term> needed = new ArrayList<>();
        for (Term root : roots) {
            if (seen.add(root)) {
                needed.add(root);
            }
        }
        for (int next = 0; next < needed.size(); next++) {
            if (!atHand.contains(needed.get(next))) {
                for (Term argument : needed.get(next).arguments) {
                    if (seen.add(argument)) {
                        needed.add(argument);
                    }
                }
            }
        }
        return needed;
    }

    private void walk(Collection<Term> roots) {
        Deque<Term> stack = new ArrayDeque<>();
        pushLargestLast(roots.toArray(Term.NONE), stack);
        while (!stack.isEmpty()) {
            Term term = stack.element();
            if (term.position >= 0) {
                stack.pop();
            } else if (isReady(term)) {
                place(stack.pop());
                for (Term addition : additions.getOrDefault(term, List.of())) {
                    if (isReady(addition)) {
                        stack.push(addition);
                    }
                }
            } else {
                pushLargestLast(term.arguments.clone(), stack);
            }
        }
    }

    private static void pushLargestLast(Term[] terms, Deque<Term> stack) {
        Arrays.sort(terms, BY_WORK);
        for (Term term : terms) {
            stack.push(term);
        }
    }

    private static boolean isReady(Term term) {
        for (Term argument : term.arguments) {
            if (argument.position < 0) {
                return false;
            }
        }
        return true;
    }

    private void place(Term term) {
        term.position = order.size();
        order.add(term);
        for (Term argument : term.arguments) {
            argument.lastUse = term.position;
        }
    }
}
