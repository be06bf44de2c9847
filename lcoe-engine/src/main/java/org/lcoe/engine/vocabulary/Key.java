package org.lcoe.engine.vocabulary;

import static org.lcoe.engine.vocabulary.Interval.above;
import static org.lcoe.engine.vocabulary.Interval.atLeast;
import static org.lcoe.engine.vocabulary.Section.DEPLOYMENT;
import static org.lcoe.engine.vocabulary.Section.ENERGY;
import static org.lcoe.engine.vocabulary.Section.FINANCE;
import static org.lcoe.engine.vocabulary.Section.FORECAST;
import static org.lcoe.engine.vocabulary.Section.LOAN;
import static org.lcoe.engine.vocabulary.Section.SIMULATION;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Dimension;

/** The keys of the sections that are not trees of costs. */
@SuppressWarnings("ImmutableEnumChecker") // Dimensions, ranges and the lists here are immutable.
public enum Key implements BuiltInName {
    DISCOUNT_RATE(
            FINANCE,
            Dimension.NONE,
            "8%",
            ValidRange.YEARLY_RATE.plausibleFrom(0.002).usually(atLeast(0), "write it without a minus sign"),
            "The real yearly cost of capital.",
            Trait.YEARLY_RATE,
            Trait.USUAL),
    LIFETIME(
            FINANCE,
            Dimension.YEARS,
            "20 yr",
            ValidRange.DURATION.usually(atLeast(1).atMost(150), "check yr against month"),
            "The years of operation.",
            Trait.USUAL),
    FCR(
            FINANCE,
            Dimension.PER_YEAR,
            "10.8%",
            ValidRange.ANY
                    .share(above(0).atMost(1), "above 0% and at most 100%")
                    .plausibleFrom(0.01)
                    .usually(
                            Interval.ALL.below(0.6),
                            "write the part of the investment that one year pays for, as in 10.8%"),
            "Fixed charge rate: the part of the investment that each year must pay for.",
            Trait.YEARLY_RATE),
    CONSTRUCTION(
            FINANCE,
            Dimension.YEARS,
            "2 yr",
            ValidRange.DURATION_OR_ZERO.usually(Interval.ALL.atMost(15), "check yr against month"),
            "The years of building, over which capex is spent evenly."),
    PRICE(
            FINANCE,
            Dimension.MONEY_PER_ENERGY,
            "160 EUR/MWh",
            ValidRange.ANY.usually(atLeast(0), "write it without a minus sign"),
            "What the energy sells for. It gives npv, irr, payback and profitability_index."),
    TAX_RATE(
            FINANCE,
            Dimension.NONE,
            "25%",
            ValidRange.ANY
                    .share(atLeast(0).below(1), "at least 0% and below 100%")
                    .plausibleFrom(0.01),
            "The tax on profit."),
    INFLATION(
            FINANCE,
            Dimension.NONE,
            "2%",
            ValidRange.YEARLY_GROWTH,
            "The yearly inflation, which links real money to money of the day.",
            Trait.YEARLY_RATE),
    DEPRECIATION(
            FINANCE,
            Dimension.YEARS,
            "straight_line(10 yr)",
            ValidRange.ANY,
            "The tax schedule: straight_line, macrs, declining_balance, schedule, or a sum of shares of them.",
            Trait.SCHEDULE),
    PRICE_INDEX(FINANCE, null, "cpi", ValidRange.ANY, "A table of year and index, by which prices go.", Trait.TABLE),
    TAX_LOSSES(FINANCE, TaxLosses.values(), "What becomes of a loss: refunded, unless given, or carried_forward."),
    GRANT(
            FINANCE,
            Dimension.MONEY,
            "1 MEUR",
            ValidRange.NOT_NEGATIVE,
            "Untaxed money at the start. lcoe leaves it out."),
    INVESTMENT_CREDIT(
            FINANCE,
            Dimension.NONE,
            "30%",
            ValidRange.LARGE_SHARE,
            "A share of investment less grant, paid untaxed at the end of year 1."),
    PRODUCTION_CREDIT(
            FINANCE, Dimension.MONEY_PER_ENERGY, "28 EUR/MWh", ValidRange.NOT_NEGATIVE, "Untaxed money for each MWh."),
    EQUITY_RETURN(
            FINANCE,
            Dimension.NONE,
            "12%",
            ValidRange.INTEREST,
            "The nominal yearly return that the owners ask. The discount rate with inflation, unless given.",
            Trait.YEARLY_RATE),

