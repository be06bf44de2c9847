package org.lcoe.engine.cash;

import static org.lcoe.engine.yearly.Yearly.ONE;
import static org.lcoe.engine.yearly.Yearly.YEAR;
import static org.lcoe.engine.yearly.Yearly.ZERO;

import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.yearly.Yearly;
import org.lcoe.engine.yearly.YearlyFigure;

/**
 * A project's years, and its discounting. A last part-year ends with the lifetime, and what it pays is valued there.
 * Every line that is made from this one reads the same {@link #rate}, which the irr varies.
 */
public final class Years {
    static final Yearly BEFORE = YEAR.minus(ONE);
    static final Yearly AT_START = YEAR.compare(Relation.EQUAL, ZERO);
    static final Yearly IN_FIRST = YEAR.compare(Relation.EQUAL, ONE);

    final int discountRate;
    final int lifetime;
    final Yearly rate;
    final Yearly life;
    /** The logarithm of 1 + the rate. */
    final Yearly force;
    /** The length of the part-year. */
    final Yearly part;

    final Yearly whole;
    final Yearly time;
    final Yearly length;
    final Yearly discount;
    /** What a level amount of 1 a year pays in the part-year. */
    final Yearly levelPart;

    private final Yearly begun;
    private final Yearly proRataPart;

    public Years(int discountRate, int lifetime) {
        this.discountRate = discountRate;
        this.lifetime = lifetime;
        rate = Yearly.node(discountRate);
        life = Yearly.node(lifetime);
        force = Yearly.of(Op.LOG1P, rate);
        part = life.minus(Yearly.of(Op.FLOOR, life)).titled("Length of the last part-year");
        whole = YEAR.compare(Relation.AT_MOST, life);
        begun = BEFORE.compare(Relation.LESS, life);
        time = whole.choose(YEAR, life).titled("Time (yr)");
        length = operating(ONE, part).titled("Time in operation (yr)");
        discount = discountAt(rate);
        levelPart = closedPart(ZERO).titled("Share of a level amount in a part-year");
        proRataPart = part.times(ONE.plus(rate).power(part.minus(ONE))).titled("Pro rata share in a part-year");
    }

    /** One value in the whole years of operation and another in the part-year; 0 before and after. */
    Yearly operating(Yearly inWholeYears, Yearly inPartYear) {
        return whole.choose(AT_START.choose(ZERO, inWholeYears), begun.choose(inPartYear, ZERO));
    }

    /** One value before the last year and another in it; 0 after. */
    Yearly untilLast(Yearly before, Yearly inLast) {
        return YEAR.compare(Relation.LESS, life).choose(before, begun.choose(inLast, ZERO));
    }

    /** A yearly factor, to the power of the time. */
    Yearly compound(Yearly factor) {
        return whole.choose(factor.power(YEAR), factor.power(life));
    }

    Yearly discountAt(Yearly yearlyRate) {
        return compound(ONE.over(ONE.plus(yearlyRate))).titled("Discount factor");
    }

    /** The share of each year that lies before a time. */
    static Yearly before(Yearly end) {
        return AT_START.choose(ZERO, end.minus(BEFORE).max(ZERO).min(ONE));
    }

    /** The part-year's share of its full amount, by the closed form of a series with that logarithm of growth. */
    Yearly closedPart(Yearly growth) {
        return Yearly.of(Op.SERIES, growth.minus(force), part)
                .times(Yearly.of(Op.EXP, force.times(part).minus(growth)));
    }

    /** What an amount a year pays, where it grows evenly by that logarithm. */
    Yearly paid(Yearly amount, Yearly growth) {
        return operating(amount, amount.times(growth.is(0) ? levelPart : closedPart(growth)));
    }

    /** What any other amount a year pays: the part-year has its share of a whole year's present value. */
    Yearly paidProRata(Yearly amount) {
        return operating(amount, amount.times(proRataPart));
    }

    /** The amount a year that, paid as a level one is, pays this one pro rata. So all costs can be summed first. */
    public Yearly proRata(Yearly amount) {
        return amount.times(whole.choose(ONE, proRataPart.over(levelPart)));
    }

    int sum(GraphBuilder graph, Yearly line) {
        return YearlyFigure.of(YearlyFigure.Kind.SUM, graph, lifetime, line);
    }

    int annuity(GraphBuilder graph) {
        return Appraisal.annuity(graph, Appraisal.growth(graph, discountRate), lifetime);
    }

    /** The level amount a year that is worth as much. */
    public int levelised(GraphBuilder graph, Yearly amount) {
        return graph.over(sum(graph, paid(amount, ZERO).times(discount)), annuity(graph));
    }
}
