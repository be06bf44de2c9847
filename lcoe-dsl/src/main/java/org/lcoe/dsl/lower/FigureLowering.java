package org.lcoe.dsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.lower.Term.Trait;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.cash.Appraisal;
import org.lcoe.engine.cash.Depreciation;
import org.lcoe.engine.cash.Timing;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Tangents;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.table.GrowthPath;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInFunction;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.model.Expression;

/** Lowers the figures that lcoe works out, and the defaults of keys. */
final class FigureLowering {
    /** What must be lowered before a figure, where the model has it, and then the figure's formula. */
    private record Recipe(List<BuiltInName> needs, Function<GraphBuilder, Term> formula) {}

    private static final List<BuiltInName> CASH_FLOW = List.of(
            Section.CAPEX,
            Section.OPEX,
            Section.DECOMMISSIONING,
            Key.DISCOUNT_RATE,
            Key.LIFETIME,
            Key.CONSTRUCTION,
            Key.PRICE,
            Key.TAX_RATE,
            Key.INFLATION,
            Key.DEPRECIATION,
            Key.AEP,
            Key.DEGRADATION);

    private final LoweringContext context;
    private final double hoursPerYear;
    private int construction = Appraisal.ABSENT;
    private int sinkingFund = Appraisal.ABSENT;
    private int[] cashFlow = {};

