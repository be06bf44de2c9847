package org.lcoe.engine.unit;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The exponents of money, mass, length, running time and calendar time.
 *
 * <p>Values are kept in the model's currency, m, h and yr, and in the unit of mass that makes the MW coherent. So
 * money, power and energy need no conversion, and ρ·A·v³ is a power all the same.
 */
public record Dimension(int money, int mass, int length, int time, int calendar) {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0);
    public static final Dimension MONEY = new Dimension(1, 0, 0, 0, 0);
    public static final Dimension MASS = new Dimension(0, 1, 0, 0, 0);
    public static final Dimension LENGTH = new Dimension(0, 0, 1, 0, 0);
    public static final Dimension TIME = new Dimension(0, 0, 0, 1, 0);
    public static final Dimension YEARS = new Dimension(0, 0, 0, 0, 1);
    public static final Dimension POWER = new Dimension(0, 1, 2, -3, 0);
    public static final Dimension ENERGY = POWER.times(TIME);
    public static final Dimension FORCE = ENERGY.over(LENGTH);
    public static final Dimension SPEED = LENGTH.over(TIME);
    public static final Dimension PER_YEAR = NONE.over(YEARS);
    public static final Dimension MONEY_PER_YEAR = MONEY.over(YEARS);
    public static final Dimension ENERGY_PER_YEAR = ENERGY.over(YEARS);
    public static final Dimension MONEY_PER_ENERGY = MONEY.over(ENERGY);
    public static final Dimension HOURS_PER_YEAR = TIME.over(YEARS);

    /** The largest exponent that a formula may reach. */
    public static final int MAX_EXPONENT = 12;

    static final double TONNE = 1000 / (1e6 * 3600.0 * 3600 * 3600);

    public Dimension times(Dimension other) {
        return new Dimension(
                money + other.money,
                mass + other.mass,
                length + other.length,
                time + other.time,
                calendar + other.calendar);
    }

    public Dimension over(Dimension other) {
        return times(other.scaled(-1));
    }

    /** Null where an exponent would not be whole, or absurdly large. */
    public @Nullable Dimension power(double exponent) {
        int[] raised = exponents();
        for (int i = 0; i < raised.length; i++) {
            double exact = raised[i] * exponent;
            if (!(Math.abs(exact - Math.rint(exact)) < 1e-9 && Math.abs(exact) <= MAX_EXPONENT)) {
                return null;
            }
            raised[i] = (int) Math.rint(exact);
        }
        return new Dimension(raised[0], raised[1], raised[2], raised[3], raised[4]);
    }

    /** Raised to a whole power. */
    public Dimension scaled(int factor) {
        return new Dimension(money * factor, mass * factor, length * factor, time * factor, calendar * factor);
    }

    private int[] exponents() {
        return new int[] {money, mass, length, time, calendar};
    }

    /** The shortest unit made of the currency, MWh, MW, t, m, h and yr. */
    public Unit standardUnit(String currency) {
        int[] best = {0, 0, mass, length, time};
        for (int powers = Math.min(0, mass); powers <= Math.max(0, mass); powers++) {
            for (int energies : new int[] {0, powers}) {
                Dimension rest = over(POWER.scaled(powers - energies)).over(ENERGY.scaled(energies));
                int[] candidate = {energies, powers - energies, rest.mass, rest.length, rest.time};
                if (weight(candidate) < weight(best)) {
                    best = candidate;
                }
            }
        }
        String[] symbols = {currency, "MWh", "MW", "t", "m", "h", "yr"};
        int[] exponents = {money, best[0], best[1], best[2], best[3], best[4], calendar};
        StringJoiner above = new StringJoiner("*");
        StringBuilder below = new StringBuilder();
        for (int i = 0; i < symbols.length; i++) {
            String part = symbols[i] + (Math.abs(exponents[i]) > 1 ? "^" + Math.abs(exponents[i]) : "");
            if (exponents[i] > 0) {
                above.add(part);
            } else if (exponents[i] < 0) {
                below.append('/').append(part);
            }
        }
        return new Unit(
                (above.length() == 0 && !below.isEmpty() ? "1" : above.toString()) + below, Math.pow(TONNE, best[2]));
    }

    private static int weight(int[] exponents) {
        int weight = 0;
        for (int exponent : exponents) {
            weight += Math.abs(exponent);
        }
        return weight;
    }

    // A record's own equals and hashCode are linked at first use, which a cold run would pay for.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension d
                && money == d.money
                && mass == d.mass
                && length == d.length
                && time == d.time
                && calendar == d.calendar;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(exponents());
    }
}
