package org.lcoe.importer;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an imported model, evaluated, compares with the values in its workbook.
 *
 * @param totals capex, opex and whatever else was taken, then the LCOE
 * @param first the cell that does not agree although all that it needs do; null if every cell agrees
 */
public record Agreement(
        List<Pair> totals,
        int agreeing,
        int compared,
        @Nullable Pair first) {
    /** Above the noise of arithmetic in another order, and far below any slip. */
    private static final double TOLERANCE = 1e-9;

    private static final double NOISE = 1e-11;

    /**
     * A figure on both sides, in one unit.
     *
     * @param path in the model
     * @param cell empty, with a workbook's value of NaN, for an LCOE that the workbook does not have
     */
    public record Pair(String path, String cell, double workbook, double model, String unit, boolean agrees) {}

    public static boolean holds(double one, double other) {
        return Math.abs(one - other) <= TOLERANCE * Math.max(Math.abs(one), Math.abs(other)) + NOISE;
    }

    /** Whether every total is the workbook's. Its LCOE may go by another method, and is not counted. */
    public boolean totalsAgree() {
        return totals.stream().allMatch(total -> total.path().equals("lcoe") || total.agrees());
    }
}
