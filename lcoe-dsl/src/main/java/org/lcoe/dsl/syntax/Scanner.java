package org.lcoe.dsl.syntax;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.lcoe.dsl.syntax.Token.Kind;
import org.lcoe.engine.diagnostic.Code;
import org.lcoe.engine.diagnostic.Diagnostic;
import org.lcoe.engine.diagnostic.Diagnostics;
import org.lcoe.engine.diagnostic.Location;
import org.lcoe.engine.diagnostic.SourceText;

/** Cuts the text into words, numbers, units, labels, symbols, comments and line ends. */
final class Scanner {
    private final SourceText source;
    private final String text;
    private final Diagnostics diagnostics;
    /** One string for each word, however often it stands. */
    private final Map<String, String> words = new HashMap<>();

    private int at;
    private boolean afterNumber;

    Scanner(SourceText source, Diagnostics diagnostics) {
        this.source = source;
        this.text = source.text();
        this.diagnostics = diagnostics;
    }

    Token next() {
        at = Characters.skipBlanks(text, at);
        int start = at;
        if (afterNumber) {
            afterNumber = false;
            at = UnitText.end(text, start);
            if (at > start) {
                return token(Kind.UNIT, start);
            }
        }
        if (at >= text.length()) {
            return new Token(Kind.EOF, text.length(), 0, "");
        }
        char c = text.charAt(at);
        char following = Characters.at(text, at + 1);
        if (SourceText.isLineEnd(c)) {
            while (SourceText.isLineEnd(Characters.at(text, at))) {
                at = Characters.skipBlanks(text, at + 1);
            }
            return new Token(Kind.LINE_END, start, 1, "");
        }
        if (c == '/' && (following == '/' || following == '*')) {
            return comment(start, following == '*');
        }
        if (Characters.isDigit(c) || (c == '.' && Characters.isDigit(following))) {
            return number(start);
        }
        if (Characters.isQuote(c)) {
            return label(start);
        }
        at = Characters.wordEnd(text, start);
        if (at > start) {
            return new Token(
                    Kind.NAME,
                    start,
                    at - start,
                    shared(Normalizer.normalize(text.substring(start, at), Normalizer.Form.NFC)));
        }
        return symbol(start, c, following);
    }

    private Token symbol(int start, char c, char following) {
        at += Character.charCount(text.codePointAt(start));
        if (c == ';' || c == '%') {
            return token(c == ';' ? Kind.SEMICOLON : Kind.UNIT, start);
        }
        if ((c == '<' || c == '>') && following == '=') {
            at++;
            return token(Kind.SYMBOL, start);
        }
        boolean spelt = c == '+'
                && following == '/'
                && Characters.symbol(Characters.at(text, at + 1)).equals("-");
        if (spelt || c == '±') {
            at += spelt ? 2 : 0;
            return new Token(Kind.SYMBOL, start, at - start, Token.PLUS_MINUS);
        }
        String symbol = Characters.symbol(c);
        if (!symbol.isEmpty()) {
            return new Token(Kind.SYMBOL, start, 1, symbol);
        }
        return Characters.currencyOf(c).isEmpty() ? stray(start, c) : currencySign(start);
    }

    private Token currencySign(int start) {
        Diagnostic amount = AmountHelp.around(source, start);
        if (amount != null) {
            return invalid(start, amount);
        }
        String code = Amount.codeOf(text.substring(start, at), text);
        Location sign = new Location(source, start, at - start);
        Diagnostic error = Diagnostic.error(
                Code.UNKNOWN_UNIT, sign, "a currency is written as its code, behind the number", "write " + code);
        boolean alone = text.substring(Math.max(0, start - 20), start).matches("(?s).*\\bcurrency\\h+");
        return invalid(start, alone ? error.withFix(sign, code) : error);
    }

    private Token invalid(int start, Diagnostic error) {
        diagnostics.add(error);
        at = Math.max(at, error.location().end());
        return token(Kind.INVALID, start);
    }

