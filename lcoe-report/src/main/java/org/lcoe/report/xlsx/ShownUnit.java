package org.lcoe.report.xlsx;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.unit.Units;
import org.lcoe.report.xlsx.Styles.Format;

/** A unit as a cell has it. A percentage is a fraction with a per cent format, as spreadsheets expect. */
record ShownUnit(String symbol, double size, boolean isPercent) {
    static ShownUnit of(Unit unit) {
        String symbol = unit.symbol();
        if (symbol.equals("%") || symbol.startsWith("%/")) {
            return new ShownUnit(symbol.substring(1).replaceFirst("/", "per "), unit.size() * 100, true);
        }
        return new ShownUnit(symbol, unit.size(), false);
    }

    /** Sized in the standard unit. It is never a foreign currency, since an edit may change what that is worth. */
    static ShownUnit of(Measure measure) {
        boolean foreign = Arrays.stream(measure.unit().split("\\P{L}"))
                .anyMatch(name ->
                        Units.isCurrency(name) && !measure.display().symbol().contains(name));
        return of(foreign ? new Unit(measure.unit(), 1) : measure.display());
    }

    /** NaN for a figure that does not exist. */
    double express(@Nullable Double value) {
        return value == null ? Double.NaN : size == 1 ? value : Numbers.tidy(value / size);
    }

    Format format(double value) {
        return isPercent ? Format.PERCENT : Format.suiting(value);
    }
}
