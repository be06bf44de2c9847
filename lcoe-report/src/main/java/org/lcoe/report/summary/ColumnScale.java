package org.lcoe.report.summary;

import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;

/** The one unit of a column of figures, and their decimals. */
public record ColumnScale(Unit unit, int decimals) {
    /** Millions of a currency are counted in millions: nine digits in each of eight columns would fit no screen. */
    public static ColumnScale of(ItemFigures total, String currency, int digits) {
        double value = total.value() == null ? 0 : total.value();
        Unit unit = compact(total.measure().display(), currency, value);
        double shown = unit.express(value);
        return new ColumnScale(
                unit, Math.min(Cells.decimalsFor(shown, digits), Math.max(2, Cells.decimalsFor(shown, 4))));
    }

    /** For the parts of an LCOE, with the decimals that it has. */
    public static ColumnScale ofParts(ItemFigures lcoe) {
        Unit unit = lcoe.measure().display();
        return new ColumnScale(
                unit, Cells.decimalsFor(unit.express(lcoe.value() == null ? 0 : lcoe.value()), Numbers.DIGITS));
    }

    static Unit compact(Unit unit, String currency, double value) {
        String symbol = unit.symbol();
        String money = symbol.startsWith("k" + currency) ? symbol.substring(1) : symbol;
        double size = money.equals(symbol) ? unit.size() : unit.size() / 1e3;
        return money.startsWith(currency) && Math.abs(value / size) >= 1e6 ? new Unit("M" + money, size * 1e6) : unit;
    }

    /** Without the unit. */
    public String text(@Nullable Double value) {
        return value == null ? Cells.NONE : Cells.fixed(unit.express(value), decimals);
    }
}
