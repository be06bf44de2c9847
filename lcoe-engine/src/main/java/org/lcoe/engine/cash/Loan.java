package org.lcoe.engine.cash;

import static org.lcoe.engine.cash.Appraisal.ABSENT;
import static org.lcoe.engine.yearly.Yearly.ONE;
import static org.lcoe.engine.yearly.Yearly.ZERO;

import org.jspecify.annotations.Nullable;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.graph.Op;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.yearly.Yearly;

/** A loan's size and payments, in money of the day. */
public final class Loan {
    /** The nodes of the section's keys, each {@link Appraisal#ABSENT} where it is not given. */
    public record Terms(
            int rate,
            int term,
            int share,
            int dscr,
            boolean equalPrincipal,
            int grace,
            int fee,
            int reserve,
            int workingCapital,
            int reserveInterest) {}

    final Terms terms;
    /** The interest on 1 in each year of the term. */
    final Yearly interest;
    /** The payment on a debt of 1. */
    final Yearly payment;

    private final Years years;
    /** The debt that the cover can carry. */
    private int capacity = ABSENT;

    /** The cover sculpts the payments, and is null without a dscr. */
    public Loan(GraphBuilder graph, Terms terms, Years years, @Nullable Yearly cover) {
        this.terms = terms;
        this.years = years;
        // An estimate's term lies within its life, and its grace within its term. A sample's are made to.
        Yearly term = Yearly.of(Op.POSITIVE, Yearly.node(terms.term())).min(years.life);
        Yearly asked = Yearly.node(terms.grace());
        Yearly grace = asked.is(0)
                ? ZERO
                : asked.compare(Relation.LESS, term)
                        .choose(asked, term.minus(ONE))
                        .max(ZERO);
        Yearly rate = Yearly.node(terms.rate());
        interest = Years.BEFORE
                .compare(Relation.LESS, term)
                .choose(earned(rate), ZERO)
                .titled("Rate of interest");

        Yearly waiting = grace.is(0) ? ZERO : Years.before(grace);
        Yearly repaying = Years.before(term).minus(waiting).titled("Share of the year in repayment");
        if (cover == null && terms.equalPrincipal()) {
            Yearly principal = repaying.over(term.minus(grace));
            payment = principal.plus(
                    interest.times(ONE.minus(principal.carried(ONE).previous())));
            return;
        }
        Yearly discount = years.discountAt(rate);
        Yearly inGrace = waiting.times(interest);
        int owed = graph.constant(1);
        owed = inGrace.is(0) ? owed : graph.minus(owed, years.sum(graph, inGrace.times(discount)));
        Yearly shape =
                cover == null ? repaying : cover.max(ZERO).times(years.operating(repaying, repaying.over(years.part)));
        int worth = years.sum(graph, shape.times(discount));
        int scale = graph.over(owed, worth);
        if (cover != null) {
            int none = graph.constant(0);
            scale = graph.add(Op.IF, graph.compare(worth, Relation.GREATER, none), scale, none);
            capacity = graph.over(graph.over(worth, owed), graph.add(Op.POSITIVE, terms.dscr()));
        }
        payment = inGrace.plus(shape.times(Yearly.node(scale))).titled("Payment on a debt of 1");
    }

    /** What 1 earns in each year at a rate. */
    Yearly earned(Yearly rate) {
        return rate.is(0)
                ? ZERO
                : years.operating(rate, ONE.plus(rate).power(years.part).minus(ONE));
    }

    /**
     * What must be funded at time 0, as {@code fixed + load × debt}.
     *
     * @param fixed the investment less the grant, and the working capital
     * @param load the fee and the reserve on a debt of 1
     */
    public record Funding(int fixed, int load) {
        public int equity(GraphBuilder graph, int debt) {
            int all = graph.add(Op.SUM, fixed, graph.times(load, debt));
            return graph.minus(all, debt);
        }
    }

    /** The opex is the amount a year; it counts only with working capital. */
    public Funding funding(GraphBuilder graph, int netInvestment, Yearly opex, Yearly inflation) {
        int fixed = netInvestment;
        if (terms.workingCapital() != ABSENT) {
            Yearly nominal = years.paid(opex, ZERO).times(years.compound(ONE.plus(inflation)));
            fixed = graph.add(Op.SUM, fixed, graph.times(terms.workingCapital(), first(graph, nominal)));
        }
        int load = terms.fee() == ABSENT ? graph.constant(0) : terms.fee();
        if (terms.reserve() != ABSENT) {
            load = graph.add(Op.SUM, load, graph.times(terms.reserve(), first(graph, payment)));
        }
        return new Funding(fixed, load);
    }

    private int first(GraphBuilder graph, Yearly line) {
        return years.sum(graph, Years.IN_FIRST.choose(line, ZERO));
    }

    /** The part of a debt that is left for its share of the rest, after its own fee and reserve. */
    public int room(GraphBuilder graph, Funding funding) {
        return graph.minus(graph.constant(1), graph.times(share(graph), funding.load()));
    }

    private int share(GraphBuilder graph) {
        return terms.share() == ABSENT ? graph.constant(1) : terms.share();
    }

    public int debt(GraphBuilder graph, Funding funding) {
        int room = room(graph, funding);
        int byShare = graph.over(graph.times(share(graph), funding.fixed()), graph.add(Op.POSITIVE, room));
        return capacity == ABSENT
                ? byShare
                : graph.add(
                        Op.IF,
                        graph.compare(room, Relation.GREATER, graph.constant(0)),
                        graph.add(Op.MIN, capacity, byShare),
                        capacity);
    }
}
