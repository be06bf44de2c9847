package org.lcoe.dsl.lower;

import static org.lcoe.engine.cash.Appraisal.ABSENT;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.dsl.lower.FigureLowering.Recipe;
import org.lcoe.dsl.lower.Term.Trait;
import org.lcoe.engine.cash.Appraisal;
import org.lcoe.engine.cash.CashFlow;
import org.lcoe.engine.cash.Depreciation;
import org.lcoe.engine.cash.Loan;
import org.lcoe.engine.cash.Owners;
import org.lcoe.engine.cash.Tax;
import org.lcoe.engine.cash.Venture;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.BuiltInName;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.engine.vocabulary.Repayment;
import org.lcoe.engine.vocabulary.Section;
import org.lcoe.engine.vocabulary.TaxLosses;
import org.lcoe.engine.yearly.Yearly;

/** The recipes of the LCOE and of the figures that are read from the cash flow. */
final class FinanceLowering {
    private static final List<BuiltInName> DISCOUNTING = List.of(Key.DISCOUNT_RATE, Key.LIFETIME, Key.INFLATION);
    private static final List<BuiltInName> TAXED = with(DISCOUNTING, Key.TAX_RATE, Key.DEPRECIATION);
    private static final List<BuiltInName> VENTURE = with(
            TAXED, Section.CAPEX, Section.OPEX, Section.DECOMMISSIONING, Key.CONSTRUCTION, Key.AEP, Key.DEGRADATION);
    private static final List<BuiltInName> SUPPORTED =
            with(VENTURE, Key.GRANT, Key.INVESTMENT_CREDIT, Key.PRODUCTION_CREDIT);
    private static final List<BuiltInName> SOLD = with(SUPPORTED, Key.PRICE);
    private static final List<BuiltInName> COSTS =
            List.of(ComputedFigure.INVESTMENT, Section.OPEX, Section.DECOMMISSIONING, ComputedFigure.LEVELISED_AEP);

    private final LoweringContext context;
    private final Shared<CashFlow> project = new Shared<>();
    private final Shared<Borrowing> borrowing = new Shared<>();
    private final Shared<Owners> owners = new Shared<>();
    private int construction = ABSENT;
    private int sinkingFund = ABSENT;

    private record Borrowing(Loan loan, Loan.Funding funding) {}

    /** What several figures read. It is not kept from a cycle, whose nodes may be only a trial. */
    private final class Shared<T> {
        private @Nullable T kept;

        T get(Supplier<T> make) {
            T made = kept == null || !context.placeholders.isEmpty() ? make.get() : kept;
            kept = context.placeholders.isEmpty() ? made : kept;
            return made;
        }
    }

    FinanceLowering(LoweringContext context) {
        this.context = context;
    }

    private static List<BuiltInName> with(List<? extends BuiltInName> names, BuiltInName... more) {
        return Stream.concat(names.stream(), Arrays.stream(more)).toList();
    }

    private static List<BuiltInName> both(List<BuiltInName> names, List<? extends BuiltInName> more) {
        return with(names, more.toArray(BuiltInName[]::new));
    }

    private static Recipe recipe(List<BuiltInName> needs, Dimension dimension, ToIntFunction<GraphBuilder> node) {
        return new Recipe(needs, graph -> Term.of(node.applyAsInt(graph), dimension, null));
    }

    private static Recipe worth(List<BuiltInName> needs, ToIntFunction<GraphBuilder> node) {
        return new Recipe(
                needs,
                graph -> Term.of(node.applyAsInt(graph), Dimension.MONEY, null).with(Trait.ADDITIVE));
    }

    private static Recipe rate(List<BuiltInName> needs, boolean additive, ToIntFunction<GraphBuilder> node) {
        return new Recipe(
                needs,
                graph -> Term.of(node.applyAsInt(graph), Dimension.NONE, Unit.PERCENT)
                        .withIf(additive, Trait.ADDITIVE)
                        .with(Trait.YEARLY_RATE));
    }

