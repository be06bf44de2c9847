package org.lcoe.dsl.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.plan.Check;

/**
 * The rules that the estimate must keep. They live as long as the plan, so none may hold on to a symbol, a clause or
 * the context: one that did would keep the whole tree of the text in memory.
 */
final class Checks {
    private final List<Check> all = new ArrayList<>();

    void add(Check check) {
        all.add(check);
    }

    /** A rule on one node's value. The diagnostic is made only when the rule is broken. */
    void add(int node, DoublePredicate allowed, DoubleFunction<Diagnostic> problem) {
        add(values -> Double.isNaN(values[node]) || allowed.test(values[node]) ? null : problem.apply(values[node]));
    }

    List<Check> all() {
        return all;
    }
}
