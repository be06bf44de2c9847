package org.lcoe.engine.steps;

import java.util.Arrays;
import java.util.Comparator;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.plan.Plan;
import org.lcoe.engine.unit.Unit;

/**
 * What a correlate line says of the sources of one rank in its items.
 *
 * @param sources ascending
 */
record Tie(Plan.Correlated line, int rank, int[] sources, double coefficient) {
    /** Each before those that override it. */
    static final Comparator<Tie> OUTER_FIRST = Comparator.comparing((Tie tie) -> !tie.isWithin())
            .thenComparingInt(tie -> tie.isWithin() ? -tie.sources.length : 0)
            .thenComparingInt(tie -> tie.isWithin() ? -tie.line.items().size() : 0);

    boolean isWithin() {
        return !line.within().isEmpty();
    }

    /** Whether both are a within, and this is about a part of what the other is about. */
    boolean isInside(Tie other) {
        return isWithin()
                && OUTER_FIRST.compare(other, this) < 0
                && Arrays.stream(sources).allMatch(source -> Arrays.binarySearch(other.sources, source) >= 0);
    }

    Diagnostic weakerThan(Tie outer) {
        String least = Unit.NONE.format(outer.coefficient);
        return Diagnostic.error(
                Code.BAD_CORRELATION,
                line.location(),
                "the correlation within " + line.within() + " is weaker than the " + least + " within "
                        + outer.line.within() + ", which holds it",
                "write " + least + " or more, or name the other groups in the outer line");
    }
}
