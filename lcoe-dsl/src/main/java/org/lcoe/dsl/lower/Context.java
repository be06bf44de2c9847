package org.lcoe.dsl.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.ComputedNames;
import org.lcoe.dsl.names.Declarations;
import org.lcoe.dsl.names.Key;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.cash.Appraisal;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.plan.ForecastPlan;

/** What the parts of one plan's lowering share. */
final class Context {
    final Declarations declarations;
    final Resolver resolver;
    final Notation notation;
    final Tables tables;
    final Map<Symbol, Lowered> lowered = new HashMap<>();
    /** Stand-ins for the items that feed back, while their cycle is lowered. */
    final Map<Symbol, Term> placeholders = new HashMap<>();
    /** The limits on the forecast that each result holds, for the targets that name it. */
    final Map<Symbol, List<ForecastPlan.Goal>> goals = new HashMap<>();

    final boolean learns;
    /** Swapped for a throwaway while the dimensions of a cycle are tried out. */
    PlanParts work;

    Context(Declarations declarations, Resolver resolver, Notation notation, Tables tables, Diagnostics diagnostics) {
        this.declarations = declarations;
        this.resolver = resolver;
        this.notation = notation;
        this.tables = tables;
        work = new PlanParts(origin(), diagnostics);
        learns = ComputedNames.learns(declarations);
    }

    Location origin() {
        return declarations.top().location();
    }

    GraphBuilder graph() {
        return work.graph;
    }

    /** The graph, set for the nodes of a built-in formula. */
    GraphBuilder builtIn() {
        return work.graph.at(origin());
    }

    void report(Diagnostic diagnostic) {
        work.diagnostics.add(diagnostic);
    }

    /** Stands for a formula whose error has been reported. */
    Term failed() {
        return Term.of(graph().constant(Double.NaN), null, null).with(Term.Trait.FAILED);
    }

    Term fail(Diagnostic diagnostic) {
        report(diagnostic);
        return failed();
    }

    Term fail(Code code, Location location, String message, String help) {
        return fail(Diagnostic.error(code, location, message, help));
    }

    Term termOf(@Nullable Symbol symbol) {
        Term placeholder = placeholders.get(symbol);
        Lowered done = lowered.get(symbol);
        return placeholder != null ? placeholder : done == null ? failed() : done.term();
    }

    boolean has(Key key) {
        return declarations.find(key) != null;
    }

    /** Whether the model gives a key itself. */
    boolean writes(Key key) {
        Symbol symbol = declarations.find(key);
        return symbol != null && symbol.kind() == Symbol.Kind.ITEM;
    }

    /** A key that must be there; without it, a node with no value. */
    int required(Key key) {
        return termOf(declarations.find(key)).node();
    }

    int optional(Key key) {
        return has(key) ? required(key) : Appraisal.ABSENT;
    }

    @Nullable
    Symbol top(String name) {
        return declarations.top().members().get(name);
    }
}
