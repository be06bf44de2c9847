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
    private static final Pattern CURRENCY = Pattern.compile("(?<![\\p{L}])(?<before>[kKMmT]|Mio\\.? ?|[kM] )??"
            + "(?<currency>(?:US|AU?|CA?|NZ|R|HK|S)?\\p{Sc}|[A-Z]{3}|(?i:euros?|eur|usd|gbp))"
            + "(?<behind> ?(?:[kKMm]|MM|mn|bn))?(?![\\p{L}])");
    private static final Pattern THOUSANDS = Pattern.compile(
            "(?i)(?<![\\d,.])(?:['’]?000['’]?s?|1[,.' ]?000s?)(?![\\d,.])|\\b(?:thousands?|tsd)\\b|^k$|\\(k\\)");
    private static final Pattern MILLIONS = Pattern.compile("(?i:\\b(?:millions?|mill?|mio|mln|mn)\\b)|^M$|\\(M\\)");
    private static final Pattern BILLIONS = Pattern.compile("(?i)\\b(?:billions?|bn|mrd)\\b");
    private static final Pattern YEARLY = Pattern.compile(
            "(?i)(?:/ ?|\\bper |(?<=W)[- ])(?:yr|year|y|a|annum)\\b|\\b(?:annual(?:ly)?|yearly|p\\.a\\b)");
    private static final Pattern PER = Pattern.compile("(?:/ ?|\\b(?i:per) )(\\p{L}+)");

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
        if (THOUSANDS.matcher(text).find()) {
            scale = 1e3;
        } else if (MILLIONS.matcher(text).find()) {
            scale = 1e6;
        } else if (BILLIONS.matcher(text).find()) {
            scale = 1e9;
        }
        String once = YEARLY.matcher(text).replaceAll(" ");
        String per = PER.matcher(once)
                .results()
                .map(result -> result.group(1))
                .filter(word -> !CODES.contains(word))
                .findFirst()
                .orElse("");
        per = per.equalsIgnoreCase("kW") ? "kW" : per;
        return new MoneyUnit(currency, scale, per, !once.equals(text));
    }

    private static String codeOf(String written) {
        if (written.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL)) {
            return SIGNS.getOrDefault(written, written);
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
            case 'm' -> 1e6;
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

    MoneyUnit perNothing() {
        return new MoneyUnit(currency, scale, "", yearly);
    }

    public double factor() {
        return scale == 0 ? 1 : scale;
    }
}
