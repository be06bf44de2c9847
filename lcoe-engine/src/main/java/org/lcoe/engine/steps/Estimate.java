package org.lcoe.engine.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.Graph;
import org.lcoe.engine.graph.Reading;
import org.lcoe.engine.graph.Slopes;
import org.lcoe.engine.plan.Check;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.plan.PlanItem;

/** Step 1: the value of every node, with some slots pinned. */
public record Estimate(Plan plan, Map<Integer, Double> pins, double[] values) {
    public static Estimate of(Plan plan, Map<Integer, Double> pins) {
        return new Estimate(plan, pins, new Reading(plan.graph(), pins).values());
    }

    /** The same model with one more slot node pinned. */
    public Estimate with(int slotNode, double value) {
        Map<Integer, Double> more = new HashMap<>(pins);
        more.put(graph().node(slotNode).slot(), value);
        return of(plan, more);
    }

    public Graph graph() {
        return plan.graph();
    }

    public double value(int node) {
        return values[node];
    }

    public Slopes slopes() {
        return new Slopes(graph(), values, pins);
    }

    /** The rules that are broken and the values that are not finite. */
    public List<Diagnostic> problems() {
        List<Diagnostic> found = new ArrayList<>();
        boolean explained = false;
        for (Check check : plan.checks()) {
            Diagnostic problem = check.test(values);
            if (problem != null) {
                found.add(problem);
                explained |= problem.isError();
            }
        }
        Set<Location> checked = new HashSet<>();
        found.forEach(problem -> checked.add(problem.location()));
        Faults faults = new Faults(plan, values);
        for (PlanItem item : plan.items().values()) {
            Diagnostic fault = faults.behind(item.node());
            // A broken rule is the better account of a fault in a built-in formula, or in its own place.
            if (fault != null
                    && !(explained
                            && (fault.location().equals(plan.location()) || checked.contains(fault.location())))) {
                found.add(fault);
            }
        }
        return found;
    }

    public @Nullable Diagnostic firstError() {
        for (Diagnostic problem : problems()) {
            if (problem.isError()) {
                return problem;
            }
        }
        return null;
    }
}
