package org.lcoe.importer;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rows that cost sheets carry beside their costs. */
public enum Fact {
    DISCOUNT_RATE("(real )?discount rate|wacc"),
    LIFETIME("((project|plant|design|economic|operating) )?life ?(time)?( years?)?"),
    FCR("fcr|fixed charge rate"),
    AEP("(net )?(aep|annual energy( production| yield| output)?)"),
    RATED_POWER("(rated|installed|total installed) (power|capacity)"),
    CAPACITY_FACTOR("capacity factor"),
    AVAILABILITY("availability"),
    /** No cost, and no key of a model either. */
    OTHER("lcoe|leveli[sz]ed cost.*|npv|irr|((financial|economic|general|project) )?(assumptions|parameters)"
            + "|(annual )?revenues?|energy( production)?|performance|inflation( rate)?|tax rate|exchange rate"
            + "|(number|no) of .*|water depth");

    private final Pattern labels;

    Fact(String labels) {
        this.labels = Pattern.compile(labels);
    }

    public static @Nullable Fact named(String label) {
        String words = Labels.words(label);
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
