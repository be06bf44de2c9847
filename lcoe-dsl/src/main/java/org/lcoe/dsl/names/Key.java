package org.lcoe.dsl.names;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.unit.Dimension;

/** The keys of the sections that are not trees of costs. */
@SuppressWarnings("ImmutableEnumChecker") // A dimension is a record of ints.
public enum Key {
    DISCOUNT_RATE("finance", Dimension.NONE, "8%"),
    LIFETIME("finance", Dimension.YEARS, "20 yr"),
    FCR("finance", Dimension.PER_YEAR, "10.8%"),
    CONSTRUCTION("finance", Dimension.YEARS, "2 yr"),
    PRICE("finance", Dimension.MONEY_PER_ENERGY, "160 EUR/MWh"),
    TAX_RATE("finance", Dimension.NONE, "25%"),
    INFLATION("finance", Dimension.NONE, "2%"),
    DEPRECIATION("finance", Dimension.YEARS, "straight_line(10 yr)"),
    RATED_POWER("energy", Dimension.POWER, "5 MW"),
    CAPACITY_FACTOR("energy", Dimension.NONE, "30%"),
    AVAILABILITY("energy", Dimension.NONE, "95%"),
    AEP("energy", Dimension.ENERGY_PER_YEAR, "13_000 MWh/yr"),
    DEGRADATION("energy", Dimension.NONE, "0.5%"),
    INITIAL("deployment", Dimension.POWER, "5 MW"),
    FINAL("deployment", Dimension.POWER, "1 GW"),
    SAMPLES("simulation", Dimension.NONE, "100_000"),
    SEED("simulation", Dimension.NONE, "1"),
    COST("forecast", null, "600 EUR/MWh"),
    CAPACITY("forecast", Dimension.POWER, "10 MW"),
    LEARNING_RATE("forecast", Dimension.NONE, "12%"),
    INSTALLED("forecast", Dimension.POWER, "5 MW"),
    FIRST_YEAR("forecast", Dimension.NONE, "2025"),
    LAST_YEAR("forecast", Dimension.NONE, "2050"),
    GROWTH("forecast", Dimension.NONE, "30%");

    /** The sections that are trees of costs. */
    public static final List<String> COST_SECTIONS = Outcome.COST_SECTIONS;
    /** The sections that hold keys. */
    public static final List<String> SECTIONS = List.of("finance", "energy", "deployment", "simulation", "forecast");

    private final String section;
    private final String word;
    private final @Nullable Dimension dimension;
    private final String example;

    Key(String section, @Nullable Dimension dimension, String example) {
        this.section = section;
        this.word = name().toLowerCase(Locale.ROOT);
        this.dimension = dimension;
        this.example = example;
    }

    /** No two sections share a key's name. */
    public static @Nullable Key named(String word) {
        for (Key key : values()) {
            if (key.word.equals(word)) {
                return key;
            }
        }
        return null;
    }

    public static List<String> wordsOf(String section) {
        return Arrays.stream(values())
                .filter(key -> key.section.equals(section))
                .map(Key::word)
                .toList();
    }

    public String section() {
        return section;
    }

    public String word() {
        return word;
    }

    public String path() {
        return section + "." + word;
    }

    /** Null where any will do. */
    public @Nullable Dimension dimension() {
        return dimension;
    }

    /** A line that sets it, to show in a message. */
    public String example() {
        return word + " = " + example;
    }

    public boolean isPercentage() {
        return example.endsWith("%");
    }

    /** Whether it may be written as 8% or as 8%/yr. */
    public boolean isYearlyRate() {
        return this == DISCOUNT_RATE || this == FCR || this == INFLATION || this == DEGRADATION || this == GROWTH;
    }
}
