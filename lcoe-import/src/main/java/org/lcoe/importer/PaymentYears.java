package org.lcoe.importer;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads from a label when a cost is paid, if not each year. */
final class PaymentYears {
    private static final String YEARS = "(?:years?|yrs?|y)";
    private static final Pattern EVERY = Pattern.compile("\\b(?:every|each|once in) (\\d\\d?)(?:th|nd|rd)? ?" + YEARS
            + "\\b|\\b(\\d\\d?) (?:yearly|year (?:interval|cycle))");
    private static final Pattern ONCE =
            Pattern.compile("(?<!from |until |to |through |per )\\b(?:year|yr) ?(\\d\\d?)\\b(?! (?:to |and )?\\d| on)"
                    + "|\\b(?:after|at) (\\d\\d?) ?" + YEARS + "\\b");
    private static final Pattern SOME_YEARS = Pattern.compile(
            "\\b(?:years?|yr) \\d\\d?\\b|\\b\\d\\d? ?(?:years?|yrs?)\\b|\\bevery (?!year)|\\b(?:one off|once|mid ?life)\\b");
    private static final String[] NUMBERS = {"two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"};

    private PaymentYears() {}

    /** Such as {@code every 5 yr} or {@code after 10 yr}; empty if the text says neither. */
    static String in(String text) {
        String words = words(text);
        Matcher every = EVERY.matcher(words);
        Matcher found = every.find() ? every : ONCE.matcher(words);
        if (!found.find(0)) {
            return "";
        }
        int years = Integer.parseInt(found.group(found.group(1) == null ? 2 : 1));
        return years < 2 ? "" : (found.pattern().equals(EVERY) ? "every " : "after ") + years + " yr";
    }

    static boolean areMentioned(String text) {
        return SOME_YEARS.matcher(words(text)).find();
    }

    private static String words(String text) {
        String words = ForeignTerms.english(Labels.plain(text))
                .replaceAll("\\bbiennial(ly)?\\b|\\bevery (other|second) year", "every 2 years");
        for (int i = 0; i < NUMBERS.length; i++) {
            words = words.replace(NUMBERS[i] + " year", (i + 2) + " year");
        }
        return words;
    }
}