    FigureLowering(LoweringContext context, double hoursPerYear) {
        this.context = context;
        this.hoursPerYear = hoursPerYear;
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
            case HOURS_PER_YEAR -> constant(hoursPerYear, dimension, context.notation.standard(dimension));
            case PI -> constant(Math.PI, dimension, null);
            case LEVELISED_AEP ->
                new Recipe(
                        context.has(Key.DEGRADATION)
                                ? List.of(Key.AEP, Key.DEGRADATION, Key.DISCOUNT_RATE, Key.LIFETIME)
                                : List.of(Key.AEP),
                        this::levelisedAep);
            case INVESTMENT ->
                new Recipe(
                        context.has(Key.CONSTRUCTION)
                                ? List.of(Section.CAPEX, Key.CONSTRUCTION, Key.DISCOUNT_RATE)
                                : List.of(Section.CAPEX),
                        this::investment);
            case LCOE ->
                new Recipe(
                        List.of(
                                Key.FCR,
                                ComputedFigure.INVESTMENT,
                                Section.OPEX,
                                Section.DECOMMISSIONING,
                                ComputedFigure.LEVELISED_AEP),
                        this::lcoe);
            case NPV ->
                new Recipe(
                        CASH_FLOW,
                        graph -> Term.of(Appraisal.npv(graph, cashFlow(), schedule()), dimension, null)
                                .with(Trait.ADDITIVE));
            case IRR ->
                new Recipe(
                        CASH_FLOW,
                        graph -> Term.of(Appraisal.irr(graph, cashFlow(), schedule()), dimension, Unit.PERCENT)
                                .with(Trait.ADDITIVE)
                                .with(Trait.YEARLY_RATE));
            case PAYBACK ->
                new Recipe(
                        CASH_FLOW,
                        graph -> Term.of(Appraisal.payback(graph, cashFlow(), schedule()), dimension, Unit.YEARS));
            case PROFITABILITY_INDEX ->
                new Recipe(List.of(ComputedFigure.NPV, ComputedFigure.INVESTMENT), this::profitabilityIndex);
        };
    }

    private Recipe defaultOf(Key key) {
        return switch (key) {
            case FCR ->
                new Recipe(
                        List.of(Key.DISCOUNT_RATE, Key.LIFETIME, Key.TAX_RATE, Key.INFLATION, Key.DEPRECIATION),
                        this::fcr);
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

    private int optional(BuiltInName name) {
        return context.optional(name);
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
                ? Appraisal.levelisedAep(
                        graph, node(Key.AEP), node(Key.DEGRADATION), node(Key.DISCOUNT_RATE), node(Key.LIFETIME))
                : node(Key.AEP);
        return Term.of(energy, Dimension.ENERGY_PER_YEAR, null);
    }

    private Term fcr(GraphBuilder graph) {
        int rate = Appraisal.fcr(
                graph,
                node(Key.DISCOUNT_RATE),
                node(Key.LIFETIME),
                optional(Key.TAX_RATE),
                optional(Key.INFLATION),
                schedule(),
                optional(Key.DEPRECIATION));
        return Term.of(rate, Dimension.PER_YEAR, null);
    }

    private Term lcoe(GraphBuilder graph) {
        sinkingFund = context.has(Section.DECOMMISSIONING)
                ? Appraisal.sinkingFund(graph, node(Key.DISCOUNT_RATE), node(Key.LIFETIME))
                : Appraisal.ABSENT;
        int cost = Appraisal.lcoe(
                graph,
                node(Key.FCR),
                node(ComputedFigure.INVESTMENT),
                optional(Section.OPEX),
                optional(Section.DECOMMISSIONING),
                sinkingFund,
                node(ComputedFigure.LEVELISED_AEP));
        return Term.of(cost, Dimension.MONEY_PER_ENERGY, null);
    }

    private Term profitabilityIndex(GraphBuilder graph) {
        int index = Appraisal.profitabilityIndex(graph, node(ComputedFigure.NPV), node(ComputedFigure.INVESTMENT));
        return Term.of(index, Dimension.NONE, null);
    }

    private Term investment(GraphBuilder graph) {
        Term capex = context.termOf(context.find(Section.CAPEX));
        if (!context.has(Key.CONSTRUCTION)) {
            return capex.in(Dimension.MONEY, capex.display());
        }
        construction = Appraisal.constructionFactor(graph, node(Key.DISCOUNT_RATE), node(Key.CONSTRUCTION));
        return Term.of(graph.times(capex.node(), construction), Dimension.MONEY, capex.display());
    }

    private Depreciation schedule() {
        return schedule(context.find(Key.DEPRECIATION));
    }

    static Depreciation schedule(@Nullable Symbol key) {
        Clause<Expression> formula = key == null ? null : key.currentFormula();
        return formula != null && Formulas.isCall(formula.element(), BuiltInFunction.MACRS)
                ? Depreciation.MACRS
                : Depreciation.STRAIGHT_LINE;
    }

    /** Without a price, the energy is sold at the LCOE. */
    private int[] cashFlow() {
        if (cashFlow.length > 0 && context.placeholders.isEmpty()) {
            return cashFlow;
        }
        GraphBuilder graph = context.builtIn();
        List<Appraisal.Stream> streams = new ArrayList<>();
        Symbol opex = context.find(Section.OPEX);
        if (opex != null) {
            collectStreams(opex, () -> graph.constant(1), streams);
        }
        LoweredItem price = context.lowered.get(context.find(Key.PRICE));
        int[] nodes = Appraisal.cashFlow(
                graph,
                new Appraisal.Inputs(
                        node(Key.DISCOUNT_RATE),
                        node(Key.LIFETIME),
                        node(Section.CAPEX),
                        optional(Key.CONSTRUCTION),
                        node(Key.AEP),
                        optional(Key.DEGRADATION),
                        node(context.has(Key.PRICE) ? Key.PRICE : ComputedFigure.LCOE),
                        price == null ? Appraisal.ABSENT : price.escalation(),
                        optional(Section.OPEX),
                        optional(Section.DECOMMISSIONING),
                        optional(Key.TAX_RATE),
                        optional(Key.INFLATION),
                        optional(Key.DEPRECIATION),
                        streams));
        cashFlow = context.placeholders.isEmpty() ? nodes : cashFlow;
        return nodes;
    }

    /** What acts on a group's sum acts on the payments of its members too: that is their weight in the opex. */
    private void collectStreams(Symbol item, IntSupplier weight, List<Appraisal.Stream> streams) {
        LoweredItem lowered = context.lowered.get(item);
        if (lowered == null) {
            return;
        }
        GraphBuilder graph = context.builtIn();
        Timing timing = lowered.timing();
        if (timing != null) {
            streams.add(new Appraisal.Stream(
                    graph.times(weight.getAsInt(), lowered.amount()),
                    graph.times(weight.getAsInt(), lowered.term().node()),
                    timing));
        } else if (lowered.sum() >= 0) {
            int[] inner = {Tangents.NONE};
            for (Symbol member : item.members().values()) {
                if (member.isSummed()) {
                    collectStreams(
                            member,
                            () -> {
                                if (inner[0] == Tangents.NONE) {
                                    int slope = Tangents.between(
                                            graph, lowered.sum(), lowered.term().node());
                                    inner[0] = slope == Tangents.NONE
                                            ? weight.getAsInt()
                                            : graph.times(weight.getAsInt(), slope);
                                }
                                return inner[0];
                            },
                            streams);
                }
            }
        }
    }

    /** Null for a model with no breakdown. */
    Plan.@Nullable Project project() {
        if (!context.has(ComputedFigure.LCOE)) {
            return null;
        }
        int[] flow = context.writes(Key.FCR) ? new int[0] : cashFlow();
        boolean priced = context.has(ComputedFigure.NPV);
        return new Plan.Project(
                node(ComputedFigure.LCOE),
                priced ? node(ComputedFigure.NPV) : -1,
                priced ? node(ComputedFigure.IRR) : -1,
                node(Key.FCR),
                construction,
                sinkingFund,
                node(ComputedFigure.LEVELISED_AEP),
                flow,
                schedule());
    }
}
