package org.lcoe.report.summary;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.result.ItemFigures;
import org.lcoe.engine.result.Sampled.Statistic;
import org.lcoe.engine.unit.Numbers;
import org.lcoe.engine.unit.Unit;

/** Figures and names as the text of a cell. */
final class Cells {
    static final String NONE = "none";
    private static final int TITLE_LENGTH = 44;

    private Cells() {}

    /** Without its unit. */
    static String number(@Nullable Double value, Unit unit) {
        return value == null ? NONE : Numbers.format(unit.express(value), Numbers.DIGITS);
    }

    /** The decimals that give a number so many significant digits. */
    static int decimalsFor(double number, int digits) {
        return number == 0 ? 0 : Math.max(0, digits - 1 - (int) Math.floor(Math.log10(Math.abs(number))));
    }

    /** With so many decimals, so that a column lines up; with more where it would look like 0 and is not. */
    static String fixed(double number, int decimals) {
        if (!Double.isFinite(number) || Math.abs(number) >= 1e15 || decimals > 9) {
            return Numbers.format(number, Numbers.DIGITS);
        }
        BigDecimal rounded = BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP);
        if (rounded.signum() == 0) {
            return Numbers.format(number, 1);
        }
        StringBuilder text = new StringBuilder(rounded.toPlainString());
        int first = rounded.signum() < 0 ? 1 : 0;
        for (int at = text.length() - (decimals == 0 ? 3 : decimals + 4); at > first; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** One decimal, but never 100% for what is not all. */
    static String percent(double fraction) {
        String text = fixed(fraction * 100, 1);
        return text.equals("100.0") && fraction < 1 - 1e-9 ? ">99.9%" : text + "%";
    }

    static String signed(double number, String text) {
        return number > 0 ? "+" + text : text;
    }

    /** The relative change, or nothing where there was 0. */
    static String change(double from, double to) {
        double change = Numbers.same(from, to) ? 0 : (to - from) / Math.abs(from);
        return Double.isFinite(change) ? signed(change, percent(change)) : "";
    }

    static boolean isUncertain(ItemFigures item) {
        Double lower = item.lower();
        Double upper = item.upper();
        return lower != null && upper != null && !Numbers.same(lower, upper);
    }

    /** Without its unit; empty for a figure that is certain. */
    static String range(LeadingRange range, Unit unit) {
        return range.exists() ? number(range.low(), unit) + " to " + number(range.high(), unit) : "";
    }

    /** Empty for a figure that does not come from samples, or on which they all agree. */
    static String error(@Nullable Double standardError, Unit unit) {
        if (standardError == null || standardError == 0) {
            return "";
        }
        return "+/-" + Numbers.format(unit.express(standardError), 1);
    }

    /** The error goes between the number and its unit: {@code 338.2 +/-0.3 USD/MWh}. */
    static String withError(String figure, @Nullable Double standardError, Unit unit) {
        String error = error(standardError, unit);
        String symbol = unit.attach("");
        return error.isEmpty() || !figure.endsWith(symbol)
                ? figure
                : figure.substring(0, figure.length() - symbol.length()) + " " + error + symbol;
    }

    static String statistic(@Nullable Statistic statistic, Unit unit) {
        return statistic == null
                ? NONE
                : (number(statistic.value(), unit) + " " + error(statistic.standardError(), unit)).strip();
    }

    static String heading(String name, Unit unit) {
        return shortened(name) + (unit.symbol().isEmpty() ? "" : ", " + unit.symbol());
    }

    static String count(long count) {
        return Numbers.format((double) count, 1);
    }

    static String shortened(String text) {
        return shortened(text, TITLE_LENGTH);
    }

    static String shortened(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length - 3)).stripTrailing() + "...";
    }

    /** Texts in a row, on at most so many lines of about a width, and then the number of the rest. */
    static List<String> lines(List<String> texts, String separator, int width, int most) {
        List<String> lines = new ArrayList<>();
        int next = 0;
        while (next < texts.size() && lines.size() < most) {
            StringBuilder line = new StringBuilder(texts.get(next++));
            while (next < texts.size()
                    && line.length() + separator.length() + texts.get(next).length() <= width) {
                line.append(separator).append(texts.get(next++));
            }
            if (next < texts.size()) {
                line.append(
                        lines.size() + 1 < most
                                ? separator.strip()
                                : " and " + count(texts.size() - (long) next) + " more");
            }
            lines.add(line.toString());
        }
        return lines;
    }

    /** The end of a path says most. */
    static String path(String path) {
        int room = TITLE_LENGTH + 10;
        return path.codePointCount(0, path.length()) <= room
                ? path
                : "..." + path.substring(path.offsetByCodePoints(path.length(), 3 - room));
    }
}
