package org.lcoe.engine.cash;

import static org.lcoe.engine.yearly.Yearly.ONE;
import static org.lcoe.engine.yearly.Yearly.ZERO;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.graph.GraphBuilder;
import org.lcoe.engine.result.CashLine;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.yearly.Yearly;
import org.lcoe.engine.yearly.YearlyFigure;

/** The project's cash flow as its owners and lenders see it: in money of the day, and after the loan. */
public final class Owners {
    private final Years years;
    private final Map<CashLine, Yearly> lines;

    /** Without a loan the debt plays no part. */
    public Owners(Venture venture, CashFlow project, @Nullable Loan loan, int debt) {
        years = venture.years();
        lines = new EnumMap<>(project.lines());
        Yearly index = venture.index();
        Yearly opex = line(CashLine.OPEX).times(index).titled("Opex in money of the day");
        Yearly cover = line(CashLine.REVENUE).times(index).minus(opex);
        Yearly removal = line(CashLine.DECOMMISSIONING).times(index);
        Yearly credits = line(CashLine.INVESTMENT_CREDIT).plus(line(CashLine.PRODUCTION_CREDIT));
        lines.put(CashLine.COVER, cover);
        lines.put(CashLine.NET_INVESTMENT, line(CashLine.INVESTMENT).minus(line(CashLine.GRANT)));
        lines.put(CashLine.OWNERS_DECOMMISSIONING, removal);
        lines.put(CashLine.CREDITS, credits.times(index));
        if (loan != null) {
            borrow(loan, Yearly.node(debt), cover, opex);
        }
        Tax.Assessment taxed = venture.tax()
                .on(cover.minus(removal)
                        .minus(line(CashLine.DEPRECIATION).times(index))
                        .minus(line(CashLine.INTEREST))
                        .plus(line(CashLine.RESERVE_INTEREST)));
        lines.put(CashLine.OWNERS_TAX, taxed.due());
        lines.put(CashLine.OWNERS_LOSSES, taxed.losses());
        lines.put(CashLine.OWNERS_NET, CashFlow.net(lines, CashLine.Party.OWNERS));
    }

    private void borrow(Loan loan, Yearly debt, Yearly cover, Yearly opex) {
        Loan.Terms terms = loan.terms;
        Yearly drawn = Years.AT_START.choose(debt, ZERO);
        Yearly payment = debt.times(loan.payment).titled("Debt service");
        Yearly balance = drawn.minus(payment).carried(ONE.plus(loan.interest));
        Yearly interest = loan.interest.times(balance.previous());
        Yearly held = Yearly.node(terms.reserve())
                .times(payment.next())
                .plus(Yearly.node(terms.workingCapital()).times(opex.next()));
        lines.put(CashLine.DRAWN, drawn);
        lines.put(CashLine.FEE, drawn.times(Yearly.node(terms.fee())));
        lines.put(CashLine.INTEREST, interest);
        lines.put(CashLine.PRINCIPAL, payment.minus(interest));
        lines.put(CashLine.TO_RESERVES, held.minus(held.previous()));
        lines.put(
                CashLine.RESERVE_INTEREST,
                loan.earned(Yearly.node(terms.reserveInterest())).times(held.previous()));
        lines.put(CashLine.BALANCE, balance);
        lines.put(CashLine.RESERVES, held);
        lines.put(
                CashLine.DSCR,
                payment.compare(Relation.GREATER, ZERO)
                        .choose(cover.over(payment), Yearly.number(Double.POSITIVE_INFINITY)));
    }

    private Yearly line(CashLine name) {
        return lines.getOrDefault(name, ZERO);
    }

    /** The project's lines and the owners'. */
    public CashFlow flow() {
        return CashFlow.of(lines, years);
    }

    public int npv(GraphBuilder graph, int equityReturn) {
        return years.sum(graph, line(CashLine.OWNERS_NET).times(years.discountAt(Yearly.node(equityReturn))));
    }

    public int irr(GraphBuilder graph) {
        Yearly rate = Yearly.node(years.discountRate);
        Yearly net = line(CashLine.OWNERS_NET);
        return YearlyFigure.rate(graph, years.lifetime, net, rate, net.times(years.discountAt(rate)));
    }

    public int leastCover(GraphBuilder graph) {
        return YearlyFigure.of(YearlyFigure.Kind.LEAST, graph, years.lifetime, line(CashLine.DSCR));
    }
}
