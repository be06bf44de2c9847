package org.lcoe.dsl.lower;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The functions of the language. */
public enum Function {
    MIN("min(a, b, ...)"),
    MAX("max(a, b, ...)"),
    ABS("abs(x)"),
    SQRT("sqrt(x)"),
    LN("ln(x)"),
    LOG2("log2(x)"),
    EXP("exp(x)"),
    CEIL("ceil(x)"),
    FLOOR("floor(x)"),
    ROUND("round(x)"),
    IF("if(a < b, x, y)"),
    NORMAL("normal(mean, sd)"),
    UNIFORM("uniform(low, high)"),
    TRIANGULAR("triangular(low, mode, high)"),
    SPLIT_NORMAL("split_normal(low, median, high)"),
    MIXTURE("mixture(a, b, ...)"),
    MEAN_POWER("mean_power(power, sea)"),
    WAVE_FLUX("wave_flux(sea)"),
    FORECAST_AT("forecast_at(1 GW)"),
    FORECAST_IN("forecast_in(2030)"),
    BASE("base(x)"),
    LOWER("lower(x)"),
    UPPER("upper(x)"),
    STD("std(x)"),
    MATURE("mature(x)"),
    LEARNING_RATE("learning_rate(x)"),
    MEAN("mean(x)"),
    PERCENTILE("percentile(x, 90%)"),
    PROBABILITY("probability(x <= y)"),
    CHANGE("change(x)"),
    SOLVE("solve(item, a = b)"),
    RANGE("range(-30%, +80%)"),
    EPRI("epri(simplified, pilot)"),
    STRAIGHT_LINE("straight_line(10 yr)"),
    MACRS("macrs(5 yr)");

    private static final Map<String, Function> BY_WORD = new LinkedHashMap<>();

    static {
        for (Function function : values()) {
            BY_WORD.put(function.word(), function);
        }
    }

    private final String form;

    Function(String form) {
        this.form = form;
    }

    public static @Nullable Function named(String word) {
        return BY_WORD.get(word);
    }

    public static Set<String> words() {
        return Collections.unmodifiableSet(BY_WORD.keySet());
    }

    public String word() {
        return form.substring(0, form.indexOf('('));
    }

    /** How it is called. */
    public String form() {
        return form;
    }

    boolean takesAnyNumber() {
        return form.contains("...");
    }

    boolean accepts(int arguments) {
        int shown = form.length() - form.replace(",", "").length() + 1;
        return takesAnyNumber() ? arguments >= 2 : arguments == shown || (this == MEAN_POWER && arguments == 3);
    }
}
