package org.lcoe.engine.cash;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lcoe.engine.graph.Formula;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.unit.Relation;

/** The formulas of the estimate, as nodes. A node given as {@link #ABSENT} is a key that the model does not have. */
public final class Appraisal {
    public static final int ABSENT = -1;

    /** An opex item that varies in time: what the opex holds of its first-year amount and of its levelised value. */
    public record Stream(int amount, int levelised, Timing timing) {}

    /** The nodes that a cash flow is made of. Rates are plain, as in the model. */
    public record Inputs(
            int discountRate,
            int lifetime,
            int capex,
            int construction,
            int aep,
            int degradation,
            int price,
            int priceEscalation,
            int opex,
            int decommissioning,
            int taxRate,
            int inflation,
            int depreciationYears,
            List<Stream> streams) {}

    private Appraisal() {}

    static int annuity(GraphBuilder graph, int rate, int lifetime) {
        return graph.add(Op.SERIES, graph.add(Op.NEGATE, rate), graph.add(Op.POSITIVE, lifetime));
    }

    /** The logarithm of 1 + a rate; 0 for one that is absent. */
    public static int growth(GraphBuilder graph, int rate) {
        return rate == ABSENT ? graph.constant(0) : graph.add(Op.LOG1P, rate);
    }

    private static int decay(GraphBuilder graph, int degradation) {
        return growth(graph, degradation == ABSENT ? ABSENT : graph.add(Op.NEGATE, degradation));
    }

    public static int levelisedAep(GraphBuilder graph, int aep, int degradation, int discountRate, int lifetime) {
        if (degradation == ABSENT) {
            return aep;
        }
        return graph.times(
                aep,
                Timing.yearly(graph, decay(graph, degradation), lifetime).levelising(graph, discountRate, lifetime));
    }

    public static int constructionFactor(GraphBuilder graph, int discountRate, int years) {
        Formula factor = x -> CashFlow.constructionFactor(x[0], x[1]);
        return graph.addWith(Op.APPLY, factor, growth(graph, discountRate), years);
    }

    public static int fcr(
            GraphBuilder graph,
            int discountRate,
            int lifetime,
            int taxRate,
            int inflation,
            Depreciation schedule,
            int years) {
        int one = graph.constant(1);
        int rate = growth(graph, discountRate);
        int recovery = graph.over(one, annuity(graph, rate, lifetime));
        if (taxRate == ABSENT) {
            return recovery;
        }
        Formula writtenOff = x -> schedule.worth(x[0], x[1], Period.wholeLife(x[2]));
        int saved = graph.times(
                taxRate,
                graph.addWith(
                        Op.APPLY, writtenOff, years == ABSENT ? lifetime : years, growth(graph, inflation), rate));
        return graph.times(
                recovery, graph.over(graph.minus(one, saved), graph.add(Op.POSITIVE, graph.minus(one, taxRate))));
    }

    /** The level yearly payment that is worth 1 at the end of life. */
    public static int sinkingFund(GraphBuilder graph, int discountRate, int lifetime) {
        int rate = growth(graph, discountRate);
        return graph.over(
                graph.add(Op.EXP, graph.add(Op.NEGATE, graph.times(rate, lifetime))), annuity(graph, rate, lifetime));
    }

    /** A sample without energy is a fault: its negative LCOE would rank as the best. */
    public static int lcoe(
            GraphBuilder graph,
            int fcr,
            int investment,
            int opex,
            int decommissioning,
            int sinkingFund,
            int levelisedAep) {
        int removal = decommissioning == ABSENT ? ABSENT : graph.times(decommissioning, sinkingFund);
        int[] costs = IntStream.of(graph.times(fcr, investment), opex, removal)
                .filter(node -> node != ABSENT)
                .toArray();
        return graph.over(graph.add(Op.SUM, costs), graph.add(Op.POSITIVE, levelisedAep));
    }

    /** The nodes whose values make a {@link CashFlow}. */
    public static int[] cashFlow(GraphBuilder graph, Inputs in) {
        IntUnaryOperator orZero = node -> node == ABSENT ? graph.constant(0) : node;
        int[] x = new int[CashFlow.STREAMS + 4 * in.streams().size()];
        x[CashFlow.RATE] = growth(graph, in.discountRate());
        x[CashFlow.LIFETIME] = graph.add(Op.POSITIVE, in.lifetime());
        x[CashFlow.CAPEX] = in.capex();
        x[CashFlow.CONSTRUCTION] = orZero.applyAsInt(in.construction());
        x[CashFlow.ENERGY] = in.aep();
        x[CashFlow.ENERGY_GROWTH] = decay(graph, in.degradation());
        x[CashFlow.PRICE] = in.price();
        x[CashFlow.PRICE_GROWTH] = growth(graph, in.priceEscalation());
        x[CashFlow.DECOMMISSIONING] = orZero.applyAsInt(in.decommissioning());
        x[CashFlow.TAX] = orZero.applyAsInt(in.taxRate());
        x[CashFlow.INFLATION] = growth(graph, in.inflation());
        x[CashFlow.DEPRECIATION_YEARS] = in.depreciationYears() == ABSENT ? in.lifetime() : in.depreciationYears();
        int at = CashFlow.STREAMS;
        for (Stream stream : in.streams()) {
            for (int node : new int[] {
                stream.amount(),
                stream.timing().growth(),
                stream.timing().interval(),
                stream.timing().count()
            }) {
                x[at++] = node;
            }
        }
        int timed = graph.add(
                Op.SUM,
                IntStream.concat(
                                IntStream.of(graph.constant(0)),
                                in.streams().stream().mapToInt(Stream::levelised))
                        .toArray());
        x[CashFlow.LEVEL_OPEX] = graph.minus(orZero.applyAsInt(in.opex()), timed);
        return x;
    }

    public static int npv(GraphBuilder graph, int[] cashFlow, Depreciation schedule) {
        Formula npv = x -> {
            double value = new CashFlow(x, schedule).npv();
            return Double.isFinite(value) ? value : Double.NaN;
        };
        return graph.addWith(Op.APPLY, npv, cashFlow);
    }

    public static int irr(GraphBuilder graph, int[] cashFlow, Depreciation schedule) {
        Formula irr = x -> InternalRate.of(new CashFlow(x, schedule));
        return graph.addWith(Op.APPLY, irr, cashFlow);
    }

    public static int payback(GraphBuilder graph, int[] cashFlow, Depreciation schedule) {
        Formula payback = x -> new CashFlow(x, schedule).payback();
        return graph.addWith(Op.APPLY, payback, cashFlow);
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