    private int node(BuiltInName name) {
        return context.required(name);
    }

    private int optional(BuiltInName name) {
        return context.optional(name);
    }

    private Yearly steady(BuiltInName name) {
        return Yearly.node(optional(name));
    }

    Recipe investment() {
        List<BuiltInName> needs = context.has(Key.CONSTRUCTION)
                ? List.of(Section.CAPEX, Key.CONSTRUCTION, Key.DISCOUNT_RATE)
                : List.of(Section.CAPEX);
        return new Recipe(needs, graph -> {
            Term capex = context.termOf(context.find(Section.CAPEX));
            if (!context.has(Key.CONSTRUCTION)) {
                return capex.in(Dimension.MONEY, capex.display());
            }
            construction = Appraisal.constructionFactor(graph, node(Key.DISCOUNT_RATE), node(Key.CONSTRUCTION));
            return Term.of(graph.times(capex.node(), construction), Dimension.MONEY, capex.display());
        });
    }

    private boolean carriesLosses() {
        return context.has(Key.TAX_RATE)
                && !context.writes(Key.FCR)
                && context.choice(Key.TAX_LOSSES) == TaxLosses.CARRIED_FORWARD;
    }

    /** With losses carried forward the LCOE comes first, and this is the rate that it implies. */
    Recipe fcr() {
        if (carriesLosses()) {
            return recipe(
                    with(COSTS, ComputedFigure.LCOE),
                    Dimension.PER_YEAR,
                    graph -> costs(graph).impliedFcr(graph, node(ComputedFigure.LCOE)));
        }
        return recipe(
                TAXED,
                Dimension.PER_YEAR,
                graph -> context.has(Key.TAX_RATE)
                        ? Appraisal.fcr(
                                graph, context.years(), node(Key.TAX_RATE), optional(Key.INFLATION), depreciation())
                        : Appraisal.recovery(graph, node(Key.DISCOUNT_RATE), node(Key.LIFETIME)));
    }

    private Appraisal.Costs costs(GraphBuilder graph) {
        sinkingFund = context.has(Section.DECOMMISSIONING)
                ? Appraisal.sinkingFund(graph, node(Key.DISCOUNT_RATE), node(Key.LIFETIME))
                : ABSENT;
        return new Appraisal.Costs(
                node(ComputedFigure.INVESTMENT),
                optional(Section.OPEX),
                optional(Section.DECOMMISSIONING),
                sinkingFund,
                node(ComputedFigure.LEVELISED_AEP));
    }

    Recipe lcoe() {
        return carriesLosses()
                ? recipe(VENTURE, Dimension.MONEY_PER_ENERGY, graph -> venture().breakEven(graph, Venture.Support.NONE))
                : recipe(
                        both(List.of(Key.FCR), COSTS),
                        Dimension.MONEY_PER_ENERGY,
                        graph -> costs(graph).lcoe(graph, node(Key.FCR)));
    }

    private boolean isSupported() {
        return Key.SUPPORT.stream().anyMatch(context::has);
    }

    Recipe supportedLcoe() {
        Dimension dimension = Dimension.MONEY_PER_ENERGY;
        if (isSupported() && !context.writes(Key.FCR)) {
            return recipe(SUPPORTED, dimension, graph -> venture().breakEven(graph, support()));
        }
        // A grant lowers the investment and its depreciation alike, so a given fcr holds for what is left.
        return recipe(with(COSTS, ComputedFigure.LCOE, Key.FCR, Key.GRANT), dimension, graph -> {
            int lcoe = node(ComputedFigure.LCOE);
            return context.has(Key.GRANT)
                    ? graph.minus(
                            lcoe,
                            graph.over(graph.times(node(Key.FCR), node(Key.GRANT)), node(ComputedFigure.LEVELISED_AEP)))
                    : lcoe;
        });
    }

    Recipe nominalLcoe() {
        return recipe(with(DISCOUNTING, ComputedFigure.LCOE, Key.DEGRADATION), Dimension.MONEY_PER_ENERGY, graph -> {
            int lcoe = node(ComputedFigure.LCOE);
            return Appraisal.nominalLcoe(
                    graph, lcoe, optional(Key.DEGRADATION), optional(Key.INFLATION), context.years());
        });
    }

