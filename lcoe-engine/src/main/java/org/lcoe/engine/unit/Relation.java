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

    /** On columns: 1 where it holds, 0 where it does not, and NaN where a side is. */
    public void compare(double[] left, double[] right, double[] out, int count) {
        double below = holds(0, 1) ? 1 : 0;
        double above = holds(1, 0) ? 1 : 0;
        for (int i = 0; i < count; i++) {
            double gap = left[i] - right[i];
            if (Math.abs(gap) > 1e-9 * Math.abs(left[i])) {
                out[i] = gap < 0 ? below : above;
            } else {
                out[i] =
                        Double.isNaN(left[i]) || Double.isNaN(right[i]) ? Double.NaN : holds(left[i], right[i]) ? 1 : 0;
            }
        }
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