    private Token stray(int start, char c) {
        String help =
                switch (c) {
                    case '\'', '‘', '’' -> "write a label in double quotes: \"Steel hull\"";
                    case '#' -> "start a comment with //";
                    case ':' -> "write = between a name and its formula";
                    case '&' -> "a name holds only letters, digits and _: write the rest in a \"label\" behind it";
                    case '~', '≈' -> "write the value alone, and your doubt behind it, as in uncertainty medium";
                    case '\0' -> "save the file as UTF-8";
                    case '²', '³' -> "write ^" + Characters.SUPERSCRIPTS.indexOf(c);
                    default -> "remove it, or put it in a \"label\" or a // comment";
                };
        String shown = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT || Character.isSurrogate(c)
                ? String.format(Locale.ROOT, "U+%04X", text.codePointAt(start))
                : String.valueOf(c);
        Location location = new Location(source, start, at - start);
        // What follows on the line would only give more of the same error.
        while (at < text.length() && !SourceText.isLineEnd(text.charAt(at)) && "{};".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        diagnostics.error(Code.SYNTAX, location, "the character " + shown + " has no meaning here", help);
        return token(Kind.INVALID, start);
    }

    private Token comment(int start, boolean block) {
        if (block) {
            int close = text.indexOf("*/", start + 2);
            at = close < 0 ? text.length() : close + 2;
            if (close < 0) {
                diagnostics.error(
                        Code.SYNTAX, new Location(source, start, 2), "this comment is never closed", "end it with */");
            }
        } else {
            while (at < text.length() && !SourceText.isLineEnd(text.charAt(at))) {
                at++;
            }
        }
        return token(Kind.COMMENT, start);
    }

    private Token number(int start) {
        int points = 0;
        boolean plain = true;
        for (; ; at++) {
            char c = Characters.at(text, at);
            if (c == '.') {
                points++;
            } else if ((c == '_' || c == '\'' || c == '’') && Characters.isDigit(Characters.at(text, at + 1))) {
                plain &= c == '_';
            } else if (!Characters.isDigit(c)) {
                break;
            }
        }
        if (!plain || points > 1) {
            while (Characters.isDigit(Characters.at(text, at))
                    || (Characters.at(text, at) == ',' && Characters.isDigit(Characters.at(text, at + 1)))) {
                at++;
            }
            Diagnostic amount = AmountHelp.around(source, start);
            return invalid(start, amount == null ? NumberHelp.of(new Location(source, start, at - start)) : amount);
        }
        String sign = Characters.symbol(Characters.at(text, at + 1));
        int digit = at + (sign.equals("+") || sign.equals("-") ? 2 : 1);
        if (Character.toLowerCase(Characters.at(text, at)) == 'e' && Characters.isDigit(Characters.at(text, digit))) {
            String mantissa = text.substring(start, at) + (sign.equals("-") ? "e-" : "e");
            at = digit;
            while (Characters.isDigit(Characters.at(text, at))) {
                at++;
            }
            afterNumber = true;
            return new Token(Kind.NUMBER, start, at - start, mantissa + text.substring(digit, at));
        }
        afterNumber = true;
        return token(Kind.NUMBER, start);
    }

    /** A label that opens with a straight quote may hold curly ones, and the other way round. */
    private Token label(int start) {
        int lineEnd = start + 1;
        int closing = -1;
        int fallback = -1;
        boolean straight = text.charAt(start) == '"';
        for (; closing < 0 && lineEnd < text.length() && !SourceText.isLineEnd(text.charAt(lineEnd)); lineEnd++) {
            char c = text.charAt(lineEnd);
            if (isEscape(lineEnd)) {
                lineEnd++;
            } else if (Characters.isQuote(c) && (c == '"') == straight) {
                closing = lineEnd;
            } else if (Characters.isQuote(c) && fallback < 0) {
                fallback = lineEnd;
            }
        }
        closing = closing < 0 ? fallback : closing;
        if (closing < 0) {
            at = lineEnd;
            diagnostics.error(
                    Code.SYNTAX,
                    new Location(source, start, at - start),
                    "this text has no closing quote",
                    "end it with \" on the same line");
            return token(Kind.INVALID, start);
        }
        StringBuilder content = new StringBuilder();
        for (at = start + 1; at < closing; at++) {
            at += isEscape(at) ? 1 : 0;
            content.append(text.charAt(at));
        }
        at = closing + 1;
        return new Token(Kind.TEXT, start, at - start, content.toString());
    }

    /** Any other backslash stays, as in a Windows path. */
    private boolean isEscape(int index) {
        char next = Characters.at(text, index + 1);
        return text.charAt(index) == '\\' && (next == '"' || next == '\\');
    }

    private Token token(Kind kind, int start) {
        String content = text.substring(start, at);
        return new Token(kind, start, at - start, kind == Kind.COMMENT ? content : shared(content));
    }

    private String shared(String word) {
        String first = words.putIfAbsent(word, word);
        return first == null ? word : first;
    }
}
