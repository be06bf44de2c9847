package org.lcoe.importer;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rows that cost sheets carry beside their costs. */
public enum Fact {
    DISCOUNT_RATE("(real )?(discount rate|wacc|weighted average cost of capital)( real)?"),
    LIFETIME(
            "((project|plant|design|economic|operating|operational|service|useful|technical) ){0,3}life ?(time|span)?( project)?( (in )?years?)?"),
    FCR("(real )?(fcr|fixed charge rate)"),
    AEP("(net )?(aep|annual energy( production| yield| output)?)"),
    RATED_POWER(
            "(total )?(rated|installed|nameplate|plant|project|array|(wind )?farm) (power|capacity|rating)|capacity"),
    DEVICE_POWER(
            "((wind|tidal) )?(turbine|device|wec|machine) (rating|(rated )?(power|capacity))|rated power per (device|turbine)"),
    DEVICES("(number|no) of ((wind|tidal) )?(turbines|devices|wecs|machines|units)"),
    CAPACITY_FACTOR("(net )?capacity factor"),
    AVAILABILITY("availability"),
    /** No cost, and no key of a model either. */
    OTHER("lcoe|leveli[sz]ed cost.*|npv|irr|((financial|economic|general|project) )?(assumptions|parameters)"
            + "|(annual )?revenues?|energy( production)?|performance|inflation( rate)?|tax rate|exchange rate"
            + "|(number|no) of .*|water depth|(total )?((senior|project) )?(equity|debt|loan)( (contribution|amount|share|fraction|financing|funding))?"
            + "|(electricity|energy|strike|power) price|tariff");

    private final Pattern labels;

    Fact(String labels) {
        this.labels = Pattern.compile("(?:" + labels + ")(?: (?:in )?%)?");
    }

    public static @Nullable Fact named(String label) {
        String words = Labels.english(label);
        for (Fact fact : values()) {
            if (fact.labels.matcher(words).matches()) {
                return fact;
            }
        }
        return null;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
