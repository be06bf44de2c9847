package org.lcoe.dsl.lower;

import org.jspecify.annotations.Nullable;
import org.lcoe.engine.cash.Timing;

/**
 * A symbol's nodes; -1 for those that it does not have.
 *
 * @param sum the sum of a group's members
 * @param source the index of its own uncertainty factor
 * @param amount what a timed opex item pays in the first year's money
 * @param escalation a price's
 */
record LoweredItem(
        Term term,
        int formulaSlot,
        int valueSlot,
        int sum,
        int source,
        int amount,
        @Nullable Timing timing,
        int escalation) {
    static LoweredItem plain(Term term) {
        return new LoweredItem(term, term.node(), term.node(), -1, -1, -1, null, -1);
    }
}
