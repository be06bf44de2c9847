package org.lcoe.engine.vocabulary;

import static org.lcoe.engine.vocabulary.Interval.above;
import static org.lcoe.engine.vocabulary.Interval.atLeast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;

/** What a figure can be, and what it plausibly is: rules on the estimate, of which the first broken one is reported. */
public record ValidRange(List<Rule> rules) {
    /** The longest lifetime, construction time or depreciation schedule, in years. */
    public static final int MAX_YEARS = 1000;
    /** The most samples that a run draws. */
    public static final int MAX_SAMPLES = 100_000_000;

    public static final ValidRange ANY = new ValidRange(List.of());
    public static final ValidRange POSITIVE = ANY.within(above(0), "above 0");
    public static final ValidRange NOT_NEGATIVE = ANY.within(atLeast(0), "0 or more");
    /** A figure that may pass 100%, but only where the text says so with a %. */
    public static final ValidRange PERCENTAGE =
            ANY.and(Breach.BARE_PERCENTAGE, atLeast(-1).atMost(1), "");

    public static final ValidRange SHARE = ANY.share(atLeast(0).atMostAbout(1), "from 0% to 100%");
    public static final ValidRange DURATION = POSITIVE.limit(MAX_YEARS, "at most 1,000 yr");
    public static final ValidRange DURATION_OR_ZERO = NOT_NEGATIVE.limit(MAX_YEARS, "at most 1,000 yr");
    public static final ValidRange CALENDAR_YEAR =
            ANY.within(atLeast(0).atMost(9999).wholeNumbers(), "a calendar year");
    /** A factor of the energy. */
    public static final ValidRange SOME_ENERGY = ANY.and(Breach.NO_ENERGY, above(0), "above 0");

    private static final ValidRange RATE = ANY.share(above(-1).below(1), "between -100% and 100%");
    /** A yearly rate written bare and as high as 0.3 is far more likely a percentage without its sign. */
    public static final ValidRange YEARLY_RATE = RATE.and(
                    Breach.BARE_RATE, above(-0.3).below(0.3), "")
            .usually(above(-0.5).below(0.5), "write the change in one year, as in 2%, and not what is left after it");

    /** Nobody counts on less than a thousandth a year. */
    public static final ValidRange YEARLY_GROWTH = YEARLY_RATE.plausibleFrom(0.001);

    static final ValidRange INTEREST =
            YEARLY_RATE.plausibleFrom(0.002).usually(atLeast(0), "write it without a minus sign");
    static final ValidRange LARGE_SHARE = SHARE.plausibleFrom(0.01);
    static final ValidRange FEE =
            SHARE.plausibleFrom(0.0005).usually(Interval.ALL.atMost(0.15), "write a share of the debt, as in 2%");
    static final ValidRange TERM = DURATION.usually(atLeast(1), "check yr against month");
    static final ValidRange RESERVE = DURATION_OR_ZERO.usually(Interval.ALL.atMost(2), "check yr against month");
    static final ValidRange COVER_RATIO = POSITIVE.usually(
            atLeast(1).atMost(10), "write cover over payment, as in 1.3, and not the margin or a percentage");

    public static final ValidRange LEARNING_RATE =
            RATE.and(Breach.PROGRESS_RATIO, Interval.ALL.atMost(0.5), "").plausibleFrom(0.003);

    /** What it means when a value is not allowed by a rule, and so what the user is told. */
    public enum Breach {
        /** An error. */
        OUT_OF_RANGE,
        /** An error in a fraction, which may only lack its %. */
        NOT_A_SHARE,
        /** An error: the value has a meaning, but is more than lcoe takes. */
        OVER_LIMIT,
        /** An error: there is no LCOE. */
        NO_ENERGY,
        /** An error where the formula is a bare number. */
        BARE_PERCENTAGE,
        /** A warning where the formula is a bare number below 1. */
        BARE_RATE,
        /** A warning: 85% was probably meant as a fall of 15%. */
        PROGRESS_RATIO,
        /** A warning where the formula is a percentage: a spreadsheet's 0.08 with a % put behind it. */
        TINY_PERCENTAGE,
        /** A warning: the value can be, but seldom is. The words are the help. */
        UNLIKELY
    }

    /** The words say what is allowed in a message, behind "it must be". */
    public record Rule(Breach breach, DoublePredicate allowed, String words) {}

    public ValidRange within(DoublePredicate allowed, String words) {
        return and(Breach.OUT_OF_RANGE, allowed, words);
    }

    /** As {@link #within}, for a fraction that is written as a percentage. */
    public ValidRange share(DoublePredicate allowed, String words) {
        return and(Breach.NOT_A_SHARE, allowed, words);
    }

    public ValidRange limit(double most, String words) {
        return and(Breach.OVER_LIMIT, Interval.ALL.atMost(most), words);
    }

    /** A percentage that is nearer to 0 than this, and is not 0, gets a warning. */
    public ValidRange plausibleFrom(double least) {
        return and(Breach.TINY_PERCENTAGE, value -> Math.abs(value) >= least, "");
    }

    /** Any other value gets a warning, whose help names the slip that most likely gave it. */
    public ValidRange usually(DoublePredicate likely, String help) {
        return and(Breach.UNLIKELY, likely, help);
    }

    private ValidRange and(Breach breach, DoublePredicate allowed, String words) {
        List<Rule> more = new ArrayList<>(rules);
        more.add(new Rule(breach, allowed, words));
        return new ValidRange(List.copyOf(more));
    }
}