    RATE(LOAN, Dimension.NONE, "6%", ValidRange.INTEREST, "The nominal interest.", Trait.YEARLY_RATE, Trait.USUAL),
    TERM(LOAN, Dimension.YEARS, "15 yr", ValidRange.TERM, "The years to the last payment.", Trait.USUAL),
    SHARE(
            LOAN,
            Dimension.NONE,
            "60%",
            ValidRange.LARGE_SHARE,
            "The debt's share of all that is funded. With dscr, its cap.",
            Trait.USUAL),
    DSCR(LOAN, Dimension.NONE, "1.3", ValidRange.COVER_RATIO, "Sizes the loan: each payment is the cover over this."),
    REPAYMENT(LOAN, Repayment.values(), "How the loan is paid back: annuity, unless given, or equal_principal."),
    GRACE(LOAN, Dimension.YEARS, "2 yr", ValidRange.DURATION_OR_ZERO, "The first years of the term, of interest only."),
    FEE(LOAN, Dimension.NONE, "2%", ValidRange.FEE, "A share of the debt, paid at the start and not deductible."),
    RESERVE(LOAN, Dimension.YEARS, "6 month", ValidRange.RESERVE, "The part of next year's payment that is held."),
    WORKING_CAPITAL(LOAN, Dimension.YEARS, "6 month", ValidRange.RESERVE, "The part of next year's opex that is held."),
    RESERVE_INTEREST(LOAN, Dimension.NONE, "2%", ValidRange.INTEREST, "What both reserves earn.", Trait.YEARLY_RATE),

    RATED_POWER(ENERGY, Dimension.POWER, "5 MW", ValidRange.SOME_ENERGY, "The installed capacity.", Trait.USUAL),
    CAPACITY_FACTOR(
            ENERGY,
            Dimension.NONE,
            "30%",
            ValidRange.SOME_ENERGY
                    .share(Interval.ALL.atMostAbout(1), "at most 100%")
                    .plausibleFrom(0.01),
            "The mean power as a part of the rated power, before availability.",
            Trait.CAPPED_AT_WHOLE,
            Trait.USUAL),
    AVAILABILITY(
            ENERGY,
            Dimension.NONE,
            "95%",
            CAPACITY_FACTOR.range.usually(atLeast(0.25), "if that is the time out of service, write 100% less it"),
            "The part of the time in which the plant can run. 100% unless given.",
            Trait.CAPPED_AT_WHOLE),
    LOSSES(
            ENERGY,
            Dimension.NONE,
            "5%",
            ValidRange.ANY
                    .share(atLeast(0).below(1), "at least 0% and below 100%")
                    .plausibleFrom(0.002)
                    .usually(Interval.ALL.below(0.6), "if that is an efficiency, write 100% less it"),
            "The share of what capacity_factor gives that is lost, as in wakes and cables. A group of losses sums.",
            Trait.CAPPED_AT_WHOLE),
    AEP(
            ENERGY,
            Dimension.ENERGY_PER_YEAR,
            "13_000 MWh/yr",
            ValidRange.SOME_ENERGY,
            "Annual energy production, in the first year. A power given for it is the mean power."),
    DEGRADATION(
            ENERGY,
            Dimension.NONE,
            "0.5%",
            ValidRange.YEARLY_RATE
                    .plausibleFrom(0.0003)
                    .usually(atLeast(0), "this makes production grow: write a fall without a minus sign"),
            "The yearly fall in production.",
            Trait.YEARLY_RATE),

    INITIAL(
            DEPLOYMENT,
            Dimension.POWER,
            "5 MW",
            ValidRange.POSITIVE,
            "The cumulative capacity at today's costs. rated_power unless given."),
    FINAL(
            DEPLOYMENT,
            Dimension.POWER,
            "1 GW",
            ValidRange.POSITIVE,
            "The cumulative capacity at maturity. 1 GW unless given.",
            Trait.USUAL),

    SAMPLES(
            SIMULATION,
            Dimension.NONE,
            "100_000",
            ValidRange.ANY
                    .within(atLeast(2).wholeNumbers(), "a whole number, 2 or more")
                    .limit(ValidRange.MAX_SAMPLES, "at most 100 million"),
            "The number of Monte Carlo samples. 100_000 unless given.",
            Trait.USUAL),
    SEED(
            SIMULATION,
            Dimension.NONE,
            "1",
            ValidRange.ANY.within(atLeast(-1e15).atMost(1e15).wholeNumbers(), "a whole number of up to 15 digits"),
            "Where the random numbers start. 1 unless given."),

