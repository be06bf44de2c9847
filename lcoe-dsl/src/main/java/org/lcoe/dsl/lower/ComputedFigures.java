package org.lcoe.dsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.lower.Term.Trait;
import org.lcoe.dsl.names.Clause;
import org.lcoe.dsl.names.ComputedNames;
import org.lcoe.dsl.names.Declarations;
import org.lcoe.dsl.names.Formulas;
import org.lcoe.dsl.names.Key;
import org.lcoe.dsl.names.Symbol;
import org.lcoe.engine.cash.Appraisal;
import org.lcoe.engine.cash.Depreciation;
import org.lcoe.engine.cash.Timing;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Tangents;
import org.lcoe.engine.plan.ForecastPlan;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Unit;
import org.lcoe.model.Expression;

/** The figures that lcoe works out, and the defaults of keys: which a model has, what each needs, and their nodes. */
final class ComputedFigures {
    private static final List<String> CASH_FLOW = List.of(
            "capex",
            "opex",
            "decommissioning",
            "discount_rate",
            "lifetime",
            "construction",
            "price",
            "tax_rate",
            "inflation",
            "depreciation",
            "aep",
            "degradation");

    private final Context context;
    private final Declarations declarations;
    private final double hoursPerYear;
    private final Map<String, Symbol> computed;
    private int construction = Appraisal.ABSENT;
    private int sinkingFund = Appraisal.ABSENT;
    private int[] cashFlow = {};

    ComputedFigures(Context context, double hoursPerYear, boolean isModel) {
        this.context = context;
        this.hoursPerYear = hoursPerYear;
        declarations = context.declarations;
        computed = ComputedNames.declare(declarations, isModel);
    }

    private @Nullable Symbol named(String name) {
        Key key = Key.named(name);
        return key != null ? declarations.find(key) : computed.getOrDefault(name, context.top(name));
    }

    List<Symbol> needs(Symbol symbol) {
        List<String> names =
                switch (symbol.name()) {
                    case "fcr" -> List.of("discount_rate", "lifetime", "tax_rate", "inflation", "depreciation");
                    case "aep" -> List.of("rated_power", "capacity_factor", "availability", "hours_per_year");
                    case "levelised_aep" ->
                        context.has(Key.DEGRADATION)
                                ? List.of("aep", "degradation", "discount_rate", "lifetime")
                                : List.of("aep");
                    case "investment" ->
                        context.has(Key.CONSTRUCTION)
                                ? List.of("capex", "construction", "discount_rate")
                                : List.of("capex");
                    case "lcoe" -> List.of("fcr", "investment", "opex", "decommissioning", "levelised_aep");
                    case "npv", "irr", "payback" -> CASH_FLOW;
                    case "profitability_index" -> List.of("npv", "investment");
                    case "initial" -> List.of("rated_power");
                    case "cost" -> List.of("lcoe");
                    case "capacity" -> List.of("initial");
                    default -> List.of();
                };
        return names.stream().map(this::named).filter(Objects::nonNull).toList();
    }

    private int node(String name) {
        return context.termOf(named(name)).node();
    }

    private int optional(String name) {
        return named(name) == null ? Appraisal.ABSENT : node(name);
    }

    Lowered lower(Symbol symbol) {
        Term formula = formula(symbol.name(), context.builtIn());
        Term term = new Expectation(context, symbol)
                .shown(formula.at(context.builtIn().slot(formula.node())));
        if (symbol.key() == Key.AVAILABILITY) {
            int whole = context.graph().constant(1);
            term = term.capped(-1, whole);
            Ranges.ofKey(context, symbol, Key.AVAILABILITY, term);
        }
        return Lowered.plain(term);
    }

