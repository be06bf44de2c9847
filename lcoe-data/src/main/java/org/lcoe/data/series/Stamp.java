package org.lcoe.data.series;

import java.time.Month;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Takes a date, a time of day or both apart, in any usual spelling. One is used again for each field. */
final class Stamp {
    private static final int HOUR = 3600;
    private static final Pattern FILLER = Pattern.compile(
            "t|z|h|at|st|nd|rd|th|utc?|gmt|wet|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?");
    private static final Map<String, Integer> ZONES = Map.ofEntries(
            Map.entry("bst", 1),
            Map.entry("west", 1),
            Map.entry("cet", 1),
            Map.entry("cest", 2),
            Map.entry("est", -5),
            Map.entry("edt", -4),
            Map.entry("cst", -6),
            Map.entry("cdt", -5),
            Map.entry("pst", -8),
            Map.entry("pdt", -7),
            Map.entry("akst", -9),
            Map.entry("akdt", -8),
            Map.entry("hst", -10));

    /** The numbers of the date as they are written, a month's name apart, and how many digits each has. */
    final int[] numbers = new int[3];

    final int[] digits = new int[3];
    int count;
    /** From 1, where it is written as a name; else 0. */
    int namedMonth;

    boolean dotted;
    boolean hasClock;
    /** Since midnight, in UTC where a zone is named. */
    int seconds;

    private String text = "";
    private int at;

    /** Whether the text is a date, a time of day, or both. */
    boolean read(String field) {
        text = field;
        at = 0;
        count = 0;
        namedMonth = 0;
        seconds = 0;
        dotted = false;
        hasClock = false;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c > '~') {
                String plain = Figures.plain(field);
                return !plain.equals(field) && plain.chars().allMatch(each -> each <= '~') && read(plain);
            }
            boolean fits;
            if (isDigit(at)) {
                fits = number();
            } else if (Character.isLetter(c)) {
                fits = word();
            } else if (hasClock && (c == '+' || c == '-') && isDigit(at + 1)) {
                fits = offset();
            } else {
                dotted |= c == '.' && count == 1;
                fits = " ,./-_".indexOf(text.charAt(at++)) >= 0;
            }
            if (!fits) {
                return false;
            }
        }
        return hasDate() || (hasClock && count == 0 && namedMonth == 0);
    }

    boolean hasDate() {
        return count == (namedMonth == 0 ? 3 : 2);
    }

    private boolean isDigit(int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    /** Takes up to so many digits. */
    private int take(int most) {
        int value = 0;
        for (int i = 0; i < most && isDigit(at); i++) {
            value = value * 10 + text.charAt(at++) - '0';
        }
        return value;
    }

    private boolean number() {
        int end = at;
        while (isDigit(end)) {
            end++;
        }
        int length = end - at;
        if (hasDate() || (length <= 2 && text.startsWith(":", end))) {
            return !hasClock && clock(length);
        }
        if (count == 0 && length >= 8 && length <= 14 && length % 2 == 0) {
            add(4);
            add(2);
            add(2);
            return numbers[0] >= 1900 && numbers[0] < 2200;
        }
        if (count == 3 || length == 3 || length > 4) {
            return false;
        }
        add(length);
        return true;
    }

    private void add(int length) {
        digits[count] = length;
        numbers[count++] = take(length);
    }

    private boolean clock(int length) {
        int hour = take(length % 2 == 1 ? 1 : 2);
        int[] rest = new int[2];
        for (int i = 0; i < rest.length; i++) {
            at += at < text.length() && ":.h".indexOf(text.charAt(at)) >= 0 && isDigit(at + 1) ? 1 : 0;
            rest[i] = take(2);
        }
        if ((text.startsWith(".", at) || text.startsWith(",", at)) && isDigit(at + 1)) {
            rest[1] += text.charAt(++at) >= '5' ? 1 : 0;
            while (isDigit(at)) {
                at++;
            }
        }
        hasClock = true;
        seconds = hour * HOUR + rest[0] * 60 + rest[1];
        return !isDigit(at) && rest[0] < 60 && rest[1] <= 60 && seconds <= 24 * HOUR;
    }

    private boolean offset() {
        int sign = text.charAt(at++) == '-' ? -1 : 1;
        int hours = take(2);
        at += text.startsWith(":", at) ? 1 : 0;
        int minutes = take(2);
        seconds -= sign * (hours * HOUR + minutes * 60);
        return hours <= 14 && minutes < 60;
    }

    private boolean word() {
        int start = at;
        while (at < text.length() && Character.isLetter(text.charAt(at))) {
            at++;
        }
        if (at == start + 1 && (text.charAt(start) == 'T' || text.charAt(start) == 'Z')) {
            return true;
        }
        String word = text.substring(start, at).toLowerCase(Locale.ROOT);
        if (hasClock && (word.equals("am") || word.equals("pm"))) {
            boolean fits = seconds < 13 * HOUR;
            seconds = seconds % (12 * HOUR) + (word.equals("pm") ? 12 * HOUR : 0);
            return fits;
        }
        if (namedMonth == 0 && monthNamed(word) > 0) {
            namedMonth = monthNamed(word);
            return true;
        }
        seconds -= ZONES.getOrDefault(word, 0) * HOUR;
        return ZONES.containsKey(word) || FILLER.matcher(word).matches();
    }

    /** From 1; 0 for what is no month in English. */
    static int monthNamed(String word) {
        String upper = word.toUpperCase(Locale.ROOT);
        for (int month = 1; month <= 12 && upper.length() >= 3; month++) {
            if (Month.of(month).name().startsWith(upper)) {
                return month;
            }
        }
        return 0;
    }
}
