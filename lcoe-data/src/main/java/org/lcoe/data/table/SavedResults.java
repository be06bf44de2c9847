package org.lcoe.data.table;

/**
 * Counts what was saved with formulas. Programs that write workbooks without calculating them save no result, or 0 for
 * each.
 */
final class SavedResults {
    enum Result {
        MISSING,
        ZERO,
        OTHER
    }

    private boolean missing;
    private boolean zero;
    private boolean other;

    void add(Result result) {
        missing |= result == Result.MISSING;
        zero |= result == Result.ZERO;
        other |= result == Result.OTHER;
    }

    boolean showCalculation() {
        return other;
    }

    /** A workbook may ask to be calculated when it is opened, as such programs have it do. */
    boolean doubtsZero(boolean asksForCalculation) {
        return asksForCalculation || !other;
    }

    boolean areDoubtful(boolean asksForCalculation) {
        return missing || (zero && doubtsZero(asksForCalculation));
    }
}
