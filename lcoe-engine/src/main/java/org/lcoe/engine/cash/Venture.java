package org.lcoe.engine.cash;

import static org.lcoe.engine.yearly.Yearly.ONE;
import static org.lcoe.engine.yearly.Yearly.ZERO;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.result.CashLine;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.yearly.Yearly;
import org.lcoe.engine.yearly.YearlyFigure;

/**
 * A project without its price, its support and its debt: what its cash flow is made of, in real money. A key that the
 * model does not have is 0.
 *
 * @param opex the amount a year, in each year
 */
public record Venture(
        Years years,
        Yearly capex,
        Yearly construction,
        Yearly aep,
        Yearly degradation,
        Yearly opex,
        Yearly decommissioning,
        Yearly inflation,
        Tax tax) {

    /**
     * Money for each MWh.
     *
     * @param growth its logarithm where the price grows evenly, so that a closed form covers it; else null
     */
    public record Tariff(Yearly perEnergy, @Nullable Yearly growth) {
        public static Tariff constant(Yearly price) {
            return new Tariff(price, ZERO);
        }
    }

    /** The investment credit is a share. */
    public record Support(Yearly grant, Yearly investmentCredit, Tariff productionCredit) {
        public static final Support NONE = new Support(ZERO, ZERO, Tariff.constant(ZERO));
    }

    /** The energy a year, in each year. */
    public static Yearly degrading(Yearly aep, Yearly degradation) {
        return aep.times(ONE.minus(degradation).power(Years.BEFORE)).titled("Energy a year (MWh)");
    }

    /** Money of the day for 1 of real money. */
    Yearly index() {
        return years.compound(ONE.plus(inflation)).titled("Price index");
    }

    private Yearly sales(Tariff tariff) {
        Yearly amount = tariff.perEnergy().times(degrading(aep, degradation));
        Yearly decay = degradation.is(0) ? ZERO : Yearly.of(Op.LOG1P, ZERO.minus(degradation));
        return tariff.growth() == null
                ? years.paidProRata(amount)
                : years.paid(amount, tariff.growth().plus(decay));
    }

    /** As {@link Appraisal#constructionFactor} has it, but at the rate that the irr varies. */
    private Yearly investment() {
        if (construction.is(0)) {
            return capex;
        }
        Yearly factor = Yearly.of(Op.SERIES, years.force, construction)
                .over(Yearly.of(Op.POSITIVE, construction))
                .over(Yearly.of(Op.SQRT, ONE.plus(years.rate)));
        return capex.times(construction.compare(Relation.EQUAL, ZERO).choose(ONE, factor));
    }

    /** Revenue less opex, in money of the day. */
    public Yearly cover(Tariff price) {
        return sales(price).minus(years.paid(opex, ZERO)).times(index());
    }

    /** The project's lines. */
    public CashFlow flow(Tariff price, Support support) {
        Yearly index = index();
        Yearly investment = investment();
        Yearly credit = support.investmentCredit().times(investment.minus(support.grant()));
        Yearly base = investment.minus(support.grant()).minus(credit.over(Yearly.number(2)));
        Yearly revenue = sales(price);
        Yearly costs = years.paid(opex, ZERO);
        Yearly removal = years.untilLast(ZERO, decommissioning);
        Yearly writtenOff = tax.rate().is(0)
                ? ZERO
                : base.times(tax.depreciation()
                        .shares(years, inflation)
                        .titled("Share written off")
                        .over(index));
        Tax.Assessment taxed = tax.onReal(revenue.minus(costs).minus(removal).minus(writtenOff), index);

        Map<CashLine, Yearly> lines = new EnumMap<>(CashLine.class);
        lines.put(CashLine.YEAR, years.time);
        lines.put(CashLine.ENERGY, sales(Tariff.constant(ONE)));
        lines.put(CashLine.REVENUE, revenue);
        lines.put(CashLine.INVESTMENT, Years.AT_START.choose(investment, ZERO));
        lines.put(CashLine.OPEX, costs);
        lines.put(CashLine.DECOMMISSIONING, removal);
        lines.put(CashLine.TAX, taxed.due());
        lines.put(CashLine.GRANT, Years.AT_START.choose(support.grant(), ZERO));
        lines.put(CashLine.INVESTMENT_CREDIT, Years.IN_FIRST.choose(credit.over(index), ZERO));
        lines.put(CashLine.PRODUCTION_CREDIT, sales(support.productionCredit()));
        lines.put(CashLine.DEPRECIATION, writtenOff);
        lines.put(CashLine.LOSSES, taxed.losses());
        Yearly net = CashFlow.net(lines, CashLine.Party.PROJECT);
        Yearly discounted = net.times(years.discount);
        lines.put(CashLine.NET, net);
        lines.put(CashLine.DISCOUNTED, discounted);
        lines.put(CashLine.CUMULATIVE, discounted.carried(ONE));
        return CashFlow.of(lines, years);
    }

    public int npv(GraphBuilder graph, CashFlow flow) {
        return years.sum(graph, flow.line(CashLine.DISCOUNTED));
    }

    public int irr(GraphBuilder graph, CashFlow flow) {
        return YearlyFigure.rate(
                graph, years.lifetime, flow.line(CashLine.NET), years.rate, flow.line(CashLine.DISCOUNTED));
    }

    public int payback(GraphBuilder graph, CashFlow flow) {
        return YearlyFigure.of(YearlyFigure.Kind.PAYBACK, graph, years.lifetime, flow.line(CashLine.CUMULATIVE));
    }

    /** The constant real price at which the npv is 0, with each year's costs held. */
    public int breakEven(GraphBuilder graph, Support support) {
        Tax refunding = new Tax(tax.rate(), false, tax.depreciation());
        CashFlow unsold = new Venture(
                        years, capex, construction, aep, degradation, opex, decommissioning, inflation, refunding)
                .flow(Tariff.constant(ZERO), support);
        Yearly gain = unsold.line(CashLine.ENERGY).times(years.discount).times(ONE.minus(tax.rate()));
        int price =
                graph.over(graph.add(Op.NEGATE, npv(graph, unsold)), graph.add(Op.POSITIVE, years.sum(graph, gain)));
        if (!tax.carriesLosses()) {
            return price;
        }
        Yearly unknown = Yearly.node(price);
        Yearly discounted = flow(Tariff.constant(unknown), support).line(CashLine.DISCOUNTED);
        return YearlyFigure.root(graph, years.lifetime, discounted, unknown);
    }
}
