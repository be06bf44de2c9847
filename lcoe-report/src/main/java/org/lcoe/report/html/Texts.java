package org.lcoe.report.html;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.Measure;
import org.lcoe.engine.result.Sampled;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;
import org.lcoe.report.summary.LeadingRange;

/** Figures as the page prints them. */
final class Texts {
    private Texts() {}

    /** Without its unit; empty where there is no value. */
    static String number(Unit unit, @Nullable Double value) {
        return value == null ? "" : Numbers.format(unit.express(value), Numbers.DIGITS);
    }

    /** Without its unit; empty unless there are two ends that differ. */
    static String span(Unit unit, @Nullable Double low, @Nullable Double high) {
        if (low == null || high == null || Numbers.same(low, high)) {
            return "";
        }
        int digits = Numbers.digitsToTellApart(unit.express(low), unit.express(high));
        return between(Numbers.format(unit.express(low), digits), Numbers.format(unit.express(high), digits));
    }

    /** An end that does not exist, as of an irr, is "none". */
    static String span(Unit unit, LeadingRange range) {
        if (range.exists() && (range.low() == null || range.high() == null)) {
            return orElse(number(unit, range.low()), "none") + " to " + orElse(number(unit, range.high()), "none");
        }
        return span(unit, range.low(), range.high());
    }

    static String between(String low, String high) {
        return low + (low.startsWith("-") ? " to " : " – ") + high;
    }

    static String range(Unit unit, @Nullable Double low, @Nullable Double high) {
        String span = span(unit, low, high);
        return span.isEmpty() ? "" : unit.attach(span);
    }

    static String sampledRange(Unit unit, @Nullable Sampled sampled) {
        return sampled == null ? "" : range(unit, valueOf(sampled.p10()), valueOf(sampled.p90()));
    }

    static @Nullable Double valueOf(Sampled.@Nullable Statistic statistic) {
        return LeadingRange.valueOf(statistic);
    }

    static String signed(Unit unit, double value) {
        return (value > 0 ? "+" : "") + unit.format(value);
    }

    /** With one decimal, or with two digits where that would show as nothing. */
    static String percent(@Nullable Double fraction) {
        if (fraction == null || !Double.isFinite(fraction * 100)) {
            return "";
        }
        double percent = fraction * 100;
        if (Math.abs(percent) < 0.05 || Math.abs(percent) >= 1000) {
            return Numbers.format(percent, 2) + "%";
        }
        return BigDecimal.valueOf(percent).setScale(1, RoundingMode.HALF_UP).toPlainString() + "%";
    }

    /** The relative change, signed; empty from 0. */
    static String change(double from, double to) {
        double change = Numbers.same(from, to) ? 0 : (to - from) / Math.abs(from);
        return Double.isFinite(change) ? (change > 0 ? "+" : "") + percent(change) : "";
    }

    static String whole(long count) {
        return Numbers.format((double) count, 1);
    }

    static String count(long count, String noun) {
        return whole(count) + " " + noun + (count == 1 ? "" : "s");
    }

    static String withUnit(String name, Unit unit) {
        return unit.symbol().isEmpty() ? name : name + " (" + unit.symbol() + ")";
    }

    static String capacity(double megawatts) {
        Unit unit =
                megawatts >= 1000 ? new Unit("GW", 1000) : megawatts < 1 ? new Unit("kW", 0.001) : new Unit("MW", 1);
        return unit.format(megawatts);
    }

    /** Money in millions once it is that large; any other figure as it is. */
    static Unit compact(Measure measure, String currency, double size) {
        boolean money = measure.unit().equals(currency) || measure.unit().equals(currency + "/yr");
        return money && Math.abs(size) >= 1e6 ? new Unit("M" + measure.unit(), 1e6) : measure.display();
    }

    static String orElse(String label, String name) {
        return label.isEmpty() ? name : label;
    }

    /** The name to show under a label; empty where it would repeat the heading. */
    static String under(String label, String name) {
        return label.isEmpty() || label.equals(name) ? "" : name;
    }

    /** A sentence, with a space before it, about a list that was cut; empty when it was not. */
    static String leftOut(int shown, int all, String nouns) {
        return all <= shown
                ? ""
                : " Shown: " + whole(shown) + " of " + whole(all) + " " + nouns + "; the JSON result has them all.";
    }

    static <T> List<T> first(List<T> list, int count) {
        return list.subList(0, Math.min(count, list.size()));
    }

    /** At most so many elements, evenly spaced, the first and the last among them. */
    static <T> List<T> spread(List<T> list, int count) {
        if (list.size() <= count) {
            return list;
        }
        List<T> chosen = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            chosen.add(list.get((int) Math.round(i * (list.size() - 1.0) / (count - 1))));
        }
        return chosen;
    }
}