    COST(FORECAST, null, "600 EUR/MWh", ValidRange.ANY, "The cost at the starting capacity. lcoe unless given."),
    CAPACITY(
            FORECAST,
            Dimension.POWER,
            "10 MW",
            ValidRange.POSITIVE,
            "The cumulative capacity at which the cost holds. deployment.initial unless given."),
    LEARNING_RATE(
            FORECAST,
            Dimension.NONE,
            "12%",
            ValidRange.LEARNING_RATE,
            "The fall in cost with each doubling of capacity.",
            Trait.USUAL),
    INSTALLED(
            FORECAST,
            Dimension.POWER,
            "5 MW",
            ValidRange.POSITIVE,
            "The cumulative capacity in the first year; or a table of year and cumulative capacity, in place of growth."),
    FIRST_YEAR(
            FORECAST,
            Dimension.NONE,
            "2025",
            ValidRange.CALENDAR_YEAR,
            "The first year of the forecast.",
            Trait.CALENDAR_YEAR),
    LAST_YEAR(
            FORECAST,
            Dimension.NONE,
            "2050",
            ValidRange.CALENDAR_YEAR,
            "The last year of the forecast.",
            Trait.CALENDAR_YEAR),
    GROWTH(
            FORECAST,
            Dimension.NONE,
            "30%",
            ValidRange.PERCENTAGE.within(above(-1), "above -100%").plausibleFrom(0.01),
            "The yearly growth of cumulative capacity.",
            Trait.YEARLY_RATE);

    /** What sets a key apart from a plain figure. */
    public enum Trait {
        /** It may be written as 8% or as 8%/yr. */
        YEARLY_RATE,
        /** Its bounds, mature value and samples stop at 100%. */
        CAPPED_AT_WHOLE,
        /** It is a date, shown without a separator of thousands. */
        CALENDAR_YEAR,
        /** It holds a schedule of depreciation, which is no value that a formula could use. */
        SCHEDULE,
        /** It holds the name of a table. */
        TABLE,
        /** A new section starts with it. */
        USUAL
    }

    /** What the npv includes and the LCOE leaves out. */
    public static final List<Key> SUPPORT = List.of(GRANT, INVESTMENT_CREDIT, PRODUCTION_CREDIT);

    private static final Map<String, Key> BY_WORD = Vocabulary.index(values());
    private static final Map<String, Key> BY_PATH = new HashMap<>();

    static {
        for (Key key : values()) {
            BY_PATH.put(key.path, key);
        }
    }

    private final String word = name().toLowerCase(Locale.ROOT);
    private final Section section;
    private final String path;
    private final @Nullable Dimension dimension;
    private final String example;
    private final ValidRange range;
    private final String help;
    private final List<Trait> traits;
    private final List<Word> choices;

    Key(
            Section section,
            @Nullable Dimension dimension,
            String example,
            ValidRange range,
            String help,
            Trait... traits) {
        this(section, dimension, example, range, help, List.of(traits), List.of());
    }

    /** A key that holds one of some words, of which the first is the default. */
    Key(Section section, Word[] choices, String help) {
        this(section, null, choices[0].word(), ValidRange.ANY, help, List.of(), List.of(choices));
    }

    Key(
            Section section,
            @Nullable Dimension dimension,
            String example,
            ValidRange range,
            String help,
            List<Trait> traits,
            List<Word> choices) {
        this.section = section;
        this.path = section.word() + "." + word;
        this.dimension = dimension;
        this.example = example;
        this.range = range;
        this.help = help;
        this.traits = traits;
        this.choices = choices;
    }

    /** No two sections share a key's name. */
    public static @Nullable Key named(String word) {
        return BY_WORD.get(word);
    }

    public static @Nullable Key at(String path) {
        return BY_PATH.get(path);
    }

    public Section section() {
        return section;
    }

    @Override
    public String word() {
        return word;
    }

    @Override
    public String path() {
        return path;
    }

    /** The second is for its default, where a param has the first. */
    @Override
    public List<String> paths() {
        return yields() ? List.of(path, ComputedFigure.SPARE_SCOPE + "." + word) : List.of(path);
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public @Nullable Dimension dimension() {
        return dimension;
    }

    @Override
    public String detail() {
        if (isPercentage()) {
            return Dimension.PER_YEAR.equals(dimension) ? "%/yr" : "%";
        }
        return hasValue() ? BuiltInName.super.detail() : "";
    }

    /** A line that sets it, to show in a message. Money in it is in EUR. */
    public String example() {
        return word + " = " + example;
    }

    public ValidRange range() {
        return range;
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** The words that it may hold, the default first; empty for a key that holds a formula. */
    public List<Word> choices() {
        return choices;
    }

    public @Nullable Word choice(String spelling) {
        return choices.stream()
                .filter(choice -> choice.word().equals(spelling))
                .findFirst()
                .orElse(null);
    }

    /** Whether a formula can use it. */
    public boolean hasValue() {
        return !is(Trait.SCHEDULE) && !is(Trait.TABLE) && choices.isEmpty();
    }

    public boolean isPercentage() {
        return example.endsWith("%");
    }
}
