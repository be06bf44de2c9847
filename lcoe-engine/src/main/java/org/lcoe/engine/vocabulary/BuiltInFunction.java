package org.lcoe.engine.vocabulary;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions of the language. A call is never a user's name, so a new one takes no name from anybody. */
public enum BuiltInFunction implements Word {
    MIN(Category.ARITHMETIC, "a, b, ...", "The least of its arguments."),
    MAX(Category.ARITHMETIC, "a, b, ...", "The greatest of its arguments."),
    ABS(Category.ARITHMETIC, "x", "x without its sign."),
    SQRT(Category.ARITHMETIC, "x", "The square root."),
    LN(Category.ARITHMETIC, "x", "The natural logarithm."),
    LOG2(Category.ARITHMETIC, "x", "The logarithm to base 2: the number of doublings."),
    EXP(Category.ARITHMETIC, "x", "e to the power x."),
    CEIL(Category.ARITHMETIC, "x", "x rounded up to a whole number."),
    FLOOR(Category.ARITHMETIC, "x", "x rounded down to a whole number."),
    ROUND(Category.ARITHMETIC, "x", "The nearest whole number."),
    IF(Category.ARITHMETIC, "a < b, x, y", "x where the comparison holds, else y."),

    NORMAL(Category.DISTRIBUTION, "mean, sd", "A normal distribution. The estimate takes its mean."),
    UNIFORM(Category.DISTRIBUTION, "low, high", "A uniform distribution. The estimate takes its midpoint."),
    TRIANGULAR(Category.DISTRIBUTION, "low, mode, high", "A triangular distribution. The estimate takes its mode."),
    SPLIT_NORMAL(
            Category.DISTRIBUTION,
            "low, median, high",
            "Half the samples on each side of the median, with low and high two standard deviations away."),
    PERT(
            Category.DISTRIBUTION,
            "low, mode, high",
            "A Beta-PERT distribution: like a triangular one, with thinner tails. The estimate takes its mode."),
    EVENT(
            Category.DISTRIBUTION,
            "chance, amount",
            "The amount with that chance, else 0. The estimate takes chance times amount."),
    MIXTURE(
            Category.DISTRIBUTION,
            "a, b, ...",
            "Each sample takes one of the arguments, with equal weights. The estimate takes their mean."),

    MEAN_POWER(
            Category.RESOURCE,
            "power, sea[, cut_out]",
            "A power table weighted by a table of occurrence or a series. A third argument is the cut-out height or speed."),
    WAVE_FLUX(Category.RESOURCE, "sea", "The mean wave power per metre of crest, in deep water."),
    ACCESS(
            Category.RESOURCE,
            "sea, 2 m, 24 h",
            "The share of a series' records that start a weather window: so long at or below that height or speed."),
    WAITING_TIME(
            Category.RESOURCE,
            "sea, 2 m, 24 h",
            "The mean time until the next weather window starts: so long at or below that height or speed."),
    CELL(
            Category.RESOURCE,
            "\"costs.xlsx\", \"'Sheet 1'!B2\"",
            "The number in a workbook's cell or defined name. Multiply it by its unit, as in * 1 USD."),

    FORECAST_AT(Category.FORECAST, "1 GW", "The forecast cost at a cumulative capacity."),
    FORECAST_IN(Category.FORECAST, "2030", "The forecast cost in a year."),

    BASE(Category.SCENARIO, "x", "The original formula or sum of the item that this line replaces."),

    LOWER(Category.VIEW, "x", "The lower bound of the first-order 80% range."),
    UPPER(Category.VIEW, "x", "The upper bound of the first-order 80% range."),
    STD(Category.VIEW, "x", "The first-order standard deviation, as a part of the value."),
    MATURE(Category.VIEW, "x", "The value after learning, at the final capacity."),
    LEARNING_RATE(
            Category.VIEW, "x", "The learning rate that x achieves from its pessimistic bound to its mature value."),
    MEAN(Category.VIEW, "x", "The mean of the samples."),
    PERCENTILE(Category.VIEW, "x, 90%", "The value that this share of the samples lies below."),
    PROBABILITY(Category.VIEW, "x <= y", "The share of the samples in which the comparison holds."),
    CHANGE(Category.VIEW, "x", "The relative change from the figures accepted with lcoe:accept."),
    SOLVE(Category.VIEW, "item, a = b", "The value of the item that makes a equal b."),

    RANGE(Category.UNCERTAINTY, "-30%, +80%", "The 80% interval around the figure."),
    EPRI(
            Category.UNCERTAINTY,
            "simplified, pilot",
            "EPRI's range of accuracy, by the effort of the estimate and the status of the technology."),

    IEA_OES(
            Category.BENCHMARK,
            "wave, second_array",
            "The ranges of cost and performance that developers reported to IEA-OES, by technology and stage."),

    STRAIGHT_LINE(Category.SCHEDULE, "10 yr", "Equal parts over so many years."),
    MACRS(Category.SCHEDULE, "5 yr", "The US half-year tables, from 3 to 20 years."),
    DECLINING_BALANCE(Category.SCHEDULE, "18%", "This share of what is left, each year."),
    SCHEDULE(Category.SCHEDULE, "60%, ...", "These shares of the investment, in years 1, 2 and so on.");

    /** What a function is for, which says where it may stand. */
    public enum Category {
        /** In any formula. */
        ARITHMETIC,
        /** In any formula that is sampled. */
        DISTRIBUTION,
        /** In any formula; it reads tables, series or cells. */
        RESOURCE,
        /** In any formula of a model with a forecast. */
        FORECAST,
        /** In a scenario's formula. */
        SCENARIO,
        /** In a result, a target or a sweep's show line. */
        VIEW,
        /** Behind {@code uncertainty}. */
        UNCERTAINTY,
        /** Behind {@code benchmark}. */
        BENCHMARK,
        /** As the value of {@code depreciation}. */
        SCHEDULE
    }

    private static final Map<String, BuiltInFunction> BY_WORD = Vocabulary.index(values());

    private final String word = name().toLowerCase(Locale.ROOT);
    private final String help;
    private final Category category;
    private final String arguments;
    private final int required;
    private final int optional;

    /** The arguments are as users are shown them: {@code a, b, ...} for any number, {@code a[, b]} for an optional one. */
    BuiltInFunction(Category category, String arguments, String help) {
        int bracket = arguments.indexOf('[');
        this.category = category;
        this.arguments = bracket < 0 ? arguments : arguments.substring(0, bracket);
        this.help = help;
        required = commas(this.arguments) + (arguments.endsWith("...") ? 0 : 1);
        optional = commas(arguments) - commas(this.arguments);
    }

    private static int commas(String text) {
        return text.length() - text.replace(",", "").length();
    }

    public static List<BuiltInFunction> of(Category category) {
        return Arrays.stream(values())
                .filter(function -> function.category == category)
                .toList();
    }

    public static @Nullable BuiltInFunction named(String word) {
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
        return "(" + arguments + ")";
    }

    /** How it is called, with the arguments that it needs. */
    public String signature() {
        return word + detail();
    }

    public Category category() {
        return category;
    }

    public boolean takesAnyNumber() {
        return arguments.endsWith("...");
    }

    public boolean accepts(int count) {
        return count >= required && (takesAnyNumber() || count <= required + optional);
    }
}
