package org.lcoe.engine.cash;

import java.util.stream.IntStream;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.yearly.Yearly;

/** The closed forms of the estimate, as nodes. A node given as {@link #ABSENT} is a key that the model does not have. */
public final class Appraisal {
    public static final int ABSENT = -1;

    private Appraisal() {}

    static int annuity(GraphBuilder graph, int rate, int lifetime) {
        return graph.add(Op.SERIES, graph.add(Op.NEGATE, rate), graph.add(Op.POSITIVE, lifetime));
    }

    /** The logarithm of 1 + a rate; 0 for one that is absent. */
    static int growth(GraphBuilder graph, int rate) {
        return rate == ABSENT ? graph.constant(0) : graph.add(Op.LOG1P, rate);
    }

    private static int onePlus(GraphBuilder graph, int rate) {
        return rate == ABSENT ? graph.constant(1) : graph.add(Op.SUM, graph.constant(1), rate);
    }

    /** The level yearly payment that is worth some payments, one each interval, of 1 in the first year's money. */
    static int levelising(GraphBuilder graph, int growth, int interval, int count, Years years) {
        int rate = growth(graph, years.discountRate);
        int payments = graph.add(Op.SERIES, graph.times(interval, graph.minus(growth, rate)), count);
        return graph.over(graph.over(payments, graph.add(Op.EXP, growth)), annuity(graph, rate, years.lifetime));
    }

    public static int levelisedAep(GraphBuilder graph, int aep, int degradation, Years years) {
        int decay = growth(graph, graph.add(Op.NEGATE, degradation));
        return graph.times(aep, levelising(graph, decay, graph.constant(1), years.lifetime, years));
    }

    /** The mean of (1+d)^(j−½) over the years of construction. */
    public static int constructionFactor(GraphBuilder graph, int discountRate, int years) {
        int mean = graph.over(graph.add(Op.SERIES, growth(graph, discountRate), years), graph.add(Op.POSITIVE, years));
        return graph.add(
                Op.IF,
                graph.compare(years, Relation.EQUAL, graph.constant(0)),
                graph.constant(1),
                graph.over(mean, graph.add(Op.SQRT, onePlus(graph, discountRate))));
    }

    /** The level yearly payment that is worth 1 at the start. */
    public static int recovery(GraphBuilder graph, int discountRate, int lifetime) {
        return graph.over(graph.constant(1), annuity(graph, growth(graph, discountRate), lifetime));
    }

    /** With tax, and losses refunded. */
    public static int fcr(GraphBuilder graph, Years years, int taxRate, int inflation, Depreciation schedule) {
        int one = graph.constant(1);
        Yearly rise = Yearly.node(inflation);
        Yearly real = schedule.shares(years, rise).over(years.compound(Yearly.ONE.plus(rise)));
        int saved = graph.times(taxRate, years.sum(graph, real.times(years.discount)));
        return graph.times(
                recovery(graph, years.discountRate, years.lifetime),
                graph.over(graph.minus(one, saved), graph.add(Op.POSITIVE, graph.minus(one, taxRate))));
    }

    /** The level yearly payment that is worth 1 at the end of life. */
    public static int sinkingFund(GraphBuilder graph, int discountRate, int lifetime) {
        int rate = growth(graph, discountRate);
        return graph.over(
                graph.add(Op.EXP, graph.add(Op.NEGATE, graph.times(rate, lifetime))), annuity(graph, rate, lifetime));
    }

    /** The parts of the LCOE's formula but for the fixed charge rate. */
    public record Costs(int investment, int opex, int decommissioning, int sinkingFund, int levelisedAep) {
        private int yearly(GraphBuilder graph, int charge) {
            int removal = decommissioning == ABSENT ? ABSENT : graph.times(decommissioning, sinkingFund);
            return graph.add(
                    Op.SUM,
                    IntStream.of(charge, opex, removal)
                            .filter(node -> node != ABSENT)
                            .toArray());
        }

        /** A sample without energy is a fault: its negative LCOE would rank as the best. */
        public int lcoe(GraphBuilder graph, int fcr) {
            return graph.over(yearly(graph, graph.times(fcr, investment)), graph.add(Op.POSITIVE, levelisedAep));
        }

        /** The rate that gives this LCOE; 0 where nothing is invested. */
        public int impliedFcr(GraphBuilder graph, int lcoe) {
            int none = graph.constant(0);
            int charge = graph.minus(graph.times(lcoe, levelisedAep), yearly(graph, none));
            return graph.add(
                    Op.IF, graph.compare(investment, Relation.EQUAL, none), none, graph.over(charge, investment));
        }
    }

    /** The price that, fixed in money of the day, is worth as much as the real LCOE. */
    public static int nominalLcoe(GraphBuilder graph, int lcoe, int degradation, int inflation, Years years) {
        int decay = growth(graph, degradation == ABSENT ? ABSENT : graph.add(Op.NEGATE, degradation));
        int real = graph.minus(decay, growth(graph, years.discountRate));
        int nominal = graph.minus(real, growth(graph, inflation));
        return graph.times(
                lcoe,
                graph.over(graph.add(Op.SERIES, real, years.lifetime), graph.add(Op.SERIES, nominal, years.lifetime)));
    }

    /** A real rate in money of the day. */
    public static int nominalRate(GraphBuilder graph, int rate, int inflation) {
        return inflation == ABSENT ? rate : graph.add(Op.SUM, rate, inflation, graph.times(rate, inflation));
    }

    /** Real, and after tax. */
    public static int wacc(GraphBuilder graph, int share, int rate, int equityReturn, int taxRate, int inflation) {
        int one = graph.constant(1);
        int ofDebt = graph.times(share, taxRate == ABSENT ? rate : graph.times(rate, graph.minus(one, taxRate)));
        int nominal = graph.add(Op.SUM, ofDebt, graph.times(graph.minus(one, share), equityReturn));
        return inflation == ABSENT ? nominal : graph.over(graph.minus(nominal, inflation), onePlus(graph, inflation));
    }

    /** With nothing invested there is no index, as there is no irr. */
    public static int profitabilityIndex(GraphBuilder graph, int npv, int investment) {
        int index = graph.add(Op.SUM, graph.constant(1), graph.over(npv, investment));
        return graph.add(
                Op.IF,
                graph.compare(investment, Relation.EQUAL, graph.constant(0)),
                graph.constant(Double.NEGATIVE_INFINITY),
                index);
    }
}
