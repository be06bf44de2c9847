package org.lcoe.engine.vocabulary;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The second argument of {@code epri}: how far the technology has come. */
public enum EpriStage implements Word {
    MATURE("A mature technology."),
    COMMERCIAL("A technology in commercial use."),
    DEMONSTRATION("A technology at demonstration scale."),
    PILOT("A technology at pilot scale."),
    CONCEPTUAL("An idea, or one tried in the laboratory.");

    private static final Map<String, EpriStage> BY_WORD = Vocabulary.index(values());

    private final String word = name().toLowerCase(Locale.ROOT);
    private final String help;

    EpriStage(String help) {
        this.help = help;
    }

    public static @Nullable EpriStage named(String word) {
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
}
