package org.lcoe.engine.vocabulary;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Unit;

/** The named sizes of an uncertainty, from the widest. */
public enum UncertaintyClass implements Word {
    VERY_HIGH(0.43, 5, "Class 5: a concept screening. The percentage is the log-standard deviation."),
    HIGH(0.27, 4, "Class 4: a feasibility study. The percentage is the log-standard deviation."),
    MEDIUM_HIGH(0.225, 0, "Between classes 4 and 3. The percentage is the log-standard deviation."),
    MEDIUM(0.18, 3, "Class 3: a budget estimate. The percentage is the log-standard deviation."),
    LOW_MEDIUM(0.155, 0, "Between classes 3 and 2. The percentage is the log-standard deviation."),
    LOW(0.13, 2, "Class 2: a control estimate. The percentage is the log-standard deviation."),
    VERY_LOW(0.07, 1, "Class 1: a check estimate or a bid. The percentage is the log-standard deviation."),
    NONE(0, 0, "The figure is certain.");

    private static final Map<String, UncertaintyClass> BY_WORD = Vocabulary.index(values());

    private final String word = name().toLowerCase(Locale.ROOT);
    private final String help;
    private final double sigma;
    private final int number;

    UncertaintyClass(double sigma, int number, String help) {
        this.sigma = sigma;
        this.number = number;
        this.help = help;
    }

    /** The one that {@code class 3} stands for, from the text behind {@code class}. */
    public static @Nullable UncertaintyClass numbered(String number) {
        for (UncertaintyClass each : values()) {
            if (each.number > 0 && number.equals(Integer.toString(each.number))) {
                return each;
            }
        }
        return null;
    }

    public static @Nullable UncertaintyClass named(String word) {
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
        return Unit.PERCENT.format(sigma);
    }

    /** The log-standard deviation. */
    public double sigma() {
        return sigma;
    }

    /** From 1, the surest, to 5; 0 for a class that has no number. */
    public int number() {
        return number;
    }
}
