package org.lcoe.report.xlsx;

import java.util.List;
import org.lcoe.engine.result.Outcome;

/** The two sheets of the base or of a scenario, by their names, and where things stand on them. */
record OutcomeSheets(Outcome outcome, String breakdown, String cashFlow, List<ItemRow> rows) {
    /** Of the items, and of the years. */
    static final int FIRST_ROW = 4;

    private static final int VALUE = 2;
    /** An empty row and a heading. */
    private static final int GAP = 2;

    static OutcomeSheets reserve(Workbook book, Outcome outcome) {
        boolean isBase = outcome.name().isEmpty();
        return new OutcomeSheets(
                outcome,
                book.reserve(isBase ? "Breakdown" : "Scenario " + outcome.name()),
                book.reserve(isBase ? "Cash flow" : "Cash flow " + outcome.name()),
                ItemRow.of(outcome));
    }

    /** The rows count from 0. */
    CellAddress valueIn(int row) {
        return new CellAddress(breakdown, VALUE, FIRST_ROW + row);
    }

    CellAddress firstWorking() {
        return valueIn(rows.size() + GAP);
    }

    /** Year 0 in a column of the cash flow. Column 0 has the years. */
    CellAddress column(int index) {
        return new CellAddress(cashFlow, 1 + index, FIRST_ROW);
    }

    String title(String ofBase) {
        return outcome.name().isEmpty()
                ? ofBase
                : ofBase + " of scenario " + outcome.name() + (outcome.label().isEmpty() ? "" : ": " + outcome.label());
    }
}
