package org.lcoe.engine.table;

import java.util.Arrays;
import org.lcoe.engine.graph.Formula;

/**
 * A table by year as a function of the year, interpolated in the logarithm. Beyond its ends it goes on as the nearest
 * stretch does.
 *
 * @param table of two years or more, with values above 0
 */
public record GrowthPath(Grid table) implements Formula {
    @Override
    public double apply(double[] arguments) {
        double[] years = table.rows();
        int found = Arrays.binarySearch(years, arguments[0]);
        if (found >= 0) {
            return table.cells()[found][0];
        }
        int from = Math.max(0, Math.min(years.length - 2, -found - 2));
        double start = table.cells()[from][0];
        double part = (arguments[0] - years[from]) / (years[from + 1] - years[from]);
        double value = start * Math.pow(table.cells()[from + 1][0] / start, part);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    public double firstYear() {
        return table.rows()[0];
    }

    public double lastYear() {
        return table.rows()[table.rows().length - 1];
    }
}
