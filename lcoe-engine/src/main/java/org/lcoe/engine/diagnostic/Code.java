package org.lcoe.engine.diagnostic;

import java.util.Locale;

/** The kinds of diagnostic. Each has an entry in docs/errors.md. */
public enum Code {
    SYNTAX,
    NUMBER_FORMAT,
    MISPLACED,
    UNREADABLE_FILE,
    BAD_IMPORT,
    BAD_TABLE,
    BAD_SERIES,
    BAD_ACCEPTED,
    LIMIT,
    UNKNOWN_NAME,
    UNKNOWN_UNIT,
    UNKNOWN_KEY,
    DUPLICATE,
    MISSING_KEY,
    MISSING_EXCHANGE,
    MISSING_PERCENT,
    UNIT_MISMATCH,
    BAD_ARGUMENT,
    OUT_OF_RANGE,
    NO_EFFECT,
    AMBIGUOUS,
    CYCLE,
    BAD_CORRELATION,
    ZERO_ENERGY,
    DIVISION_BY_ZERO,
    NOT_FINITE,
    NO_LEARNING,
    IMPLAUSIBLE,
    DOUBLE_COUNTING,
    DOUBLE_LEARNING,
    ADVERSE_LEARNING,
    WIDE_UNCERTAINTY,
    FIRST_ORDER,
    TOO_CLOSE,
    FAVOURABLE_TAIL,
    INDEPENDENCE,
    BEYOND_BENCHMARK,
    TABLE_COVERAGE,
    NEVER_DUE,
    UNPRICED_YEARS,
    LOAN_COVER,
    SEVERAL_SOLUTIONS,
    NO_SOLUTION,
    SWEEP_GAP,
    NOT_EVALUATED,
    TARGET_WEAKENED,
    TARGET_MISSED;

    /** As users see it: {@code unit-mismatch}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
