package org.lcoe.dsl.lower;

import org.jspecify.annotations.Nullable;
import org.lcoe.engine.cash.Timing;
import org.lcoe.engine.unit.Dimension;

/**
 * A symbol's nodes.
 *
 * @param summand what its group's sum takes of it
 * @param amount its value before its timing
 * @param lumpSum whether its formula is an amount of money, and its value that amount spread over the years
 */
record LoweredItem(
        Term term,
        int formulaSlot,
        int valueSlot,
        int summand,
        int amount,
        @Nullable Timing timing,
        boolean lumpSum) {

    static LoweredItem plain(Term term) {
        return untimed(term, term.node(), term.node());
    }

    static LoweredItem untimed(Term term, int formulaSlot, int valueSlot) {
        return new LoweredItem(term, formulaSlot, valueSlot, term.node(), term.node(), null, false);
    }

    /** Its value, in the dimension of its formula. */
    Term asWritten() {
        return lumpSum ? term.in(Dimension.MONEY, null) : term;
    }
}
