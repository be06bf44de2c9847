package org.lcoe.fuzz;

import java.util.List;
import org.lcoe.dsl.syntax.Lexer;
import org.lcoe.dsl.syntax.Token;

/** Changes a few tokens of a model, mostly for others of their kind so that the result still parses. */
final class ModelMutator {
    private static final String[] STRAYS = {
        "(",
        ")",
        "{",
        "}",
        "[",
        "]",
        ",",
        ".",
        ";",
        "\n",
        "=",
        "-",
        "^",
        "/",
        "%",
        "\"",
        "/*",
        "//",
        "€",
        "×",
        "\u00a0",
        "\ud83c",
        "\0",
        "1,5",
        "at most",
        "class",
        "param",
        "import \"model.lcoe\"",
        "base(",
        "from",
        "in",
        "warning"
    };

    private ModelMutator() {}

    static String mutate(String model, String donor, Dice dice) {
        String text = model;
        for (int edits = dice.oneIn(3) ? 1 + dice.below(4) : 1; edits > 0; edits--) {
            List<Token> tokens = tokensOf(text);
            if (tokens.isEmpty()) {
                break;
            }
            List<Token> numbers = tokens.stream()
                    .filter(token -> token.kind() == Token.Kind.NUMBER)
                    .toList();
            Token token = dice.pick(numbers.isEmpty() || dice.oneIn(2) ? tokens : numbers);
            text = dice.oneIn(5) ? editLine(text, donor, dice) : editToken(text, token, donor, dice);
        }
        return text;
    }

    private static String editToken(String text, Token token, String donor, Dice dice) {
        String own = text.substring(token.offset(), token.end());
        String replacement =
                switch (dice.below(12)) {
                    case 0 -> "";
                    case 1 -> own + " " + own;
                    case 2 -> dice.pick(STRAYS) + own;
                    case 3 -> own.substring(0, dice.below(own.length()));
                    default -> alike(token, dice.oneIn(4) ? donor : text, dice);
                };
        return text.substring(0, token.offset()) + replacement + text.substring(token.end());
    }

    private static String alike(Token token, String source, Dice dice) {
        if (token.kind() == Token.Kind.NUMBER) {
            return (dice.oneIn(5) ? "-" : "") + dice.awkwardNumber();
        }
        if (token.text().matches("[-+*/^]")) {
            return dice.pick("+", "-", "*", "/", "^");
        }
        List<Token> others = tokensOf(source).stream()
                .filter(other -> other.kind() == token.kind())
                .toList();
        if (others.isEmpty()) {
            return dice.pick(STRAYS);
        }
        Token other = dice.pick(others);
        return source.substring(other.offset(), other.end());
    }

    private static String editLine(String text, String donor, Dice dice) {
        int start = text.lastIndexOf('\n', dice.below(text.length())) + 1;
        int end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
        return dice.oneIn(2)
                ? text.substring(0, start) + text.substring(end)
                : text.substring(0, start) + dice.pick(donor.lines().toList()) + "\n" + text.substring(start);
    }

    private static List<Token> tokensOf(String text) {
        return Lexer.tokens(text).stream()
                .filter(token -> token.length() > 0 && token.kind() != Token.Kind.COMMENT)
                .toList();
    }
}
