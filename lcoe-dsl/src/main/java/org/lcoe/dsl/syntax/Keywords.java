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
            "series",
            "param",
            "correlate",
            "target",
            "result",
            "benchmark",
            "scenario",
            "sweep");
    /** The first word of each attribute: {@code at} goes on with {@code most} or {@code least}. */
    public static final Set<String> ATTRIBUTES = Set.of(
            "uncertainty",
            "learning",
            "baseline",
            "at",
            "escalation",
            "every",
            "after",
            "source",
            "for",
            "nominal",
            "prices");
    /** The keywords that came after the first release, and that its files may use as names in more places. */
    private static final Set<String> LATER = Set.of("series", "benchmark", "for", "nominal", "prices");

    static final Set<String> TABLE = Set.of("from", "sheet", "range", "in");
    static final Set<String> SERIES = Set.of("from", "sheet", "range", "column", "in", "dates", "period_ratio");
    static final Set<String> AXIS = Set.of("from", "to", "step", "in");

    private Keywords() {}

    /** Whether a word is an attribute's, and was in the first release. */
    public static boolean isFirstAttribute(String word) {
        return ATTRIBUTES.contains(word) && !LATER.contains(word);
    }

    /** Whether a word is a statement's, and was in the first release. */
    public static boolean isFirstStatement(String word) {
        return STATEMENTS.contains(word) && !LATER.contains(word);
    }

    /** Whether a word behind a number goes on with the statement, and so is no unit. */
    static boolean mayFollowNumber(String word) {
        return ATTRIBUTES.contains(word) || word.equals("to") || word.equals("step") || word.equals("warning");
    }
}
