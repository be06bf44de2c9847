package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lcoe.engine.result.CashFlowYear;
import org.lcoe.engine.result.CashLine;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.ComputedFigure;
import org.lcoe.engine.vocabulary.Key;
import org.lcoe.report.summary.Appraised;

/** The estimate's cash flow, year by year: the project's, and the owners' with the loan. */
final class CashFlowSection {
    private static final int MAX_YEARS = 201;

    /** Some lines that share a colour in a chart. */
    private record Bar(String name, CashLine... lines) {}

    private static final List<Bar> PROJECT = List.of(
            new Bar("Revenue", CashLine.REVENUE),
            new Bar("Investment", CashLine.INVESTMENT),
            new Bar("Opex", CashLine.OPEX),
            new Bar("Decommissioning", CashLine.DECOMMISSIONING),
            new Bar("Tax", CashLine.TAX),
            new Bar("Support", CashLine.GRANT, CashLine.INVESTMENT_CREDIT, CashLine.PRODUCTION_CREDIT));
    private static final List<Bar> OWNERS = List.of(
            new Bar("Revenue less opex", CashLine.COVER),
            new Bar("Investment less loan", CashLine.NET_INVESTMENT, CashLine.DRAWN, CashLine.FEE),
            new Bar("Loan payments", CashLine.INTEREST, CashLine.PRINCIPAL),
            new Bar("Decommissioning", CashLine.OWNERS_DECOMMISSIONING),
            new Bar("Tax", CashLine.OWNERS_TAX),
            new Bar("Credits", CashLine.CREDITS),
            new Bar("Reserves", CashLine.TO_RESERVES, CashLine.RESERVE_INTEREST));

    private final List<CashFlowYear> years;
    private final String currency;
    private final Unit unit;
    private final List<Block> blocks = new ArrayList<>();

    private CashFlowSection(List<CashFlowYear> years, String currency) {
        this.years = years;
        this.currency = currency;
        double largest = 0;
        for (CashFlowYear year : years) {
            largest = Math.max(largest, Math.max(Math.abs(year.investment()), Math.abs(year.revenue())));
        }
        unit = Texts.compact(new Measure(currency, new Unit(currency, 1)), currency, largest);
    }

    static PageSection of(Evaluation evaluation) {
        Outcome base = evaluation.base();
        CashFlowSection section = new CashFlowSection(Texts.first(base.cashFlow(), MAX_YEARS), evaluation.currency());
        if (!section.years.isEmpty()) {
            section.project(base);
            if (Appraised.figures(base).contains(ComputedFigure.EQUITY_NPV)) {
                section.owners();
            }
        }
        return new PageSection("cash-flow", "Cash flow", section.blocks);
    }

    private void project(Outcome base) {
        boolean supported = Key.SUPPORT.stream().anyMatch(key -> base.item(key) != null);
        String caption = "The project's, in real money and without debt. "
                + (base.item(Key.PRICE) != null
                        ? "The line ends at the net present value."
                        : "The model has no price, so energy is sold at the LCOE" + (supported ? " with support" : "")
                                + " and the line ends at 0.")
                + " Year 0 is the start of operation."
                + (base.cashFlow().size() > MAX_YEARS ? " Years after " + (MAX_YEARS - 1) + " are left out." : "");
        blocks.add(Chart.wide(
                "cashFlow", "Money in and out", caption, bars(PROJECT, "Cumulative, discounted", CashLine.CUMULATIVE)));
        blocks.add(table(CashLine.Party.PROJECT, "The cash flow in figures", "In real " + currency));
    }

    private void owners() {
        boolean borrows = years.get(0).has(CashLine.BALANCE);
        CashLine line = borrows ? CashLine.BALANCE : CashLine.OWNERS_NET;
        blocks.add(Chart.wide(
                "cashFlow",
                "The owners' money",
                "In money of the day (nominal). The owners get what the bars above 0 leave after those below.",
                bars(OWNERS, line.title(), line)));
        List<List<Double>> ratios = years.stream()
                .filter(year -> year.has(CashLine.DSCR))
                .map(year -> List.of(year.year(), Math.rint(year.get(CashLine.DSCR) * 1e6) / 1e6))
                .toList();
        if (!ratios.isEmpty()) {
            blocks.add(Chart.wide(
                    "lines",
                    "Cover of the loan",
                    "Revenue less opex over that year's payment (DSCR). Below 1 the owners must pay in.",
                    new ChartData()
                            .with("x", "Year")
                            .with("y", "DSCR")
                            .with(
                                    "lines",
                                    List.of(new ChartData().with("name", "DSCR").with("points", ratios)))));
        }
        blocks.add(table(CashLine.Party.OWNERS, "The owners' cash flow in figures", "In " + currency + " of the day"));
    }

    private ChartData bars(List<Bar> bars, String lineName, CashLine line) {
        List<ChartData> rows = new ArrayList<>();
        for (CashFlowYear year : years) {
            ToDoubleFunction<CashLine> signed = each -> each.sign() * unit.express(year.get(each));
            ChartData row = new ChartData().with("year", Numbers.format(year.year(), Numbers.DIGITS));
            for (Bar bar : bars) {
                row = row.with(
                        bar.name(),
                        Arrays.stream(bar.lines()).mapToDouble(signed).sum());
            }
            rows.add(row.with("line", unit.express(year.get(line))));
        }
        return new ChartData()
                .with("y", Texts.withUnit("Cash flow", unit))
                .with("names", bars.stream().map(Bar::name).toList())
                .with("total", lineName)
                .with("years", rows);
    }

    private HtmlTable table(CashLine.Party party, String title, String money) {
        List<CashLine> lines = CashLine.of(party);
        HtmlTable.Builder table = new HtmlTable.Builder().text(CashLine.YEAR.title());
        lines.forEach(line -> table.numbers(line.title()));
        for (CashFlowYear year : years) {
            List<HtmlCell> cells = new ArrayList<>(List.of(HtmlCell.of(Numbers.format(year.year(), Numbers.DIGITS))));
            lines.forEach(line -> cells.add(cell(year, line)));
            table.row(0, false, cells);
        }
        return table.build(HtmlTable.Layout.CLOSED, title, money + "; costs are positive.");
    }

    private HtmlCell cell(CashFlowYear year, CashLine line) {
        double value = year.get(line);
        if (line == CashLine.DSCR) {
            return year.has(line) ? HtmlCell.of(Texts.number(Unit.NONE, value)) : HtmlCell.EMPTY;
        }
        // A sum that cancels leaves rounding behind, which is not a figure.
        double size = Math.abs(year.revenue()) + Math.abs(year.opex()) + Math.abs(year.investment());
        boolean nothing = value == 0 || (line != CashLine.ENERGY && Math.abs(value) < 1e-10 * size);
        boolean isTotal = List.of(CashLine.NET, CashLine.DISCOUNTED, CashLine.CUMULATIVE, CashLine.OWNERS_NET)
                .contains(line);
        return nothing && !isTotal ? HtmlCell.EMPTY : HtmlCell.of(Texts.number(Unit.NONE, nothing ? 0 : value));
    }
}