    Recipe npv() {
        return worth(SOLD, graph -> venture().npv(graph, flow()));
    }

    Recipe irr() {
        return rate(SOLD, true, graph -> venture().irr(graph, flow()));
    }

    Recipe payback() {
        return new Recipe(SOLD, graph -> Term.of(venture().payback(graph, flow()), Dimension.YEARS, Unit.YEARS));
    }

    Recipe profitabilityIndex() {
        return recipe(
                List.of(ComputedFigure.NPV, ComputedFigure.INVESTMENT),
                Dimension.NONE,
                graph ->
                        Appraisal.profitabilityIndex(graph, node(ComputedFigure.NPV), node(ComputedFigure.INVESTMENT)));
    }

    /** No more than it takes, so that a cost may be a share of the debt. */
    private List<BuiltInName> ofLoan() {
        List<BuiltInName> needs = both(with(DISCOUNTING, ComputedFigure.INVESTMENT, Key.GRANT), Section.LOAN.keys());
        needs = context.has(Key.WORKING_CAPITAL) ? with(needs, Section.OPEX) : needs;
        return context.has(Key.DSCR) ? both(needs, with(VENTURE, Key.PRICE)) : needs;
    }

    private List<BuiltInName> ofOwners() {
        return both(with(SOLD, ComputedFigure.DEBT), Section.LOAN.keys());
    }

    Recipe debt() {
        return likeCapex(ofLoan(), graph -> {
            Borrowing terms = borrowing();
            context.trace(new Trace.LoanRoom(terms.loan().room(graph, terms.funding())));
            return terms.loan().debt(graph, terms.funding());
        });
    }

    Recipe equity() {
        return likeCapex(
                with(ofLoan(), ComputedFigure.DEBT),
                graph -> borrowing().funding().equity(graph, node(ComputedFigure.DEBT)));
    }

    private Recipe likeCapex(List<BuiltInName> needs, ToIntFunction<GraphBuilder> node) {
        return new Recipe(
                needs,
                graph -> Term.of(
                        node.applyAsInt(graph),
                        Dimension.MONEY,
                        context.termOf(context.find(ComputedFigure.INVESTMENT)).display()));
    }

    Recipe equityReturn() {
        return rate(List.of(Key.DISCOUNT_RATE, Key.INFLATION), false, this::defaultReturn);
    }

    private int defaultReturn(GraphBuilder graph) {
        return Appraisal.nominalRate(graph, node(Key.DISCOUNT_RATE), optional(Key.INFLATION));
    }

    Recipe equityNpv() {
        return worth(
                with(ofOwners(), Key.EQUITY_RETURN),
                graph -> owners().npv(
                                graph,
                                context.has(Key.EQUITY_RETURN) ? node(Key.EQUITY_RETURN) : defaultReturn(graph)));
    }

    Recipe equityIrr() {
        return rate(ofOwners(), true, graph -> owners().irr(graph));
    }

    /** Cover is a difference, and may pass 0. */
    Recipe minDscr() {
        return new Recipe(ofOwners(), graph -> Term.of(owners().leastCover(graph), Dimension.NONE, null));
    }

    /** A sculpted loan has the share that it turns out to have. */
    Recipe wacc() {
        List<BuiltInName> needs = List.of(Key.SHARE, Key.RATE, Key.EQUITY_RETURN, Key.TAX_RATE, Key.INFLATION);
        boolean sculpted = context.has(Key.DSCR);
        return rate(sculpted ? with(needs, ComputedFigure.DEBT, ComputedFigure.EQUITY) : needs, false, graph -> {
            int share = sculpted ? shareOfDebt(graph) : node(Key.SHARE);
            return Appraisal.wacc(
                    graph,
                    share,
                    node(Key.RATE),
                    node(Key.EQUITY_RETURN),
                    optional(Key.TAX_RATE),
                    optional(Key.INFLATION));
        });
    }

