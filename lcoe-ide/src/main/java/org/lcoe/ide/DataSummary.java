package org.lcoe.ide;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Locale;
import org.lcoe.engine.result.NamedSeries;
import org.lcoe.engine.result.NamedTable;
import org.lcoe.engine.table.Grid;
import org.lcoe.engine.unit.Numbers;

/** The size and the totals of a table or a series, for its hover. */
final class DataSummary {
    private DataSummary() {}

    static String of(NamedTable table) {
        Grid grid = table.grid();
        if (grid.isByYear()) {
            int last = grid.rows().length - 1;
            return Wording.join(": ", "A table by year", table.label()) + "\nFrom "
                    + table.measure().format(grid.cells()[0][0]) + " in " + (long) grid.rows()[0] + " to "
                    + table.measure().format(grid.cells()[last][0]) + " in " + (long) grid.rows()[last];
        }
        String size = grid.isCurve()
                ? axis(grid.rows(), "speed", "m/s")
                : axis(grid.rows(), "wave height", "m") + ", by "
                        + axis(grid.columns(), Wording.join(" ", grid.period(), "period"), "s");
        int peakRow = 0;
        int peakColumn = 0;
        double[][] cells = grid.cells();
        for (int row = 0; row < cells.length; row++) {
            for (int column = 0; column < cells[row].length; column++) {
                if (cells[row][column] > cells[peakRow][peakColumn]) {
                    peakRow = row;
                    peakColumn = column;
                }
            }
        }
        String peak = table.measure().format(cells[peakRow][peakColumn]) + " at " + number(grid.rows()[peakRow])
                + (grid.isCurve() ? " m/s" : " m and " + number(grid.columns()[peakColumn]) + " s");
        return Wording.join(
                "\n",
                Wording.join(": ", table.occurrence() ? "A table of occurrence" : "A table of power", table.label()),
                "Size: " + size,
                table.occurrence() ? "Total: " + Wording.percent(grid.total()) + " of the year" : "",
                (table.occurrence() ? "Most common: " : "Highest: ") + peak);
    }

    static String of(NamedSeries series) {
        NamedSeries.Counts counts = series.counts();
        NamedSeries.Values values = series.values();
        String unit = series.current() ? " m/s" : " m";
        return Wording.join(
                "\n",
                Wording.join(": ", series.current() ? "A series of currents" : "A series of waves", series.label()),
                String.format(
                        Locale.ROOT,
                        "Size: %,d of %,d records, %s h apart",
                        counts.used(),
                        counts.all(),
                        number(series.span().stepHours())),
                "Total: " + number(series.span().hours()) + " h, from "
                        + day(series.span().first()) + " to "
                        + day(series.span().last()),
                (series.current() ? "Speed" : "Height") + ": mean " + number(values.mean()) + unit + ", highest "
                        + number(values.highest()) + unit,
                values.meanPeriod() == null ? "" : "Period: mean " + number(values.meanPeriod()) + " s");
    }

    private static String day(Instant time) {
        return time.atOffset(ZoneOffset.UTC).toLocalDate().toString();
    }

    private static String axis(double[] centres, String name, String unit) {
        return centres.length == 1
                ? "1 " + name + " of " + number(centres[0]) + " " + unit
                : centres.length + " " + name + "s from " + number(centres[0]) + " to "
                        + number(centres[centres.length - 1]) + " " + unit;
    }

    private static String number(double value) {
        return Numbers.format(value, Numbers.DIGITS);
    }
}
