package org.lcoe.data.table;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as a cell writes it, read both ways: {@code 1,200} is 1200 where the decimal mark is a point, and 1.2 where
 * it is a comma. At least one reading exists.
 *
 * @param unit what stands before and behind the digits, such as {@code %}, {@code k€} or {@code kW}
 */
public record Numeral(double withPoint, double withComma, String unit) {
    private static final int LONGEST = 80;
    private static final Pattern WRITTEN = Pattern.compile("(?<sign>[-+]?) ?"
            + "(?<before>[A-Za-z]{0,2}\\p{Sc}|[kM]?[A-Z]{3}(?= )|EUR|USD|GBP|%)? ?(?<inner>-?)"
            + "(?<digits>[.,]?\\d(?:[\\d.,' _]*\\d)?\\.?)(?<exponent>[eE][-+]?\\d{1,3})?"
            + " ?(?<behind>[\\p{L}\\p{Sc}%/][\\p{L}\\p{Sc}%/. ]*)?");
    private static final Pattern WITH_POINT = digits(",", "\\.");
    private static final Pattern WITH_COMMA = digits("\\.", ",");

    /** Whole digits, plain or grouped in threes (or the Indian way), then decimals. */
    private static Pattern digits(String group, String mark) {
        String inThrees = "[1-9]\\d{0,2}(?:[" + group + "' _]\\d{3})+";
        String indian = "[1-9]\\d?(?:" + group + "\\d\\d)+" + group + "\\d{3}";
        return Pattern.compile("(?:\\d*|" + inThrees + "|" + indian + ")(?:" + mark + "\\d*)?");
    }

    /** Null if the cell holds no number. */
    public static @Nullable Numeral of(Cell cell) {
        return switch (cell.kind()) {
            case TEXT -> of(cell.text());
            case UNCALCULATED -> null;
            case NUMBER -> cell.style().date() ? null : stored(cell);
        };
    }

    public static @Nullable Numeral of(String written) {
        if (written.length() > LONGEST) {
            return null;
        }
        Numeral plain = plain(written);
        if (plain != null) {
            return plain;
        }
        String text = written.replace('−', '-').replace('–', '-').replace('’', '\'');
        if (text.startsWith("=\"") && text.endsWith("\"") && text.length() > 3) {
            text = text.substring(2, text.length() - 1);
        } else if (text.startsWith("'")) {
            text = text.substring(1);
        }
        // Accounts put what is negative in brackets.
        int open = text.indexOf('(');
        if (open >= 0 && text.indexOf(')') > open + 1 && text.substring(0, open).matches("\\p{Sc}? ?")) {
            text = "-" + text.replaceFirst("\\(", "").replaceFirst("\\)", "");
        }
        Matcher parts = WRITTEN.matcher(text);
        if (!parts.matches()
                || (!parts.group("sign").isEmpty() && !parts.group("inner").isEmpty())) {
            return null;
        }
        String digits = parts.group("digits");
        String sign = parts.group("sign") + parts.group("inner");
        String exponent = orEmpty(parts.group("exponent"));
        double withPoint = WITH_POINT.matcher(digits).matches() ? value(sign, digits, '.', exponent) : Double.NaN;
        double withComma = WITH_COMMA.matcher(digits).matches() ? value(sign, digits, ',', exponent) : Double.NaN;
        if (!exponent.isEmpty() && digits.matches("\\d[.,]\\d+")) {
            withPoint = digits.contains(".") ? withPoint : Double.NaN;
            withComma = digits.contains(",") ? withComma : Double.NaN;
        }
        if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
            return null;
        }
        String unit = (orEmpty(parts.group("before")) + " " + orEmpty(parts.group("behind"))).strip();
        return new Numeral(withPoint, withComma, unit);
    }

    boolean needsPoint() {
        return Double.isNaN(withComma);
    }

    boolean needsComma() {
        return Double.isNaN(withPoint);
    }

    /** The short way for most cells of a large table: digits with at most one mark, which cannot group thousands. */
    private static @Nullable Numeral plain(String text) {
        int mark = -1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c == '.' || c == ',') && mark < 0 && i > 0) {
                mark = i;
            } else if (c < '0' || c > '9') {
                return null;
            }
        }
        int decimals = text.length() - mark - 1;
        if (decimals == 0 || (mark > 0 && decimals == 3)) {
            return null;
        }
        double value = Double.parseDouble(text.replace(',', '.'));
        char used = mark < 0 ? ' ' : text.charAt(mark);
        return new Numeral(used == ',' ? Double.NaN : value, used == '.' ? Double.NaN : value, "");
    }

    private static Numeral stored(Cell cell) {
        boolean percent = cell.style().percent();
        double value =
                new BigDecimal(cell.text()).scaleByPowerOfTen(percent ? 2 : 0).doubleValue();
        return new Numeral(value, value, percent ? "%" : cell.style().unit());
    }

    private static double value(String sign, String digits, char mark, String exponent) {
        StringBuilder plain = new StringBuilder(sign);
        for (int i = 0; i < digits.length(); i++) {
            char c = digits.charAt(i);
            if (c == mark) {
                plain.append('.');
            } else if (c >= '0' && c <= '9') {
                plain.append(c);
            }
        }
        // Adding 0 turns -0 into 0.
        return Double.parseDouble(plain + exponent) + 0.0;
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }
}
