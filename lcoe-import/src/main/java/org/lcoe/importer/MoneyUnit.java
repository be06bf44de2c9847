package org.lcoe.importer;

import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a heading, label or cell says about amounts of money. Parts that it leaves open are empty, or 0.
 *
 * @param currency an ISO 4217 code, or a sign that several currencies share
 * @param scale 1000 for thousands
 * @param per such as {@code kW} in {@code EUR/kW}
 */
public record MoneyUnit(String currency, double scale, String per, boolean yearly) {
    static final MoneyUnit UNSAID = new MoneyUnit("", 0, "", false);
    public static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toSet());

    /** Codes that are also words, or common abbreviations in a breakdown. */
    private static final Set<String> WORDS = Set.of(
            "ALL", "TOP", "BOP", "TRY", "CUP", "PEN", "MOP", "GEL", "SOS", "MAD", "BAM", "BOB", "ATS", "SIT", "ROL",
            "ESP", "MRO", "AMD", "SDD", "CLF");

    private static final Map<String, String> SIGNS = Map.of(
            "€", "EUR", "£", "GBP", "₹", "INR", "₩", "KRW", "US$", "USD", "A$", "AUD", "AU$", "AUD", "C$", "CAD", "CA$",
            "CAD", "NZ$", "NZD");
    private static final Pattern CURRENCY = Pattern.compile("(?<![\\p{L}])(?<before>[kKMmT]|Mio\\.? ?|Mds? ?|[kM] )??"
            + "(?<currency>(?:US|AU?|CA?|NZ|R|HK|S)?\\p{Sc}|[A-Z]{3}|(?iu:euros?|eur|usd|gbp|dollars?|d[oó]lares))"
            + "(?<behind> ?(?:[kKMm]|MM|mn|bn))?(?![\\p{L}])");
    /** In "1000 kW" and "1000 devices" the number is no scale. */
    private static final Pattern THOUSANDS = Pattern.compile("(?<![\\d,.])(?:['’]?000['’]?s?|1[,.' ]?000s?)(?![\\d,.])"
            + "(?![ -]?(?!(?:[A-Z]{3}|of|s)\\b|(?i:eur|usd|gbp|dollar|pound)|US\\$)\\p{L})"
            + "|(?i:\\b(?:thousands?|tsd|tausend|milliers?|mille|miles de|milhares)\\b|^k$|\\(k\\))");
    /** A thousand in Spanish and Portuguese, and a million in English. */
    private static final Pattern IBERIAN_THOUSANDS = Pattern.compile(
            "(?iu)^(?=.*(?:\\b(?:costes?|costos?|custos?|valor(?:es)?|importes?|montantes?|pre[cç]i?os?|e[mn]|euros|reais|d[oó]lares)\\b|R\\$)).*\\bmil\\b(?! mil)");

    private static final Pattern MILLIONS = Pattern.compile(
            "(?iu:(?<!\\p{L})(?:million(?:s|en)?|mill?|mio|mln|mn|mill[oó]n(?:es)?|milh(?:[oõ]es|[aã]o))(?!\\p{L}))|^M$|\\(M\\)");
    private static final Pattern BILLIONS = Pattern.compile(
            "(?iu)(?<!\\p{L})(?:billions?|bn|mrd|milliard(?:s|en?)?|mil(?:es de)? mil[lh][oõ]n?es|bilh(?:[oõ]es|[aã]o))(?!\\p{L})");
    private static final String PER_WORD = "/ ?|\\b(?i:per|pro|je|par|por) ";
    private static final Pattern YEARLY = Pattern.compile(
            "(?iu)(?:" + PER_WORD
                    + "|(?<=W)[- ·*])(?:yr|year|y|a|annum|jahr|an|année|a[nñ]o)(?!\\p{L})"
                    + "|\\b(?:annual(?:ly|i[sz]ed)?|(?<!\\d[ -])yearly|p\\. ?a|jährlich\\p{L}*|annuel\\p{L}*|anua(?:l|les|is))\\b");
    private static final Pattern PER = Pattern.compile("(?:" + PER_WORD + ")(\\p{L}+)");
    /** An amount per one of these is the whole amount. */
    private static final Pattern WHOLE =
            Pattern.compile("project|farm|array|plant|park|site|item|category|component|line|forma|rata");

    public static MoneyUnit in(String written) {
        String text = written.substring(0, Math.min(written.length(), 200)).replace('_', ' ');
        String currency = "";
        double scale = 0;
        for (Matcher found = CURRENCY.matcher(text); currency.isEmpty() && found.find(); ) {
            currency = codeOf(found.group("currency"));
            if (!currency.isEmpty()) {
                scale = scaleOf(found.group("before") != null ? found.group("before") : found.group("behind"));
            }
        }
        if (BILLIONS.matcher(text).find()) {
            scale = 1e9;
        } else if (THOUSANDS.matcher(text).find()
                || IBERIAN_THOUSANDS.matcher(text).find()) {
            scale = 1e3;
        } else if (MILLIONS.matcher(text).find()) {
            scale = 1e6;
        }
        String once = YEARLY.matcher(text).replaceAll(" ");
        String per = PER.matcher(once)
                .results()
                .map(result -> result.group(1))
                .filter(word -> !CODES.contains(word)
                        && !WHOLE.matcher(Labels.english(word)).matches())
                .findFirst()
                .orElse("");
        per = per.equalsIgnoreCase("kW") ? "kW" : per;
        return new MoneyUnit(currency, scale, per, !once.equals(text));
    }

    private static String codeOf(String written) {
        if (written.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL)) {
            return SIGNS.getOrDefault(written, written);
        }
        if (written.matches("(?iu)dollar.*|d.lares")) {
            return "$";
        }
        String code = written.substring(0, 3).toUpperCase(Locale.ROOT);
        return CODES.contains(code) && !WORDS.contains(code) ? code : "";
    }

    private static double scaleOf(@Nullable String mark) {
        if (mark == null) {
            return 0;
        }
        return switch (Character.toLowerCase(mark.strip().charAt(0))) {
            case 'k', 't' -> 1e3;
            case 'm' -> mark.startsWith("Md") ? 1e9 : 1e6;
            default -> 1e9;
        };
    }

    /** Whether it says anything that only money has. */
    public boolean isMoney() {
        return !currency.isEmpty() || scale != 0;
    }

    /** This, with what it leaves open taken from a wider statement, such as the column's heading. */
    public MoneyUnit within(MoneyUnit wider) {
        return new MoneyUnit(
                currency.isEmpty() ? wider.currency : currency,
                scale == 0 ? wider.scale : scale,
                per.isEmpty() ? wider.per : per,
                yearly || wider.yearly);
    }

    boolean isPerDevice() {
        return Labels.english(per).matches("device|unit|turbine|wec|machine|converter");
    }

    MoneyUnit perNothing() {
        return new MoneyUnit(currency, scale, "", yearly);
    }

    public double factor() {
        return scale == 0 ? 1 : scale;
    }
}
