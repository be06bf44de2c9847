package org.lcoe.importer;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lcoe.dsl.syntax.Keywords;

/** Reads the labels of a sheet, and makes names and strings of them. */
public final class Labels {
    private static final int LONGEST_LABEL = 200;
    private static final int LONGEST_NAME = 40;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]");
    private static final Pattern TOTAL = Pattern.compile("(?:^(?:(?:sub ?|grand )?totals?|sum|σ)"
            + "|(?<=\\b(?:project|costs?|amount|price|overall|estimated|annual|capex|opex)) (?:sub ?)?total)"
            + "(?: (?:of|for))?(?= |$)| (?:sub ?|grand )?totals?$");
    private static final Pattern MEASURE =
            Pattern.compile("%|[kMG]?Wh?(?:/\\w+){0,2}|k?m[23²³]?|[cm]m|ft|m/s|k?V|M?VA|k?N|kg|t"
                    + "|(?iu:tonnes?|tons?|h|hrs?|hours?|days?|weeks?|months?|years?|yrs?|knots|ratio|factor|fraction"
                    + "|jahre|monate|tage|stunden|ans|années|mois|jours|heures|años|anos|meses|d[ií]as|horas)");
    /** A unit that ends a label without brackets, as in "OpEx, $/kW-yr" and "Rating MW". */
    private static final Pattern UNIT_AT_END = Pattern.compile(
            "(?<=[\\p{L})])(?<!\\bper|\\bpro|\\bpar|\\bpor|\\bje)(?:[,;:]| in| en| em| -)? "
                    + "((?:[kM]?(?:US)?\\p{Sc}[kmM]?|[kMT]?(?:EUR|USD|GBP))(?: ?/ ?[\\p{L}-]+| per \\p{L}+){0,3}|[kMG]Wh?(?:/\\w+)?)$");
    /** Words that would start a statement or an attribute. */
    private static final Set<String> KEYWORDS = Stream.of(Keywords.STATEMENTS, Keywords.ATTRIBUTES)
            .flatMap(Set::stream)
            .collect(Collectors.toSet());

    private Labels() {}

    /** A label in lower case, without punctuation or anything in brackets. */
    public static String words(String label) {
        String bare = BRACKETS.matcher(cut(label)).replaceAll(" ").strip();
        return plain(UNIT_AT_END.matcher(bare).replaceFirst(""));
    }

    /** Its {@link #words}, with the terms of other languages in English. */
    public static String english(String label) {
        return ForeignTerms.english(words(label));
    }

    /** Whether a text is a unit of something other than money. */
    static boolean isMeasure(String text) {
        return MEASURE.matcher(text).matches();
    }

    /** A label in lower case, without punctuation. */
    public static String plain(String label) {
        return cut(label)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}&%#]+", " ")
                .strip();
    }

    /** The unit at the label's end, or else what stands in its last brackets. */
    public static String bracketed(String label) {
        Matcher unit = UNIT_AT_END.matcher(cut(label));
        if (unit.find()) {
            return unit.group(1);
        }
        String last = "";
        for (Matcher matcher = BRACKETS.matcher(cut(label)); matcher.find(); ) {
            last = matcher.group(1).strip();
        }
        return last;
    }

    public static boolean isTotal(String label) {
        return TOTAL.matcher(english(label)).find();
    }

    /** What a total is of: {@code mooring} for "Subtotal mooring". */
    public static String subject(String label) {
        return TOTAL.matcher(english(label)).replaceAll("").strip();
    }

    public static String name(String label, String fallback) {
        String spaced = cut(label).replaceAll("(?<=\\p{Ll}{3})(?=\\p{Lu}\\p{Ll}{2})", " ");
        String name = Normalizer.normalize(
                        words(spaced).isEmpty() ? plain(spaced) : words(spaced), Normalizer.Form.NFKC)
                .replace("o&m", "om")
                .replace("&", " and ")
                .replaceAll("[^\\p{L}0-9]+", " ")
                .strip()
                .replace(' ', '_');
        if (name.codePointCount(0, name.length()) > LONGEST_NAME) {
            name = name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME)).replaceFirst("_[^_]*$", "");
        }
        if (name.isEmpty()) {
            return fallback;
        }
        return Character.isDigit(name.charAt(0)) || KEYWORDS.contains(name) ? fallback + "_" + name : name;
    }

    /** A string of the language. */
    public static String quoted(String text) {
        return '"' + oneLine(cut(text)).replace('\\', '/').replaceAll("[\"“”„‟«»]", "'") + '"';
    }

    public static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]", " ");
    }

    private static String cut(String text) {
        return text.length() <= LONGEST_LABEL ? text : text.substring(0, LONGEST_LABEL);
    }
}
