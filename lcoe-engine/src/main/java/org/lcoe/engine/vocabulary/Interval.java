package org.lcoe.engine.vocabulary;

import java.util.function.DoublePredicate;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Relation;

/** The numbers between two ends, as in {@code above(0).atMost(1)}. */
public record Interval(double low, End lowEnd, double high, End highEnd, boolean whole) implements DoublePredicate {
    /** Whether an end belongs to the interval. */
    public enum End {
        OPEN,
        CLOSED,
        /** With what differs from it by rounding alone. */
        ROUNDED
    }

    public static final Interval ALL =
            new Interval(Double.NEGATIVE_INFINITY, End.CLOSED, Double.POSITIVE_INFINITY, End.CLOSED, false);

    public static Interval above(double low) {
        return new Interval(low, End.OPEN, ALL.high, ALL.highEnd, false);
    }

    public static Interval atLeast(double low) {
        return new Interval(low, End.CLOSED, ALL.high, ALL.highEnd, false);
    }

    public Interval below(double end) {
        return new Interval(low, lowEnd, end, End.OPEN, whole);
    }

    public Interval atMost(double end) {
        return new Interval(low, lowEnd, end, End.CLOSED, whole);
    }

    /** For a figure that is often a sum or a product, and may pass its end by rounding. */
    public Interval atMostAbout(double end) {
        return new Interval(low, lowEnd, end, End.ROUNDED, whole);
    }

    public Interval wholeNumbers() {
        return new Interval(low, lowEnd, high, highEnd, true);
    }

    @Override
    public boolean test(double value) {
        return precedes(low, value, lowEnd)
                && precedes(value, high, highEnd)
                && (!whole || Numbers.same(value, Math.rint(value)));
    }

    private static boolean precedes(double first, double second, End end) {
        return switch (end) {
            case OPEN -> first < second;
            case CLOSED -> first <= second;
            case ROUNDED -> Relation.AT_MOST.holds(first, second);
        };
    }
}
