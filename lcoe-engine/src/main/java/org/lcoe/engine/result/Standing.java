package org.lcoe.engine.result;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.engine.vocabulary.DeploymentStage;
import org.lcoe.engine.vocabulary.OceanTechnology;

/**
 * The base's estimates beside the ranges of Table 1 of the IEA-OES report, in US dollars.
 *
 * @param rows those that the table has a range for
 */
public record Standing(OceanTechnology technology, DeploymentStage stage, List<Row> rows) {
    public static final String CURRENCY = "USD";
    public static final int PRICE_YEAR = 2014;

    /** What every report says of the ranges. */
    public static final String CAVEAT = "The ranges are from Table 1 of the IEA-OES report, in its money: " + CURRENCY
            + " of " + PRICE_YEAR + ". The model's figures are converted at its own rate, and not to that year.";

    /** A figure that is compared. */
    public enum Indicator {
        CAPEX_PER_KW("Capex", "/kW"),
        OPEX_PER_KW("Opex", "/kW/yr"),
        AVAILABILITY_SHARE("Availability", ""),
        GROSS_CAPACITY_FACTOR("Capacity factor", ""),
        COST_OF_ENERGY("LCOE", "/MWh");

        private final String title;
        private final String per;

        /** A cost is money per something; a fraction has no such unit. */
        Indicator(String title, String per) {
            this.title = title;
            this.per = per;
        }

        public String title() {
            return title;
        }

        /** As the model names it. */
        public String id() {
            return title.toLowerCase(Locale.ROOT).replace(' ', '_');
        }

        /** To show it in. */
        public Unit unit() {
            return isCost() ? new Unit(CURRENCY + per, 1) : Unit.PERCENT;
        }

        /** Whether it is money, of which less is better. The others are fractions. */
        public boolean isCost() {
            return !per.isEmpty();
        }
    }

    /** Where a figure lies against a range. */
    public enum Position {
        BETTER,
        WITHIN,
        WORSE;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The value is null where the model does not have the figure. */
    public record Row(Indicator indicator, @Nullable Double value, double low, double high) {
        public @Nullable Position position() {
            if (value == null) {
                return null;
            }
            if ((value > low && value < high) || Numbers.same(value, low) || Numbers.same(value, high)) {
                return Position.WITHIN;
            }
            return (value < low) == indicator.isCost() ? Position.BETTER : Position.WORSE;
        }

        public String valueText() {
            return value == null ? "not given" : indicator.unit().format(value);
        }

        public String rangeText() {
            Unit unit = indicator.unit();
            return (low == high ? "" : Numbers.format(unit.express(low), Numbers.DIGITS) + " to ") + unit.format(high);
        }
    }

    /** Such as "wave, second array". */
    public String title() {
        return technology.word() + ", " + stage.word().replace('_', ' ');
    }
}