    private int shareOfDebt(GraphBuilder graph) {
        int debt = node(ComputedFigure.DEBT);
        int none = graph.constant(0);
        int share = graph.over(debt, graph.add(Op.SUM, debt, node(ComputedFigure.EQUITY)));
        return graph.add(Op.IF, graph.compare(debt, Relation.EQUAL, none), none, share);
    }

    private Depreciation depreciation() {
        Depreciation written = context.parts.depreciation;
        return written != null
                ? written
                : Depreciation.straightLine(node(context.has(Key.DEPRECIATION) ? Key.DEPRECIATION : Key.LIFETIME));
    }

    private Venture venture() {
        return new Venture(
                context.years(),
                Yearly.node(node(Section.CAPEX)),
                steady(Key.CONSTRUCTION),
                Yearly.node(node(Key.AEP)),
                steady(Key.DEGRADATION),
                context.yearly(Section.OPEX),
                steady(Section.DECOMMISSIONING),
                steady(Key.INFLATION),
                new Tax(steady(Key.TAX_RATE), carriesLosses(), depreciation()));
    }

    private Venture.Support support() {
        return new Venture.Support(
                steady(Key.GRANT),
                steady(Key.INVESTMENT_CREDIT),
                TimingLowering.tariff(context, Key.PRODUCTION_CREDIT));
    }

    /** Without a price, the energy is sold at the one that breaks even. */
    private Venture.Tariff price() {
        return context.has(Key.PRICE)
                ? TimingLowering.tariff(context, Key.PRICE)
                : Venture.Tariff.constant(steady(isSupported() ? ComputedFigure.SUPPORTED_LCOE : ComputedFigure.LCOE));
    }

    private CashFlow flow() {
        return project.get(() -> venture().flow(price(), support()));
    }

    private Borrowing borrowing() {
        return borrowing.get(() -> {
            GraphBuilder graph = context.builtIn();
            boolean sculpted = context.has(Key.DSCR);
            Loan.Terms terms = new Loan.Terms(
                    node(Key.RATE),
                    node(Key.TERM),
                    optional(Key.SHARE),
                    optional(Key.DSCR),
                    context.choice(Key.REPAYMENT) == Repayment.EQUAL_PRINCIPAL,
                    optional(Key.GRACE),
                    optional(Key.FEE),
                    optional(Key.RESERVE),
                    optional(Key.WORKING_CAPITAL),
                    optional(Key.RESERVE_INTEREST));
            Yearly cover =
                    !sculpted ? null : context.has(Key.PRICE) ? venture().cover(price()) : Yearly.node(node(Key.PRICE));
            Loan loan = new Loan(graph, terms, context.years(), cover);
            int invested = node(ComputedFigure.INVESTMENT);
            invested = context.has(Key.GRANT) ? graph.minus(invested, node(Key.GRANT)) : invested;
            Yearly opex = context.has(Key.WORKING_CAPITAL) ? context.yearly(Section.OPEX) : Yearly.ZERO;
            return new Borrowing(loan, loan.funding(graph, invested, opex, steady(Key.INFLATION)));
        });
    }

    private Owners owners() {
        return owners.get(() -> new Owners(
                venture(),
                flow(),
                context.has(ComputedFigure.DEBT) ? borrowing().loan() : null,
                optional(ComputedFigure.DEBT)));
    }

    /** Null for a model with no breakdown. */
    Plan.@Nullable Project project() {
        if (!context.has(ComputedFigure.LCOE)) {
            return null;
        }
        boolean priced = context.has(ComputedFigure.NPV);
        return new Plan.Project(
                node(ComputedFigure.LCOE),
                optional(ComputedFigure.NPV),
                optional(ComputedFigure.IRR),
                node(Key.FCR),
                construction,
                sinkingFund,
                node(ComputedFigure.LEVELISED_AEP),
                context.writes(Key.FCR) ? null : priced ? owners().flow() : flow());
    }
}
