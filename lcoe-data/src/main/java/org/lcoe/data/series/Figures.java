package org.lcoe.data.series;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The numbers in a series' fields. None is as high as a thousand, so a lone comma is a decimal mark. */
final class Figures {
    private static final Set<String> LACKING = Set.of(
            "", "mm", "nan", "-nan", "nat", "na", "n/a", "#n/a", "<na>", "null", "none", "missing", "-", "--", "---",
            "–", "—", "_", ".");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?\\d{1,3}(?:[,.' ]\\d{3})+(?:[.,]\\d*)?");
    /** More would not be exact in a double. */
    private static final int EXACT_DIGITS = 15;

    private Figures() {}

    static boolean isLacking(String field) {
        return LACKING.contains(field.toLowerCase(Locale.ROOT));
    }

    /** Whether a number is one that loggers write for none. */
    static boolean isCode(double value) {
        double size = Math.abs(value);
        return size == 99 || size == 999 || size == 9999;
    }

    /** NaN for what is no number. */
    static double parse(String field) {
        long digits = 0;
        int count = 0;
        double scale = 0;
        int start = field.startsWith("-") ? 1 : 0;
        for (int i = start; i < field.length(); i++) {
            char c = field.charAt(i);
            if (c >= '0' && c <= '9' && ++count <= EXACT_DIGITS) {
                digits = digits * 10 + (c - '0');
                scale *= 10;
            } else if ((c == '.' || c == ',') && scale == 0) {
                scale = 1;
            } else {
                return unusual(field);
            }
        }
        return count == 0 ? Double.NaN : (double) (start == 1 ? -digits : digits) / Math.max(1, scale);
    }

    private static double unusual(String field) {
        String text = plain(field);
        if (GROUPED.matcher(text).matches()) {
            // 1.2.2020 and 01.02.203 are no numbers: the marks between groups differ from the decimal mark.
            int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
            if (mark < 0 || text.indexOf(text.charAt(mark)) == mark) {
                int end = mark < 0 ? text.length() : mark;
                text = text.substring(0, end).replaceAll("[,.' ]", "") + text.substring(end);
            }
        }
        text = text.replace(',', '.');
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    /** With wide and raised characters, and typeset minus signs, as plain ones. */
    static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace("\uFEFF", "")
                .strip();
    }
}
