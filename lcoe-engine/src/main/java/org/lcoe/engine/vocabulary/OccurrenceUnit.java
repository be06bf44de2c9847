package org.lcoe.engine.vocabulary;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the cells of a table of sea states or speeds are, as the word behind {@code in} says. */
public enum OccurrenceUnit implements Word {
    PERCENT("%", "The cells are percentages of the year."),
    FRACTION("fraction", "The cells are fractions of the year."),
    HOURS("h", "The cells are hours in a year."),
    COUNT("count", "The cells are counts, and are divided by their total.");

    private static final Map<String, OccurrenceUnit> BY_WORD = Vocabulary.index(values());

    private final String word;
    private final String help;

    OccurrenceUnit(String word, String help) {
        this.word = word;
        this.help = help;
    }

    public static @Nullable OccurrenceUnit named(String word) {
        return BY_WORD.get(word);
    }

    @Override
    public String word() {
        return word;
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public String detail() {
        return "occurrence";
    }

    /** What stands for the whole year in a table whose cells add up to {@code total}. */
    public double whole(double total, double hoursPerYear) {
        return switch (this) {
            case PERCENT -> 100;
            case FRACTION -> 1;
            case HOURS -> hoursPerYear;
            case COUNT -> total;
        };
    }
}
