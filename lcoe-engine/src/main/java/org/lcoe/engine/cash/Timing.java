package org.lcoe.engine.cash;

import static org.lcoe.engine.cash.Appraisal.ABSENT;
import static org.lcoe.engine.yearly.Yearly.ONE;
import static org.lcoe.engine.yearly.Yearly.ZERO;

import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.yearly.Yearly;

/**
 * How an amount changes over the years: the nodes of its attributes, each {@link Appraisal#ABSENT} where it has none.
 *
 * @param inflation there only for an amount that is fixed in money of the day
 */
public record Timing(int escalation, int inflation, int after, int span) {
    /** Payments of an amount of money: nodes for the years between them and for their number. */
    public record Payments(int interval, int count) {
        /** At each multiple of the interval that is below the lifetime, and within the span if there is one. */
        public static Payments every(GraphBuilder graph, int interval, int span, int lifetime) {
            int years = graph.add(Op.POSITIVE, interval);
            int count = graph.minus(graph.add(Op.CEIL, graph.over(lifetime, years)), graph.constant(1));
            return new Payments(
                    interval,
                    span == ABSENT ? count : graph.add(Op.MIN, count, graph.add(Op.FLOOR, graph.over(span, years))));
        }

        /** Once, unless the life is over by then. */
        public static Payments once(GraphBuilder graph, int years, int lifetime) {
            return new Payments(years, graph.compare(graph.add(Op.POSITIVE, years), Relation.AT_MOST, lifetime));
        }
    }

    /**
     * What an amount of 1 comes to.
     *
     * @param level the node of the level amount a year that is worth as much
     * @param yearly the amount a year
     */
    public record Profile(int level, Yearly yearly) {}

    public boolean hasWindow() {
        return after != ABSENT || span != ABSENT;
    }

    /** Whether it only escalates, so that a closed form covers it. */
    public boolean isEven() {
        return !hasWindow() && inflation == ABSENT;
    }

    /** The logarithm of its real growth. */
    public Yearly growth() {
        return logarithm(escalation).minus(logarithm(inflation));
    }

    private static Yearly logarithm(int rate) {
        return rate == ABSENT ? ZERO : Yearly.of(Op.LOG1P, Yearly.node(rate));
    }

    /** The real value of 1 in each year, whether or not it is due then. */
    public Yearly trend() {
        Yearly index = ONE.plus(Yearly.node(inflation));
        return ONE.plus(Yearly.node(escalation)).over(index).power(Years.BEFORE).over(index);
    }

    /** The share of each year in which it is due. */
    public Yearly window(Years years) {
        if (!hasWindow()) {
            return ONE;
        }
        Yearly start = Yearly.node(after);
        Yearly end = span == ABSENT ? years.life : start.plus(Yearly.node(span)).min(years.life);
        Yearly due = Years.before(end).minus(after == ABSENT ? ZERO : Years.before(start.min(end)));
        return years.operating(due, due.over(years.part));
    }

    /** The node of the share of the first year in which it is due. */
    public int inFirstYear(GraphBuilder graph) {
        int one = graph.constant(1);
        int start = after == ABSENT ? graph.constant(0) : graph.add(Op.MIN, after, one);
        int end = span == ABSENT ? one : graph.add(Op.MIN, graph.add(Op.SUM, start, span), one);
        return graph.minus(end, start);
    }

    /** Of an amount a year. */
    public Profile ofCost(GraphBuilder graph, Years years) {
        if (isEven()) {
            int growth = Appraisal.growth(graph, escalation);
            Yearly closed = years.whole.choose(ONE, years.closedPart(growth()).over(years.levelPart));
            return new Profile(
                    Appraisal.levelising(graph, growth, graph.constant(1), years.lifetime, years),
                    trend().times(closed));
        }
        Yearly yearly = years.proRata(trend().times(window(years)));
        return new Profile(years.levelised(graph, yearly), yearly);
    }

    /** Of an amount of money. A payment within a year is carried to its end at the discount rate. */
    public Profile ofPayments(GraphBuilder graph, Payments payments, Years years) {
        int growth = Appraisal.growth(graph, escalation);
        growth = inflation == ABSENT ? growth : graph.minus(growth, Appraisal.growth(graph, inflation));
        int level = Appraisal.levelising(graph, growth, payments.interval(), payments.count(), years);
        level = inflation == ABSENT ? level : graph.over(level, graph.add(Op.SUM, graph.constant(1), inflation));

        Yearly interval = Yearly.node(payments.interval());
        Yearly made = Yearly.of(Op.FLOOR, years.time.over(interval)).min(Yearly.node(payments.count()));
        Yearly due = made.minus(made.previous());
        Yearly step = interval.times(growth().minus(years.force));
        Yearly shift = step.times(made.previous()).plus(years.force.times(years.time));
        Yearly carried = Yearly.of(Op.EXP, shift.minus(logarithm(escalation))).times(Yearly.of(Op.SERIES, step, due));
        Yearly paid = Yearly.of(Op.FLOOR, interval)
                .compare(Relation.EQUAL, interval)
                .choose(due.times(trend()), due.choose(carried, ZERO));
        return new Profile(level, years.operating(paid, paid.over(years.levelPart)));
    }
}
