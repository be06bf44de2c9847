package org.lcoe.ide;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.Outcome;
import org.lcoe.engine.result.ResultFigure;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.result.Verdict;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;

/** Figures in the words that hovers, live figures and the view share. */
final class Wording {
    private static final int PERCENT_DIGITS = 3;
    private static final double MILLION = 1e6;

    private Wording() {}

    static String percent(double fraction) {
        return Numbers.format(100 * fraction, PERCENT_DIGITS) + "%";
    }

    static String change(double fraction) {
        return (fraction > 0 ? "+" : "") + percent(fraction);
    }

    /** Without its unit, where that stands next to it. A percentage keeps its sign, and millions are short: 1.5M. */
    static String bare(Measure measure, double value) {
        Unit unit = measure.display();
        if (Math.abs(unit.express(value)) >= MILLION && !unit.symbol().startsWith("%")) {
            return Numbers.format(unit.express(value) / MILLION, Numbers.DIGITS) + "M";
        }
        return Numbers.format(unit.express(value), Numbers.DIGITS)
                + (unit.symbol().startsWith("%") ? "%" : "");
    }

    /** Empty for a figure with no spread. */
    static String range(Measure measure, @Nullable Double low, @Nullable Double high, boolean withUnit) {
        if (low == null || high == null || Numbers.same(low, high)) {
            return "";
        }
        return bare(measure, low) + " to " + bare(measure, high) + (withUnit ? afterBare(measure.display()) : "");
    }

    /** What {@link #bare} leaves out of a unit. */
    private static String afterBare(Unit unit) {
        return unit.attach("").replaceFirst("^%", "");
    }

    /** From P10 to P90; empty before the samples. */
    static String sampledRange(ItemFigures item, boolean withUnit) {
        return sampledRange(item, item.measure(), withUnit);
    }

    static String sampledRange(ItemFigures item, Measure measure, boolean withUnit) {
        Sampled sampled = item.sampled();
        if (sampled == null || sampled.p10() == null || sampled.p90() == null) {
            return "";
        }
        return range(measure, sampled.p10().value(), sampled.p90().value(), withUnit);
    }

    /** The digits are those that tell the actual value from the limit, so a miss never reads as 0%. */
    static String margin(Verdict target) {
        Double margin = target.margin();
        Double relative = target.relativeMargin();
        if (margin == null) {
            return target.note();
        }
        if (target.measure().display().symbol().startsWith("%")) {
            return Numbers.format(target.measure().display().express(Math.abs(margin)), PERCENT_DIGITS) + " points";
        }
        return relative == null ? target.measure().format(Math.abs(margin)) : percent(Math.abs(relative));
    }

    static String verdict(Verdict target) {
        if (target.margin() == null) {
            return (target.met() ? "met" : "missed") + (target.note().isEmpty() ? "" : ": " + target.note());
        }
        return (target.met() ? "met by " : "missed by ") + margin(target);
    }

    static String result(ResultFigure result) {
        if (result.value() == null) {
            return result.note().isEmpty() ? "none" : "none: " + result.note();
        }
        return result.measure().format(result.value()) + error(result.measure(), result.standardError());
    }

    static String error(Measure measure, @Nullable Double standardError) {
        if (standardError == null) {
            return "";
        }
        Unit unit = measure.display();
        return " (standard error " + unit.attach(Numbers.format(unit.express(standardError), 2)) + ")";
    }

    static String lcoe(ItemFigures lcoe) {
        return "LCOE " + lcoe.measure().format(lcoe.value());
    }

    static String inScenario(Outcome outcome) {
        return outcome.name().isEmpty() ? "" : " in scenario " + outcome.name();
    }

    /** The parts that are not empty. */
    static String join(String separator, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }

    /** Empty where the text is. */
    static String titled(String title, String text) {
        return text.isEmpty() ? "" : title + text;
    }
}
