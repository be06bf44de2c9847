package org.lcoe.dsl.syntax;

import org.lcoe.engine.diagnostic.SourceText;

/** What single characters are, those that come with a paste from Word or Excel included. */
final class Characters {
    static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Characters() {}

    static char at(String text, int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : '\0';
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isBlank(char c) {
        return c == ' '
                || (!SourceText.isLineEnd(c)
                        && (Character.isWhitespace(c)
                                || Character.isSpaceChar(c)
                                || c == '\uFEFF'
                                || c == '\u200B'
                                || c == '\u001A'));
    }

    static int skipBlanks(String text, int from) {
        int at = from;
        while (at < text.length() && isBlank(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The end of the word that starts at an index; the index itself where none does. */
    static int wordEnd(String text, int from) {
        int at = from;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            if (!(c == '_' || Character.isLetter(c) || (at > from && (Character.isDigit(c) || isMark(c))))) {
                break;
            }
            at += Character.charCount(c);
        }
        return at;
    }

    private static boolean isMark(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    static boolean isQuote(char c) {
        return c == '"' || c == '“' || c == '”' || c == '„';
    }

    /** The symbol that a character stands for; empty for none. */
    static String symbol(char c) {
        return switch (c) {
            case '+' -> "+";
            case '-', '−', '–', '‑' -> "-";
            case '*', '×', '·', '⋅' -> "*";
            case '/', '÷', '∕' -> "/";
            case '^' -> "^";
            case '=' -> "=";
            case '<' -> "<";
            case '>' -> ">";
            case '≤' -> "<=";
            case '≥' -> ">=";
            case '(' -> "(";
            case ')' -> ")";
            case '[' -> "[";
            case ']' -> "]";
            case '{' -> "{";
            case '}' -> "}";
            case ',' -> ",";
            case '.' -> ".";
            default -> "";
        };
    }

    /** The code for a currency sign; empty for any other character. */
    static String currencyOf(char c) {
        return switch (c) {
            case '€' -> "EUR";
            case '$' -> "USD";
            case '£' -> "GBP";
            case '¥' -> "JPY";
            default -> "";
        };
    }
}
