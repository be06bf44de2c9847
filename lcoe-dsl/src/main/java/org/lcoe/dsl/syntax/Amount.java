package org.lcoe.dsl.syntax;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Units;

/**
 * An amount as prose has it: {@code £85,000/day}, {@code EUR 1.5m}, {@code 2 bn EUR}, {@code 3 MEUR}.
 *
 * @param numberEnd where its digits end
 * @param power 3 for thousands, 6 for millions, 9 for billions
 * @param currency its code; empty if it has none
 * @param unit its unit, or what follows the currency in that
 * @param prose whether the language would not read its currency or its scale
 */
record Amount(int from, int numberEnd, int to, String number, int power, String currency, String unit, boolean prose) {
    private static final String END = "(?![\\p{L}\\d_])";
    private static final String SIGN = "(?:US|AU?|CA?|NZ|SG?|HK)?\\$|[€£¥]";
    private static final Pattern BEFORE = Pattern.compile("([kM])?(" + SIGN + "|[A-Z]{3})\\h*");
    private static final Pattern NUMBER = Pattern.compile(
            "(?:\\d|\\.(?=\\d))(?:\\d|[_.,'’](?=\\d)|\\h(?=\\d{3}(?!\\d))){0,60}+(?:[eE][+-]?\\d{1,3})?");
    private static final String SCALES =
            "[Tt]housand|[Mm]illions?|[Bb]illions?|[Mm]io\\.?|[Mm]ln|[Mm]n|MM|[Bb]n|[kKmMbBG]";
    private static final Pattern AFTER = Pattern.compile("\\h*(?:(" + SCALES + ")\\h*)??(" + SIGN
            + "|(?:[A-Z]{3}|[Ee]uros?)(?=(?:[kKmM]|bn)?" + END + "))((?:[kKmM]|bn)" + END + ")?");
    private static final Pattern SCALE = Pattern.compile("\\h*(" + SCALES + ")" + END);
    private static final Pattern OWN_CURRENCY = Pattern.compile("(?m)^\\h*currency\\h+([A-Z]{3})");
    private static final Set<String> DOLLARS = Set.of("AUD", "CAD", "NZD", "SGD", "HKD", "TWD", "MXN", "CLP");

    /**
     * Null where no amount starts.
     *
     * @param ofMoney whether it is known to be money, as the end of a range is, so that an m is a million
     */
    static @Nullable Amount at(String text, int from, boolean ofMoney) {
        Matcher before = match(BEFORE, text, from);
        String currency = before == null ? "" : codeOf(before.group(2), text);
        boolean prose = !currency.isEmpty();
        int power = before != null && prose ? powerOf(before.group(1)) : 0;
        Matcher number = match(NUMBER, text, before != null && prose ? before.end() : from);
        if (number == null) {
            return null;
        }
        int to = number.end();
        Matcher after = match(AFTER, text, to);
        Matcher scale = match(SCALE, text, to);
        String code = after == null ? "" : codeOf(after.group(2), text);
        if (after != null && !code.isEmpty()) {
            currency = code;
            power += powerOf(after.group(1)) + powerOf(after.group(3));
            prose |= Units.find(after.group().strip()) == null;
            to = after.end();
        } else if (scale != null && (prose || ofMoney)) {
            power += powerOf(scale.group(1));
            prose = true;
            to = scale.end();
        }
        int unitFrom = to == number.end() && currency.isEmpty() ? Characters.skipBlanks(text, to) : to;
        String unit = text.substring(unitFrom, UnitText.end(text, unitFrom));
        if (unit.isEmpty() || UnitText.parts(unit).stream().anyMatch(part -> Units.find(part.name()) == null)) {
            return new Amount(from, number.end(), to, number.group(), power, currency, "", prose);
        }
        return new Amount(from, number.end(), unitFrom + unit.length(), number.group(), power, currency, unit, prose);
    }

    static @Nullable Matcher match(Pattern pattern, String text, int at) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        return matcher.lookingAt() ? matcher : null;
    }

    private static int powerOf(@Nullable String scale) {
        return scale == null
                ? 0
                : switch (Character.toLowerCase(scale.charAt(0))) {
                    case 'k', 't' -> 3;
                    case 'm' -> 6;
                    default -> 9;
                };
    }

    /** A bare $ or ¥ is the model's own, where that is written so. Empty for what is no currency. */
    static String codeOf(String written, String text) {
        if (written.equals("$") || written.equals("¥")) {
            String own = OWN_CURRENCY
                    .matcher(text)
                    .results()
                    .findFirst()
                    .map(line -> line.group(1))
                    .orElse("");
            if (written.equals("$") ? DOLLARS.contains(own) : own.equals("CNY")) {
                return own;
            }
        }
        return switch (written) {
            case "US$" -> "USD";
            case "A$", "AU$" -> "AUD";
            case "C$", "CA$" -> "CAD";
            case "NZ$" -> "NZD";
            case "S$", "SG$" -> "SGD";
            case "HK$" -> "HKD";
            case "euro", "euros", "Euro", "Euros" -> "EUR";
            default -> Units.isCurrency(written) ? written : Characters.currencyOf(written.charAt(0));
        };
    }

    boolean isBare() {
        return currency.isEmpty() && unit.isEmpty() && power == 0;
    }

    /** With what it leaves to the other end of its range, as the 3 does in {@code £3 to 6m}. */
    Amount completedBy(Amount other, boolean takesScale) {
        return new Amount(
                from,
                numberEnd,
                to,
                number,
                power == 0 && takesScale ? other.power : power,
                currency.isEmpty() && !unit.matches("[^/].*") ? other.currency : currency,
                unit.isEmpty() ? other.unit : unit,
                prose);
    }

    /** What its digits may mean, the likeliest first. Money without a scale has no three decimals, but for a unit price. */
    List<String> readings() {
        List<String> readings = NumberHelp.readings(number);
        boolean english = Set.of("GBP", "USD", "AUD", "CAD", "NZD", "JPY").contains(currency) && prose;
        boolean whole = !currency.isEmpty() && prose && power == 0 && !unit.matches("/(kWh|L|kg)\\b.*");
        if (readings.size() > 1 && (english || whole)) {
            return readings.subList(0, 1);
        }
        if (whole && !english && number.matches("[1-9]\\d{0,2}\\.\\d{3}")) {
            return List.of(number.replace('.', '_'), number);
        }
        return readings;
    }

    /** In the language's words, for one of its readings. */
    String written(String reading) {
        String digits =
                power > 6 ? size(reading).movePointLeft(6).stripTrailingZeros().toPlainString() : reading;
        String symbol = (power == 0 ? "" : power == 3 ? "k" : "M") + currency + unit;
        return digits + (symbol.isEmpty() || symbol.startsWith("%") ? "" : " ") + symbol;
    }

    BigDecimal size(String reading) {
        return new BigDecimal(reading.replace("_", "")).movePointRight(power);
    }
}
