package org.lcoe.dsl.syntax;

import java.util.Set;

/** The words that are keywords where no name could stand. None of them is reserved. */
public final class Keywords {
    public static final Set<String> STATEMENTS = Set.of(
            "model",
            "currency",
            "exchange",
            "hours_per_year",
            "import",
            "table",
            "param",
            "correlate",
            "target",
            "result",
            "scenario",
            "sweep");
    /** The first word of each attribute: {@code at} goes on with {@code most} or {@code least}. */
    public static final Set<String> ATTRIBUTES =
            Set.of("uncertainty", "learning", "baseline", "at", "escalation", "every", "after", "source");

    static final Set<String> TABLE = Set.of("from", "sheet", "in");
    static final Set<String> AXIS = Set.of("from", "to", "step", "in");

    private Keywords() {}

    /** Whether a word behind a number goes on with the statement, and so is no unit. */
    static boolean mayFollowNumber(String word) {
        return ATTRIBUTES.contains(word) || word.equals("to") || word.equals("step") || word.equals("warning");
    }
}
