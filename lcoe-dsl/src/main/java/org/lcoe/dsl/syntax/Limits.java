package org.lcoe.dsl.syntax;

/** The limits on a model's size. */
public final class Limits {
    public static final int FILE_BYTES = 10 * 1024 * 1024;
    public static final int ITEMS = 100_000;
    public static final int DEPTH = 100;
    public static final int TERMS = 10_000;
    public static final int SWEEP_POINTS = 100_000;
    /** Each scenario is the whole model again, and each base(x) the whole formula. */
    public static final int SCENARIOS = 1000;

    public static final int BASE_CALLS = 100;
    /** A file with more syntax errors than this is not a model, and reading stops. */
    public static final int SYNTAX_ERRORS = 200;

    private Limits() {}
}
