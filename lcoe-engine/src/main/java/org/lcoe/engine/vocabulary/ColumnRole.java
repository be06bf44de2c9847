package org.lcoe.engine.vocabulary;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a column of a series holds: the word behind {@code column}. */
public enum ColumnRole implements Word {
    TIME("The date, or the date and time, of each record."),
    HEIGHT("The significant wave height."),
    PERIOD("The wave period."),
    SPEED("The speed of the current."),
    EAST("The current's component towards the east, u."),
    NORTH("The current's component towards the north, v.");

    private static final Map<String, ColumnRole> BY_WORD = Vocabulary.index(values());

    private final String help;

    ColumnRole(String help) {
        this.help = help;
    }

    public static @Nullable ColumnRole named(String word) {
        return BY_WORD.get(word);
    }

    /** Whether one series cannot have columns for both. */
    public boolean excludes(ColumnRole other) {
        return this == other || (this != TIME && other != TIME && kind() != other.kind());
    }

    private ColumnRole kind() {
        return this == PERIOD ? HEIGHT : this == NORTH ? EAST : this;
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
