package org.lcoe.engine.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.cash.CashFlow;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.Graph;
import org.lcoe.engine.result.BuiltInItems;
import org.lcoe.engine.result.Premises;
import org.lcoe.engine.vocabulary.BuiltInName;

/**
 * The base or one scenario, lowered.
 *
 * @param name the scenario's; empty for the base
 * @param location the model's name, which is also where the nodes of built-in formulas are
 * @param items by path, each group before its members
 * @param project null in a file that holds only a forecast
 */
public record Plan(
        String name,
        String label,
        Premises premises,
        Location location,
        Graph graph,
        Map<String, PlanItem> items,
        List<Learner> learners,
        List<Correlated> correlations,
        List<Check> checks,
        Settings settings,
        @Nullable Project project,
        @Nullable ForecastPlan forecast,
        List<ForecastPlan.Goal> goals,
        Questions questions) {
    /**
     * One correlate line.
     *
     * @param items the paths that it is about, whether they are uncertain or not
     * @param within the paths of the groups that a within names, sorted and with commas; empty for a list
     * @param coefficient its node
     */
    public record Correlated(List<String> items, String within, int coefficient, Location location) {}

    /** The nodes of the deployment and simulation sections. */
    public record Settings(int initialCapacity, int finalCapacity, int samples, int seed) {}

    /** The nodes of the LCOE and its factors. The cash flow is null without a discount rate and a lifetime. */
    public record Project(
            int lcoe,
            int npv,
            int irr,
            int fcr,
            int construction,
            int sinkingFund,
            int levelisedAep,
            @Nullable CashFlow cashFlow) {}

    public PlanItem item(String path) {
        return requireNonNull(items.get(path));
    }

    /** For one that the model is known to have. */
    public PlanItem item(BuiltInName name) {
        return requireNonNull(find(name));
    }

    /** Null where the model does not have it; never a user's own figure of the same name. */
    public @Nullable PlanItem find(BuiltInName name) {
        return BuiltInItems.find(name, items, PlanItem::kind);
    }

    public boolean learns() {
        return learners.stream().anyMatch(learner -> learner.rate() >= 0);
    }

    Plan unchecked() {
        return new Plan(
                name,
                label,
                premises,
                location,
                graph,
                items,
                learners,
                correlations,
                List.of(),
                settings,
                project,
                forecast,
                goals,
                questions);
    }

    public Plan withGraph(Graph extended) {
        return with(extended, correlations);
    }

    public Plan with(Graph extended, List<Correlated> lines) {
        return new Plan(
                name, label, premises, location, extended, items, learners, lines, checks, settings, project, forecast,
                goals, questions);
    }
}
