package org.lcoe.dsl.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.cash.Depreciation;
import org.lcoe.engine.cash.Years;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.plan.Check;
import org.lcoe.engine.plan.Learner;
import org.lcoe.engine.plan.View;
import org.lcoe.model.Expression;

/** What the lowering of one plan produces. */
final class PlanParts {
    final GraphBuilder graph;
    final Diagnostics diagnostics;
    final List<Check> rules = new ArrayList<>();
    final List<Symbol> items = new ArrayList<>();
    final List<Trace> traces = new ArrayList<>();
    /** What each name in a formula means. */
    final IdentityHashMap<Expression, Symbol> meanings = new IdentityHashMap<>();

    final Set<Symbol> named = new HashSet<>();
    final List<Learner> learners = new ArrayList<>();
    final Map<Integer, View> views = new HashMap<>();
    /** What is read from the estimate alone, and so is lowered last and is part of no cycle. */
    final List<Runnable> afterItems = new ArrayList<>();

    final ByYear byYear;

    @Nullable
    Years years;

    @Nullable
    Depreciation depreciation;

    @Nullable
    PriceYears prices;

    PlanParts(Location origin, Diagnostics diagnostics) {
        graph = new GraphBuilder(origin);
        byYear = new ByYear(graph);
        this.diagnostics = diagnostics;
    }
}
