package org.lcoe.engine.unit;

/** How two values are compared. Values that differ by rounding alone are equal. */
public enum Relation {
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    EQUAL("=");

    private final String symbol;

    Relation(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public boolean holds(double left, double right) {
        if (Numbers.same(left, right)) {
            return this != LESS && this != GREATER;
        }
        return wantsLess() ? left < right : this != EQUAL && left > right;
    }

    public boolean wantsLess() {
        return this == LESS || this == AT_MOST;
    }

    /** The same comparison with its sides exchanged. */
    public Relation mirrored() {
        return switch (this) {
            case LESS -> GREATER;
            case AT_MOST -> AT_LEAST;
            case GREATER -> LESS;
            case AT_LEAST -> AT_MOST;
            case EQUAL -> EQUAL;
        };
    }
}
