package org.lcoe.api;

import java.util.OptionalDouble;
import org.lcoe.engine.diagnostic.Severity;
import org.lcoe.engine.result.Verdict;

/** A target, judged. */
public final class Target {
    private final Verdict verdict;

    Target(Verdict verdict) {
        this.verdict = verdict;
    }

    /** {@return its label, or else its condition as written} */
    public String label() {
        return verdict.label();
    }

    /** {@return whether it is met; a side with no value misses it} */
    public boolean met() {
        return verdict.met();
    }

    /** {@return whether it ends in {@code warning}, so that a miss does not fail the model} */
    public boolean onlyWarns() {
        return verdict.severity() == Severity.WARNING;
    }

    /** {@return the unit of both sides} */
    public String unit() {
        return verdict.measure().unit();
    }

    /** {@return the value that was judged} */
    public OptionalDouble actual() {
        return Figure.optional(verdict.actual());
    }

    /** {@return the value that it was judged against} */
    public OptionalDouble limit() {
        return Figure.optional(verdict.limit());
    }

    @Override
    public String toString() {
        return label() + ": " + verdict.actualText() + (met() ? ", met" : ", missed");
    }
}