    private Term formula(String name, GraphBuilder graph) {
        return switch (name) {
            case "hours_per_year" ->
                Term.of(
                        graph.constant(hoursPerYear),
                        Dimension.HOURS_PER_YEAR,
                        context.notation.standard(Dimension.HOURS_PER_YEAR));
            case "availability" -> Term.of(graph.constant(1), Dimension.NONE, null);
            case "final" -> Term.of(graph.constant(1000), Dimension.POWER, new Unit("GW", 1000));
            case "initial", "cost", "capacity" ->
                context.termOf(needs(requireNonNull(computed.get(name))).get(0));
            case "aep" ->
                Term.of(
                        graph.times(
                                graph.times(
                                        graph.times(node("rated_power"), node("hours_per_year")),
                                        node("capacity_factor")),
                                node("availability")),
                        Dimension.ENERGY_PER_YEAR,
                        null);
            case "levelised_aep" ->
                Term.of(
                        context.has(Key.DEGRADATION)
                                ? Appraisal.levelisedAep(
                                        graph,
                                        node("aep"),
                                        node("degradation"),
                                        node("discount_rate"),
                                        node("lifetime"))
                                : node("aep"),
                        Dimension.ENERGY_PER_YEAR,
                        null);
            case "fcr" ->
                Term.of(
                        Appraisal.fcr(
                                graph,
                                node("discount_rate"),
                                node("lifetime"),
                                optional("tax_rate"),
                                optional("inflation"),
                                schedule(),
                                optional("depreciation")),
                        Dimension.PER_YEAR,
                        null);
            case "investment" -> investment(graph);
            case "lcoe" -> {
                sinkingFund = named("decommissioning") == null
                        ? Appraisal.ABSENT
                        : Appraisal.sinkingFund(graph, node("discount_rate"), node("lifetime"));
                yield Term.of(
                        Appraisal.lcoe(
                                graph,
                                node("fcr"),
                                node("investment"),
                                optional("opex"),
                                optional("decommissioning"),
                                sinkingFund,
                                node("levelised_aep")),
                        Dimension.MONEY_PER_ENERGY,
                        null);
            }
            case "npv" ->
                Term.of(Appraisal.npv(graph, cashFlow(), schedule()), Dimension.MONEY, null)
                        .with(Trait.ADDITIVE);
            case "irr" ->
                Term.of(Appraisal.irr(graph, cashFlow(), schedule()), Dimension.NONE, Unit.PERCENT)
                        .with(Trait.ADDITIVE)
                        .with(Trait.YEARLY_RATE);
            case "payback" ->
                Term.of(Appraisal.payback(graph, cashFlow(), schedule()), Dimension.YEARS, new Unit("yr", 1));
            default ->
                Term.of(Appraisal.profitabilityIndex(graph, node("npv"), node("investment")), Dimension.NONE, null);
        };
    }

    private Term investment(GraphBuilder graph) {
        Term capex = context.termOf(named("capex"));
        if (!context.has(Key.CONSTRUCTION)) {
            return capex.in(Dimension.MONEY, capex.display());
        }
        construction = Appraisal.constructionFactor(graph, node("discount_rate"), node("construction"));
        return Term.of(graph.times(capex.node(), construction), Dimension.MONEY, capex.display());
    }

    private Depreciation schedule() {
        return schedule(declarations.find(Key.DEPRECIATION));
    }

    static Depreciation schedule(@Nullable Symbol key) {
        Clause<Expression> formula = key == null ? null : key.currentFormula();
        return formula != null && Formulas.isCall(formula.element(), "macrs")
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
        Symbol opex = named("opex");
        if (opex != null) {
            collectStreams(opex, () -> graph.constant(1), streams);
        }
        Lowered price = context.lowered.get(named("price"));
        int[] nodes = Appraisal.cashFlow(
                graph,
                new Appraisal.Inputs(
                        node("discount_rate"),
                        node("lifetime"),
                        node("capex"),
                        optional("construction"),
                        node("aep"),
                        optional("degradation"),
                        node(context.has(Key.PRICE) ? "price" : "lcoe"),
                        price == null ? Appraisal.ABSENT : price.escalation(),
                        optional("opex"),
                        optional("decommissioning"),
                        optional("tax_rate"),
                        optional("inflation"),
                        optional("depreciation"),
                        streams));
        cashFlow = context.placeholders.isEmpty() ? nodes : cashFlow;
        return nodes;
    }

    /** What acts on a group's sum acts on the payments of its members too: that is their weight in the opex. */
    private void collectStreams(Symbol item, IntSupplier weight, List<Appraisal.Stream> streams) {
        Lowered lowered = context.lowered.get(item);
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
        if (!computed.containsKey("lcoe")) {
            return null;
        }
        int[] flow = context.writes(Key.FCR) ? new int[0] : cashFlow();
        boolean priced = computed.containsKey("npv");
        return new Plan.Project(
                node("lcoe"),
                priced ? node("npv") : -1,
                priced ? node("irr") : -1,
                node("fcr"),
                construction,
                sinkingFund,
                node("levelised_aep"),
                flow,
                schedule());
    }

    static ForecastPlan forecast(Context context) {
        boolean dated = Stream.of(Key.INSTALLED, Key.FIRST_YEAR, Key.LAST_YEAR, Key.GROWTH)
                .anyMatch(context::has);
        ToIntFunction<Key> date = key -> dated ? context.required(key) : -1;
        return new ForecastPlan(
                context.required(Key.COST),
                context.required(Key.CAPACITY),
                context.required(Key.LEARNING_RATE),
                date.applyAsInt(Key.INSTALLED),
                date.applyAsInt(Key.FIRST_YEAR),
                date.applyAsInt(Key.LAST_YEAR),
                date.applyAsInt(Key.GROWTH));
    }
}
