package org.lcoe.dsl.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.ComputedNames;
import org.lcoe.dsl.names.Declarations;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.cash.Appraisal;
import org.lcoe.engine.cash.Years;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.plan.ForecastPlan;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.ValidRange;
import org.lcoe.engine.vocabulary.Word;
import org.lcoe.engine.yearly.Yearly;
import org.lcoe.model.Expression;

/** What the parts of one plan's lowering share. */
final class LoweringContext {
    final Declarations declarations;
    final Resolver resolver;
    final Notation notation;
    final ModelTables tables;
    final Map<Symbol, LoweredItem> lowered = new HashMap<>();
    /** Stand-ins for the items that feed back, while their cycle is lowered. */
    final Map<Symbol, Term> placeholders = new HashMap<>();
    /** The limits on the forecast that each result holds, for the targets that name it. */
    final Map<Symbol, List<ForecastPlan.Goal>> goals = new HashMap<>();

    final boolean learns;

    /** The symbols whose value may differ from year to year. */
    Set<Symbol> varying = Set.of();
    /** Whether the cycle at hand is solved in each year, so that its costs are levelised only when it is closed. */
    boolean inYearlyCycle;
    /** Whether a given aep stops at what the rated power yields in a whole year. */
    boolean powerLimitsEnergy;
    /** Swapped for a throwaway while the dimensions of a cycle are tried out. */
    PlanParts parts;

    LoweringContext(
            Declarations declarations,
            Resolver resolver,
            Notation notation,
            ModelTables tables,
            Diagnostics diagnostics) {
        this.declarations = declarations;
        this.resolver = resolver;
        this.notation = notation;
        this.tables = tables;
        parts = new PlanParts(origin(), diagnostics);
        learns = ComputedNames.learns(declarations);
    }

    Location origin() {
        return declarations.top().location();
    }

    GraphBuilder graph() {
        return parts.graph;
    }

    /** The graph, set for the nodes of a built-in formula. */
    GraphBuilder builtIn() {
        return parts.graph.at(origin());
    }

    void report(Diagnostic diagnostic) {
        parts.diagnostics.add(diagnostic);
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
        LoweredItem done = lowered.get(symbol);
        return placeholder != null ? placeholder : done == null ? failed() : done.term();
    }

    /** What its group's sum takes of a member. */
    Term summandOf(Symbol member) {
        Term term = termOf(member);
        LoweredItem done = placeholders.containsKey(member) ? null : lowered.get(member);
        return done == null || done.summand() == term.node() ? term : term.at(done.summand());
    }

    /** The discount rate and the lifetime must have been lowered. */
    Years years() {
        if (parts.years == null) {
            parts.years = new Years(required(Key.DISCOUNT_RATE), required(Key.LIFETIME));
        }
        return parts.years;
    }

    /** The opex, the price or the production credit in each year; 0 where the model has none. */
    Yearly yearly(BuiltInName name) {
        return varying.isEmpty() || !has(name)
                ? Yearly.node(optional(name))
                : parts.byYear.of(required(name)).yearly();
    }

    PriceYears prices() {
        if (parts.prices == null) {
            parts.prices = new PriceYears(this);
        }
        return parts.prices;
    }

    void trace(Trace trace) {
        parts.traces.add(trace);
    }

    /** Leaves a value for the check of ranges, which calls it by that name and shows it in that unit. */
    void expect(int node, ValidRange range, Unit unit, String name, Clause<Expression> formula) {
        trace(new Trace.Ranged(node, range, unit, name, formula.location(), formula));
    }

    /** Leaves a key's value for the check of ranges. */
    void expectOfKey(Symbol symbol, Key key, Term value) {
        Clause<Expression> formula = symbol.currentFormula();
        Unit unit = Dimension.YEARS.equals(key.dimension())
                ? Unit.YEARS
                : Dimension.NONE.equals(key.dimension()) && !key.isPercentage()
                        ? Unit.NONE
                        : notation.scale(value).display();
        trace(new Trace.Ranged(
                value.node(),
                key.range(),
                unit,
                key.word(),
                formula == null ? symbol.location() : formula.location(),
                formula));
    }

    @Nullable
    Symbol find(BuiltInName name) {
        return declarations.find(name);
    }

    boolean has(BuiltInName name) {
        return declarations.has(name);
    }

    /** Whether the model gives a key itself. */
    boolean writes(Key key) {
        Symbol symbol = declarations.find(key);
        return symbol != null && symbol.kind() == Symbol.Kind.ITEM;
    }

    /** The node of a name that must be there; without it, a node with no value. */
    int required(BuiltInName name) {
        return termOf(find(name)).node();
    }

    int optional(BuiltInName name) {
        return has(name) ? required(name) : Appraisal.ABSENT;
    }

    /** The word that a key holds, or its default. */
    Word choice(Key key) {
        Symbol symbol = find(key);
        Clause<Expression> formula = symbol == null ? null : symbol.currentFormula();
        Word written = formula == null ? null : key.choice(Formulas.word(formula.element()));
        return written == null ? key.choices().get(0) : written;
    }
}
