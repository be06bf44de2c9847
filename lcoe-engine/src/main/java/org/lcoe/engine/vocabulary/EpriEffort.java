package org.lcoe.engine.vocabulary;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The first argument of {@code epri}: how much work went into the estimate. */
public enum EpriEffort implements Word {
    ACTUAL("Recorded costs."),
    DETAILED("A detailed estimate."),
    PRELIMINARY("A preliminary estimate."),
    SIMPLIFIED("A simplified estimate."),
    GOAL("A cost goal.");

    private static final Map<String, EpriEffort> BY_WORD = Vocabulary.index(values());

    private final String word = name().toLowerCase(Locale.ROOT);
    private final String help;

    EpriEffort(String help) {
        this.help = help;
    }

    public static @Nullable EpriEffort named(String word) {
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

    /** The low and high end as fractions; empty where the rating has no such case. */
    public double[] rangeAt(EpriStage stage) {
        int[] percent = percentAt(stage);
        return percent.length == 0 ? new double[0] : new double[] {-percent[0] / 100.0, percent[1] / 100.0};
    }

    /** Percent below and above: EPRI's rating as the IEA-OES cost report prints it in Table 3. */
    private int[] percentAt(EpriStage stage) {
        int[][] row =
                switch (this) {
                    case ACTUAL -> new int[][] {{0, 0}, {}, {}, {}, {}};
                    case DETAILED -> new int[][] {{5, 5}, {10, 10}, {15, 20}, {}, {}};
                    case PRELIMINARY -> new int[][] {{10, 10}, {15, 15}, {20, 20}, {25, 30}, {30, 50}};
                    case SIMPLIFIED -> new int[][] {{15, 15}, {20, 20}, {25, 30}, {30, 30}, {30, 80}};
                    case GOAL -> new int[][] {{}, {30, 70}, {30, 80}, {30, 100}, {30, 200}};
                };
        return switch (stage) {
            case MATURE -> row[0];
            case COMMERCIAL -> row[1];
            case DEMONSTRATION -> row[2];
            case PILOT -> row[3];
            case CONCEPTUAL -> row[4];
        };
    }
}
