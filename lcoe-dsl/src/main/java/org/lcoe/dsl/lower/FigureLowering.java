package org.lcoe.dsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.cash.Appraisal;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Literal;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.table.GrowthPath;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;

/** Lowers the figures that lcoe works out, and the defaults of keys. */
final class FigureLowering {
    /** What must be lowered before a figure, where the model has it, and then the figure's formula. */
    record Recipe(List<BuiltInName> needs, Function<GraphBuilder, Term> formula) {}

    private final LoweringContext context;
    private final double hoursPerYear;
    private final FinanceLowering finance;

    FigureLowering(LoweringContext context, double hoursPerYear) {
        this.context = context;
        this.hoursPerYear = hoursPerYear;
        finance = new FinanceLowering(context);
    }

    List<Symbol> needs(Symbol symbol) {
        return recipe(symbol).needs().stream()
                .map(context::find)
                .filter(Objects::nonNull)
                .toList();
    }

    LoweredItem lower(Symbol symbol) {
        Term formula = recipe(symbol).formula().apply(context.builtIn());
        Term term = new ExpectedDimension(context, symbol)
                .shown(formula.at(context.builtIn().slot(formula.node())));
        Key key = symbol.key();
        if (key != null && key.is(Key.Trait.CAPPED_AT_WHOLE)) {
            term = term.capped(-1, context.graph().constant(1));
            context.expectOfKey(symbol, key, term);
        }
        return LoweredItem.plain(term);
    }

    private Recipe recipe(Symbol symbol) {
        return symbol.builtIn() instanceof ComputedFigure figure
                ? recipe(figure)
                : defaultOf(requireNonNull(symbol.key()));
    }

    private Recipe recipe(ComputedFigure figure) {
        Dimension dimension = figure.dimension();
        return switch (figure) {
            case HOURS_PER_YEAR -> {
                Unit unit = context.notation.standard(dimension);
                yield new Recipe(
                        List.of(),
                        graph -> Term.of(graph.literal(new Literal(hoursPerYear, unit, List.of())), dimension, unit));
            }
            case PI -> constant(Math.PI, dimension, null);
            case LEVELISED_AEP ->
                new Recipe(
                        context.has(Key.DEGRADATION)
                                ? List.of(Key.AEP, Key.DEGRADATION, Key.DISCOUNT_RATE, Key.LIFETIME)
                                : List.of(Key.AEP),
                        this::levelisedAep);
            case INVESTMENT -> finance.investment();
            case LCOE -> finance.lcoe();
            case SUPPORTED_LCOE -> finance.supportedLcoe();
            case NOMINAL_LCOE -> finance.nominalLcoe();
            case NPV -> finance.npv();
            case IRR -> finance.irr();
            case PAYBACK -> finance.payback();
            case PROFITABILITY_INDEX -> finance.profitabilityIndex();
            case DEBT -> finance.debt();
            case EQUITY -> finance.equity();
            case EQUITY_NPV -> finance.equityNpv();
            case EQUITY_IRR -> finance.equityIrr();
            case MIN_DSCR -> finance.minDscr();
            case WACC -> finance.wacc();
        };
    }

    private Recipe defaultOf(Key key) {
        return switch (key) {
            case FCR -> finance.fcr();
            case DISCOUNT_RATE -> sameAs(ComputedFigure.WACC);
            case EQUITY_RETURN -> finance.equityReturn();
            case AEP ->
                new Recipe(
                        List.of(
                                Key.RATED_POWER,
                                Key.CAPACITY_FACTOR,
                                Key.LOSSES,
                                Key.AVAILABILITY,
                                ComputedFigure.HOURS_PER_YEAR),
                        this::aep);
            case AVAILABILITY -> constant(1, Dimension.NONE, null);
            case FINAL -> constant(1000, Dimension.POWER, new Unit("GW", 1000));
            case INITIAL -> sameAs(Key.RATED_POWER);
            case COST -> sameAs(ComputedFigure.LCOE);
            case FIRST_YEAR -> new Recipe(List.of(), graph -> ForecastLowering.year(context, GrowthPath::firstYear));
            case LAST_YEAR -> new Recipe(List.of(), graph -> ForecastLowering.year(context, GrowthPath::lastYear));
            case CAPACITY -> sameAs(Key.INITIAL);
            default -> throw new IllegalArgumentException(key.path() + " has no default");
        };
    }

    private static Recipe constant(double value, Dimension dimension, @Nullable Unit display) {
        return new Recipe(List.of(), graph -> Term.of(graph.constant(value), dimension, display));
    }

    private Recipe sameAs(BuiltInName other) {
        return new Recipe(List.of(other), graph -> context.termOf(context.find(other)));
    }

    private int node(BuiltInName name) {
        return context.required(name);
    }

    private Term aep(GraphBuilder graph) {
        int atFullPower = graph.times(node(Key.RATED_POWER), node(ComputedFigure.HOURS_PER_YEAR));
        int energy = graph.times(graph.times(atFullPower, node(Key.CAPACITY_FACTOR)), node(Key.AVAILABILITY));
        if (context.has(Key.LOSSES)) {
            energy = graph.times(energy, graph.minus(graph.constant(1), node(Key.LOSSES)));
        }
        return Term.of(energy, Dimension.ENERGY_PER_YEAR, null);
    }

    private Term levelisedAep(GraphBuilder graph) {
        int energy = context.has(Key.DEGRADATION)
                ? Appraisal.levelisedAep(graph, node(Key.AEP), node(Key.DEGRADATION), context.years())
                : node(Key.AEP);
        return Term.of(energy, Dimension.ENERGY_PER_YEAR, null);
    }

    /** Null for a model with no breakdown. */
    Plan.@Nullable Project project() {
        return finance.project();
    }
}
