package org.lcoe.engine.vocabulary;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Relation;
import org.lcoe.engine.unit.Unit;

/** The rates that {@code learning} takes by name, from the slowest. */
public enum LearningCategory implements Word {
    MATURE(0.025, 0.05, "The learning rate of a mature technology, in the helpful direction."),
    EVOLVING(0.075, 0.10, "The learning rate of an evolving technology, in the helpful direction."),
    EMERGING(0.15, Double.POSITIVE_INFINITY, "The learning rate of an emerging technology, in the helpful direction.");

    private static final Map<String, LearningCategory> BY_WORD = Vocabulary.index(values());

    private final String word = name().toLowerCase(Locale.ROOT);
    private final String help;
    private final double rate;
    private final double most;

    LearningCategory(double rate, double most, String help) {
        this.rate = rate;
        this.most = most;
        this.help = help;
    }

    /** The category that an achieved rate of either sign falls in. */
    public static LearningCategory of(double rate) {
        for (LearningCategory category : values()) {
            if (Relation.AT_MOST.holds(Math.abs(rate), category.most)) {
                return category;
            }
        }
        return EMERGING;
    }

    public static @Nullable LearningCategory named(String word) {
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
        return Unit.PERCENT.format(rate);
    }

    public double rate() {
        return rate;
    }
}
