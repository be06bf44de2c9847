package org.lcoe.dsl.lower;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.ComputedNames;
import org.lcoe.dsl.names.Declarations;
import org.lcoe.dsl.names.Resolver;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.cash.CashFlow;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.plan.Check;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Word;
import org.lcoe.engine.yearly.Yearly;
import org.lcoe.model.Expression;

/** The base or one scenario as a {@link ModelCheck} sees it. */
public final class LoweredPlan {
    private final LoweringContext context;
    private final Dependencies dependencies;
    private final boolean isModel;
    private final @Nullable CashFlow cashFlow;

    LoweredPlan(LoweringContext context, Dependencies dependencies, boolean isModel, @Nullable CashFlow cashFlow) {
        this.cashFlow = cashFlow;
        this.context = context;
        this.dependencies = dependencies;
        this.isModel = isModel;
    }

    /** False in a file that is there to be imported. */
    public boolean isModel() {
        return isModel;
    }

    public boolean hasBreakdown() {
        return isModel && ComputedNames.hasBreakdown(context.declarations);
    }

    /** Whether anything in it has learning. */
    public boolean learns() {
        return context.learns;
    }

    public Declarations declarations() {
        return context.declarations;
    }

    public Resolver resolver() {
        return context.resolver;
    }

    /** The items, groups and params that have been lowered as formulas, each after those that it needs. */
    public List<Symbol> items() {
        return context.parts.items;
    }

    public <T extends Trace> List<T> traces(Class<T> kind) {
        return context.parts.traces.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    public @Nullable Symbol find(BuiltInName name) {
        return context.find(name);
    }

    public boolean has(BuiltInName name) {
        return context.has(name);
    }

    /** Whether the model gives a key itself. */
    public boolean writes(Key key) {
        return context.writes(key);
    }

    /** Whether a word stands in a broken statement, which may have been meant to give it. */
    public boolean isDoubtful(Word word) {
        return context.declarations.isDoubtful(word.word());
    }

    /** The index of its value for a {@link #rule}; that of NaN where the model does not have it. */
    public int node(BuiltInName name) {
        return context.required(name);
    }

    public int node(Symbol symbol) {
        return context.termOf(symbol).node();
    }

    public @Nullable Dimension dimension(Symbol symbol) {
        return context.termOf(symbol).dimension();
    }

    public boolean isPercentage(Symbol symbol) {
        return context.termOf(symbol).isPercent();
    }

    /** What a part of a formula names; null for a part that is no name with a value. */
    public @Nullable Symbol meaningOf(@Nullable Expression part) {
        return context.parts.meanings.get(part);
    }

    /** Whether any formula of this plan names it. */
    public boolean isNamed(Symbol symbol) {
        return context.parts.named.contains(symbol);
    }

    public boolean hasErrors() {
        return context.parts.diagnostics.hasErrors();
    }

    /** All that some names need, directly or not. */
    public Set<Symbol> behind(BuiltInName... names) {
        return dependencies.behind(
                Stream.of(names).map(this::find).filter(Objects::nonNull).toList());
    }

    /** Whether an item's payments vary in time. */
    public boolean isTimed(Symbol item) {
        return TimingLowering.hasTiming(item) && !TimingLowering.isTariff(item);
    }

    /** Null without a breakdown, and beside fcr. */
    public @Nullable CashFlow cashFlow() {
        return cashFlow;
    }

    /** The opex, the price or the production credit in each year. */
    public Yearly yearly(BuiltInName name) {
        return context.yearly(name);
    }

    /** Where a name is written; the model's name where it is not. */
    public Location locationOf(BuiltInName name) {
        Symbol symbol = find(name);
        return symbol == null ? context.origin() : symbol.location();
    }

    public String currency() {
        return context.notation.currency();
    }

    public Unit standardUnit(Dimension dimension) {
        return context.notation.standard(dimension);
    }

    public void report(Diagnostic diagnostic) {
        context.report(diagnostic);
    }

    /**
     * Adds a rule that the estimate must keep, also at each point of a sweep or a solve. It lives as long as the plan,
     * so it may not hold on to a symbol, a clause or this object: that would keep the whole tree of the text in memory.
     */
    public void rule(Check rule) {
        context.parts.rules.add(rule);
    }

    /** A rule on one node's value. The diagnostic is made only when the rule is broken. */
    public void rule(int node, DoublePredicate allowed, DoubleFunction<Diagnostic> problem) {
        rule(values -> Double.isNaN(values[node]) || allowed.test(values[node]) ? null : problem.apply(values[node]));
    }
}
