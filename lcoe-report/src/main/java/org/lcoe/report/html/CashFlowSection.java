package org.lcoe.report.html;

import java.util.ArrayList;
import java.util.List;
import org.lcoe.engine.result.CashFlowYear;
import org.lcoe.engine.result.Evaluation;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.Key;

/** The estimate's cash flow, year by year. */
final class CashFlowSection {
    private static final int MAX_YEARS = 201;

    private CashFlowSection() {}

    static PageSection of(Evaluation evaluation) {
        List<CashFlowYear> all = evaluation.base().cashFlow();
        List<CashFlowYear> years = Texts.first(all, MAX_YEARS);
        List<Block> blocks = new ArrayList<>();
        if (!years.isEmpty()) {
            double largest = 0;
            for (CashFlowYear year : years) {
                largest = Math.max(largest, Math.max(Math.abs(year.investment()), Math.abs(year.revenue())));
            }
            String currency = evaluation.currency();
            Unit unit = Texts.compact(new Measure(currency, new Unit(currency, 1)), currency, largest);
            String caption = (evaluation.base().item(Key.PRICE) != null
                            ? "The line ends at the net present value."
                            : "The model has no price, so energy is sold at the LCOE and the line ends at 0.")
                    + " Year 0 is the start of operation."
                    + (all.size() > MAX_YEARS ? " Years after " + (MAX_YEARS - 1) + " are left out." : "");
            blocks.add(Chart.wide("cashFlow", "Money in and out", caption, data(years, unit)));
            blocks.add(table(years, currency));
        }
        return new PageSection("cash-flow", "Cash flow", blocks);
    }

    private static ChartData data(List<CashFlowYear> years, Unit unit) {
        List<ChartData> rows = new ArrayList<>();
        for (CashFlowYear year : years) {
            rows.add(new ChartData()
                    .with("year", Numbers.format(year.year(), Numbers.DIGITS))
                    .with("Revenue", unit.express(year.revenue()))
                    .with("Investment", -unit.express(year.investment()))
                    .with("Opex", -unit.express(year.opex()))
                    .with("Decommissioning", -unit.express(year.decommissioning()))
                    .with("Tax", -unit.express(year.tax()))
                    .with("cumulative", unit.express(year.cumulative())));
        }
        return new ChartData().with("y", Texts.withUnit("Cash flow", unit)).with("years", rows);
    }

    private static HtmlTable table(List<CashFlowYear> years, String currency) {
        HtmlTable.Builder table = new HtmlTable.Builder()
                .text("Year")
                .numbers("Energy (MWh)", "Revenue", "Investment", "Opex", "Decommissioning", "Tax")
                .numbers("Net", "Discounted", "Cumulative");
        for (CashFlowYear year : years) {
            // A sum that cancels leaves rounding behind, which is not a figure.
            boolean cancels = Math.abs(year.cumulative()) < 1e-9 * Math.abs(year.discounted());
            table.row(
                    HtmlCell.of(Numbers.format(year.year(), Numbers.DIGITS)),
                    amount(year.energy()),
                    amount(year.revenue()),
                    amount(year.investment()),
                    amount(year.opex()),
                    amount(year.decommissioning()),
                    amount(year.tax()),
                    HtmlCell.of(Texts.number(Unit.NONE, year.net())),
                    HtmlCell.of(Texts.number(Unit.NONE, year.discounted())),
                    HtmlCell.of(Texts.number(Unit.NONE, cancels ? 0 : year.cumulative())));
        }
        return table.build(
                HtmlTable.Layout.CLOSED, "The cash flow in figures", "In " + currency + "; costs are positive.");
    }

    private static HtmlCell amount(double value) {
        return value == 0 ? HtmlCell.EMPTY : HtmlCell.of(Texts.number(Unit.NONE, value));
    }
}
