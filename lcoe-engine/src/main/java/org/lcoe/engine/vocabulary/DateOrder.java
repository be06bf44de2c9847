package org.lcoe.engine.vocabulary;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a series' dates are written where the dates do not show it: the word behind {@code dates}. */
public enum DateOrder implements Word {
    DAY_FIRST("03/04/2020 is in April."),
    MONTH_FIRST("03/04/2020 is in March."),
    YEAR_FIRST("20/03/04 is in March 2020.");

    private static final Map<String, DateOrder> BY_WORD = Vocabulary.index(values());

    private final String help;

    DateOrder(String help) {
        this.help = help;
    }

    public static @Nullable DateOrder named(String word) {
        return BY_WORD.get(word);
    }

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String help() {
        return help;
    }
}
