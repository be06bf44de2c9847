package org.lcoe.dsl.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lcoe.engine.unit.Dimension;
import org.lcoe.engine.unit.Units;

/**
 * Reads the unit behind a number. It goes on over {@code /} and {@code *} for as long as unit names follow, so that
 * {@code 3 t*price} is a product.
 */
public final class UnitText {
    /** One name in a unit, with its exponent, its offset in the text, and the operator before it or a space. */
    public record Part(String name, int exponent, int offset, char operator) {}

    /** Beyond this the text is read as a formula, whose terms have a limit. */
    private static final int MOST_PARTS = 20;

    private final String text;
    private final List<Part> parts = new ArrayList<>();
    private int at;

    private UnitText(String text, int from) {
        this.text = text;
        at = from;
        int end = nameEnd(from);
        if (end > from && !Keywords.mayFollowNumber(text.substring(from, end))) {
            name(end, 1, ' ');
        } else if (Characters.at(text, from) != '/') {
            return;
        }
        boolean more = true;
        while (more) {
            more = parts.size() < MOST_PARTS && step(1, true);
        }
    }

    /** The end of the unit that starts at an index; the index itself where none does. */
    static int end(String text, int from) {
        return new UnitText(text, from).at;
    }

    public static List<Part> parts(String unit) {
        return new UnitText(unit, 0).parts;
    }

    /** The unit that a word was most likely meant to be; null where none is near. */
    public static @Nullable String meant(String word, Collection<String> currencies) {
        return switch (word) {
            case "ton", "tons", "tonne", "tonnes" -> "t";
            case "y", "a", "pa", "annum" -> "yr";
            case "hr", "hrs" -> "h";
            case "d" -> "day";
            case "euro", "euros", "Euro" -> "EUR";
            case "m2", "m3", "km2", "mm2" -> word.replaceFirst("(\\d)", "^$1");
            case "percent", "pct" -> "%";
            // Knots, millions and billions look like other units.
            case "kn", "mn", "MM", "G" -> null;
            default -> respelt(word, Units.names(currencies));
        };
    }

    /** One letter more or less may be a factor of 1,000, so a short name is only mended in case, order and number. */
    private static @Nullable String respelt(String word, List<String> names) {
        if (word.matches("[A-Z]{3}[kKmM]") && names.contains(word.substring(0, 3))) {
            return (word.toLowerCase(Locale.ROOT).endsWith("k") ? "k" : "M") + word.substring(0, 3);
        }
        String near = Suggestions.nearest(word, names);
        String singular = word.replaceFirst("s$", "");
        boolean sure = near != null
                && (near.equalsIgnoreCase(singular)
                        || letters(near).equals(letters(word))
                        || (near.matches("[a-z]{4,}")
                                && near.charAt(0) == Character.toLowerCase(word.charAt(0))
                                && word.length() > 4));
        return sure ? near : null;
    }

    private static List<Integer> letters(String word) {
        return word.toLowerCase(Locale.ROOT).chars().sorted().boxed().toList();
    }

    /** Null for an empty text or an unknown unit. */
    public static @Nullable Dimension dimensionOf(String unit) {
        Dimension product = unit.isEmpty() ? null : Dimension.NONE;
        for (Part part : parts(unit)) {
            Units.Definition definition = Units.find(part.name());
            Dimension factor =
                    definition == null ? null : definition.dimension().power(part.exponent());
            product = product == null || factor == null ? null : product.times(factor);
        }
        return product;
    }

    private int nameEnd(int from) {
        return Characters.at(text, from) == '%' ? from + 1 : Characters.wordEnd(text, from);
    }

    private boolean step(int outerSign, boolean mayNest) {
        String operator = Characters.symbol(Characters.at(text, at));
        if (!operator.equals("/") && !operator.equals("*")) {
            return false;
        }
        int start = at;
        int count = parts.size();
        int sign = operator.equals("/") ? -outerSign : outerSign;
        at++;
        if (knownName(sign, operator.charAt(0)) || (mayNest && bracket(sign, operator.charAt(0)))) {
            return true;
        }
        at = start;
        parts.subList(count, parts.size()).clear();
        return false;
    }

    private boolean bracket(int sign, char operator) {
        if (Characters.at(text, at++) != '(') {
            return false;
        }
        boolean more = knownName(sign, operator);
        while (more && Characters.at(text, at) != ')') {
            more = parts.size() < MOST_PARTS && step(sign, false);
        }
        at++;
        return more;
    }

    private boolean knownName(int sign, char operator) {
        int end = nameEnd(at);
        char next = Characters.at(text, end);
        if (end == at || next == '(' || next == '.' || Units.find(text.substring(at, end)) == null) {
            return false;
        }
        name(end, sign, operator);
        return true;
    }

    private void name(int end, int sign, char operator) {
        int start = at;
        at = end;
        int exponent = text.charAt(start) == '%' ? 1 : exponent();
        parts.add(new Part(text.substring(start, end), sign * exponent, start, operator));
    }

    /** Reads a one-digit exponent. Anything else after {@code ^} is left to be an operator. */
    private int exponent() {
        boolean raised = Characters.at(text, at) == '⁻';
        int superscript = Characters.SUPERSCRIPTS.indexOf(Characters.at(text, raised ? at + 1 : at));
        if (superscript >= 0) {
            at += raised ? 2 : 1;
            return raised ? -superscript : superscript;
        }
        boolean negative = Characters.symbol(Characters.at(text, at + 1)).equals("-");
        int digit = at + (negative ? 2 : 1);
        char after = Characters.at(text, digit + 1);
        if (Characters.at(text, at) != '^'
                || !Characters.isDigit(Characters.at(text, digit))
                || after == '.'
                || Characters.isDigit(after)) {
            return 1;
        }
        at = digit + 1;
        return (text.charAt(digit) - '0') * (negative ? -1 : 1);
    }
}
