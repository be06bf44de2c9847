package org.lcoe.dsl.lower;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.plan.Subject;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Unit;

/**
 * A lowered formula.
 *
 * @param dimension null for a bare 0, which fits any, and for a formula with an error
 * @param display the unit it was written in, where that is clear
 */
record Term(
        int node, @Nullable Dimension dimension, @Nullable Unit display, Set<Trait> traits, int floor, int ceiling) {
    /** What else is known of a formula. */
    enum Trait {
        /** Its error has been reported. */
        FAILED,
        /** It holds a view. */
        VIEWED,
        /** It holds a solve or a change. */
        REEVALUATES,
        /** Its last step subtracts, so that its bounds are value ± zδ. */
        ADDITIVE,
        /** It may be compared with 8% or with 8%/yr. */
        YEARLY_RATE,
        /** It is a forecast cost. */
        FORECAST
    }

    static Term of(int node, @Nullable Dimension dimension, @Nullable Unit display) {
        return new Term(node, dimension, display, Set.of(), -1, -1);
    }

    /** A term made from others, with those of their traits that carry over. */
    static Term from(int node, @Nullable Dimension dimension, @Nullable Unit display, List<Term> operands) {
        Term term = of(node, dimension, display);
        for (Term operand : operands) {
            for (Trait trait : operand.traits) {
                term = trait == Trait.FAILED || trait == Trait.VIEWED || trait == Trait.REEVALUATES
                        ? term.with(trait)
                        : term;
            }
        }
        return term.failed() ? new Term(node, null, null, term.traits, -1, -1) : term;
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    boolean failed() {
        return is(Trait.FAILED);
    }

    Term with(Trait trait) {
        Set<Trait> more = EnumSet.of(trait);
        more.addAll(traits);
        return new Term(node, dimension, display, more, floor, ceiling);
    }

    Term withIf(boolean condition, Trait trait) {
        return condition ? with(trait) : this;
    }

    Term at(int other) {
        return new Term(other, dimension, display, traits, -1, -1);
    }

    Term in(@Nullable Dimension other, @Nullable Unit shown) {
        return new Term(node, other, shown, traits, floor, ceiling);
    }

    Term capped(int newFloor, int newCeiling) {
        return new Term(node, dimension, display, traits, newFloor, newCeiling);
    }

    boolean isPercent() {
        return display != null && display.symbol().startsWith("%");
    }

    Subject subject() {
        return new Subject(node, floor, ceiling, is(Trait.ADDITIVE));
    }
}
